/** Flowchart text that parses in Mermaid, and that Pele refuses or both engines draw otherwise than it was meant. */
import { FLOW_SYNTAX } from '../../../shared/diagram-types.js';
import { MASK } from '../../../shared/mask.js';
import { asEntity, replaceLines } from '../statements.js';
import type { Mend } from '../types.js';

/** Pele reads all of this, up to its last `@`, as the id of an edge. */
const EDGE_ID = /(?<![^\s"])[^\s"]+@(?![{"])/g;
/** A link's text that is marked in both ways at once, as in `a -- |yes| --> b`. */
const BARRED_TEXT = /(--|==|-\.)\s*\|([^|"]+)\|\s*(?=--|==|\.-)/g;

export const atSigns: Mend = {
  name: 'an @ in a label',
  text(text, { type }) {
    if (!type.is(FLOW_SYNTAX)) return text;
    return replaceLines(text, (line, masked) =>
      line.replace(EDGE_ID, (run, start: number) =>
        masked.startsWith(MASK.repeat(run.length), start)
          ? run
          : run.replace(/@/g, (character, at: number) =>
              masked[start + at] === MASK ? asEntity(character) : character,
            ),
      ),
    );
  },
};

export const barredText: Mend = {
  name: "bars around a link's text",
  common(text, { type }) {
    if (!type.is(FLOW_SYNTAX)) return text;
    return replaceLines(text, (line, masked) =>
      line.replace(BARRED_TEXT, (whole, link: string, words: string, at: number) =>
        masked.startsWith(link + MASK, at) ? `${link} ${words} ` : whole,
      ),
    );
  },
};
