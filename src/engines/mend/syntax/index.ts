/** The mends for text that an engine takes for syntax, where its author plainly meant it to be drawn. */
import { atSigns, barredText } from './flowchart.js';
import { hashes } from './hashes.js';
import { journeyNames } from './journey.js';
import { colorWords, directionWords, styleWords } from './keywords.js';
import { relabelled } from './relabelled.js';
import { semicolons } from './semicolons.js';
import { topics } from './topics.js';

export default [
  colorWords,
  semicolons,
  hashes,
  journeyNames,
  topics,
  atSigns,
  barredText,
  directionWords,
  styleWords,
  relabelled,
];
