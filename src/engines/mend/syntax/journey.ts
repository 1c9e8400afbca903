/** Both engines end the name of a journey's task at its first colon, and read the rest as its score. */
import { asEntity, replaceLines } from '../statements.js';
import type { Mend } from '../types.js';

/** A task's name: all that stands before the first colon that only a number follows. */
const NAME = /^(?!\s*(?:title|section)\s|\s*#).*?(?=:\s*[\d.]+\s*(?::|$))/i;

export const journeyNames: Mend = {
  name: "colons in the names of a journey's tasks",
  common: (text, { type }) =>
    type.name === 'journey'
      ? replaceLines(text, (line) => line.replace(NAME, (name) => name.replace(/:/g, asEntity)))
      : text,
};
