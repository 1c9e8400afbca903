/** The mends for a diagram's config, and for the options in `@{ }`. */
import { options } from './options.js';
import { settings } from './settings.js';

export default [settings, options];
