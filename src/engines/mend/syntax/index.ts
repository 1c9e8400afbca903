/** The mends for text that an engine takes for syntax, where its author plainly meant it to be drawn. */
import { atSigns, barredText } from './flowchart.js';
import { hashes } from './hashes.js';
import { journeyNames } from './journey.js';
import { relabelled } from './relabelled.js';
import { topics } from './topics.js';

export default [hashes, journeyNames, topics, atSigns, barredText, relabelled];
