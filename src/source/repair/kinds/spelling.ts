/** Forms that tutorials and other renderers teach, and that any diagram type can have. */
import { FLOW_SYNTAX } from '../../../shared/diagram-types.js';
import { standardKeyword } from '../../opens-diagram.js';
import { editLines, replaceInCode, type Draft } from '../draft.js';

/** `Flowchart lr`, `sequencediagram`. */
export function respellKeyword(draft: Draft): string[] {
  const { word, rest, type, index } = draft;
  const keyword = standardKeyword(word);
  if (!keyword) return draft.lines;
  const turns = type.is(FLOW_SYNTAX) || type.name === 'gitGraph' || type.name === 'timeline';
  const direction = turns ? rest.replace(/^\s+(?:t[bd]|bt|lr|rl)\b/i, (found) => found.toUpperCase()) : rest;
  return editLines(draft, (line, _, i) =>
    i === index ? line.trimEnd().slice(0, -(word + rest).length) + keyword + direction : line,
  );
}

/** `graph TD a --> b`. */
export function breakAfterDirection(draft: Draft): string[] {
  if (!draft.type.is(FLOW_SYNTAX)) return draft.lines;
  return editLines(draft, (line, _, i) =>
    i === draft.index ? line.replace(/((?:graph|flowchart) +(?:T[BD]|BT|LR|RL)) +(?=\w)/, '$1; ') : line,
  );
}

/** `a --> b %% why`. */
export function moveTrailingComments(draft: Draft): string[] {
  return editLines(draft, (line, code) => {
    const at = code.search(/%%\ufffc*$/);
    const statement = line.slice(0, at).trimEnd();
    if (at < 0 || !statement || /\n\s*$/.test(line.slice(0, at))) return line;
    return `${statement}\n${/^\s*/.exec(line)![0]}${line.slice(at)}`;
  });
}

/** YAML forbids tabs as indentation. */
export function untabFrontMatter({ lines, frontMatter }: Draft): string[] {
  return lines.map((line, i) =>
    i < frontMatter ? line.replace(/^\s+/, (indent) => indent.replaceAll('\t', '  ')) : line,
  );
}

/** Direction marks, soft hyphens and the like, which editors leave between words. */
export function dropFormatCharacters(draft: Draft): string[] {
  const stray = /(?<![^\0-\x7f\p{Cf}])\p{Cf}/gu;
  return editLines(draft, (line, code) => replaceInCode(line, code, stray, () => ''));
}
