import { FLOW_SYNTAX } from '../../../shared/diagram-types.js';
import type { Draft } from '../draft.js';

const WORD = /[\p{L}\p{N}]/u;

/** Straightens the quotes that delimit labels and values. A quotation inside a label keeps its curls. */
export function straightenQuotes({ lines, type, index }: Draft): string[] {
  let open: 'straight' | 'curled' | undefined;
  let nested = 0;
  return lines.map((written, i) => {
    const flowchart = type.is(FLOW_SYNTAX) && i > index;
    if (flowchart && written.trimStart().startsWith('%%')) return written;
    if (!flowchart) open = undefined;
    if (!open) nested = 0;
    // French typesetting pads its guillemets; those of a «stereotype» are not padded.
    const line = written.replace(/«\s/g, '“').replace(/\s»/g, '”');
    const takesStrings = !flowchart || /^\s*(?:click|subgraph)\s/.test(line);

    return line.replace(/["“”„‘’‚]|(?<=\d)[′″]/g, (mark, at: number) => {
      if (mark === '"') {
        open = open ? undefined : 'straight';
        return mark;
      }
      if (open === 'straight') return mark;
      if ('‘’‚′'.includes(mark)) return "'";
      const midText = open || (!takesStrings && /[\p{L}\p{N}] ?$/u.test(line.slice(Math.max(0, at - 2), at)));
      if (midText && '“„'.includes(mark) && WORD.test(line[at + 1] ?? '')) nested++;
      else if (nested) nested--;
      else if (open || !midText) {
        open = open ? undefined : 'curled';
        return '"';
      }
      return mark;
    });
  });
}

/** Engines skip a directive that they cannot read, so curled quotes there would lose it in silence. */
export function straightenDirectives({ lines }: Draft): string[] {
  let inDirective = false;
  return lines.map((line) => {
    const isCurled = (inDirective ||= line.trimStart().startsWith('%%{')) && !/["']/.test(line);
    if (line.includes('}%%')) inDirective = false;
    return isCurled ? line.replace(/[“”„″]/g, '"').replace(/[‘’‚′]/g, "'") : line;
  });
}
