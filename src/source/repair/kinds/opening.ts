/** Mistakes above a diagram's first statement, which hide its type or stop its parser from starting. */
import { standardKeyword } from '../../opens-diagram.js';
import { readHead } from '../../../shared/head.js';
import type { Draft } from '../draft.js';

/** What YAML would read as a list, a map, an alias or another kind of value. */
const NOT_PLAIN = /^[[{*@`%]|^[^"'#][^#]*:(?: |$)/;

/** The word `mermaid`, which is left when a code fence loses only its backticks. */
export function dropFenceLanguage({ lines }: Draft): string[] {
  const isLeftOver = /^mermaid\s*$/i.test(lines[0]!) && standardKeyword(readHead(lines.slice(1)).word);
  return isLeftOver ? lines.with(0, '') : lines;
}

/** `title: Step 1: load`. */
export function quoteTitle({ lines, frontMatter }: Draft): string[] {
  return lines.map((line, i) => {
    const title = i < frontMatter && /^title: +(\S.*)/.exec(line)?.[1]!.trimEnd();
    return title && NOT_PLAIN.test(title) ? `title: ${JSON.stringify(title)}` : line;
  });
}
