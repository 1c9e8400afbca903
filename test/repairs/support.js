import { readHeader } from '../../dist/esm/engines/header.js';
import { standardSpelling } from '../../dist/esm/engines/mend/spelling.js';
import { drawStatic, parseStatic } from '../../dist/esm/engines/pele/static.js';
import { pageContext } from '../../dist/esm/shared/context.js';
import { cleanSource } from '../../dist/esm/source/clean.js';
import { drawSourceSync } from '../../dist/esm/source/draw-sync.js';
import { fixSource } from '../../dist/esm/source/repair/fix.js';

export const quietContext = () => ({ ...pageContext(), warn() {} });

/** The text that would be drawn and the warnings of its repairs, or else the error. Nothing is laid out. */
export function repaired(raw, { parse = parseStatic, partial = false } = {}) {
  const warnings = [];
  const context = { ...pageContext(), warn: (warning) => warnings.push(warning) };
  const draw = (text) => (parse(text, quietContext()), text);
  try {
    return { text: drawSourceSync(cleanSource(raw), { context, parse, draw, partial }), warnings };
  } catch (error) {
    return { error, warnings };
  }
}

/** The tree of the picture that a source gets. */
export const drawn = (source) =>
  drawStatic(readHeader(repaired(source).text), { width: 1264, idPrefix: 'a' }, quietContext()).tree;

/** What `--fix` would write, if anything. */
export const fixed = (text, options) =>
  fixSource(text, { context: quietContext(), parse: parseStatic, respell: standardSpelling, ...options });

export function parses(text) {
  try {
    parseStatic(text, quietContext());
    return true;
  } catch {
    return false;
  }
}
