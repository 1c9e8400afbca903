/** The mends for what a diagram says in keys and values. */
import { options } from './options.js';
import { settings } from './settings.js';

export default [settings, options];
