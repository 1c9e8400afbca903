import { ARROWS, FLOW_SYNTAX } from '../../../shared/diagram-types.js';
import { editLines, replaceInCode, type Draft } from '../draft.js';

/** Left in place of a long dash that could be either of two links. */
export const AMBIGUOUS = '\ufdd0';

/**
 * Turns typeset dashes outside labels back into hyphens. WordPress makes `–` of `--` and of a lone `-`, and
 * `—` of `---` and of a lone `--`. Word processors make either of `--`.
 */
export function restoreDashes(draft: Draft, byWordPress = false): string[] {
  const { type, frontMatter, code } = draft;
  const longIsThree = byWordPress || code.some((line) => line.includes('–>'));
  const lines = editLines(draft, (line, code) => {
    if (type.is(FLOW_SYNTAX) || type.name === 'block')
      return /^\s*subgraph\s/.test(line) ? line : restoreLinks(line, code, longIsThree);
    if (!type.is(ARROWS)) return line;
    return replaceInCode(line, code, /[–—…]/g, (dash, at) => {
      const around = `${code[at - 1] ?? ' '}${code[at + 1] ?? ' '}`;
      if (!isSyntax(type.name, code, at, around)) return dash;
      return dash === '…'
        ? '...'
        : dash === '–' && around === '  ' && type.name === 'requirement'
          ? '-'
          : '--';
    });
  });
  return lines.map((line, i) =>
    i < frontMatter ? line.replace(/^(\s*)—(?=\s*$)/, '$1---').replace(/^(\s*)– /, '$1- ') : line,
  );
}

/** In a type whose names may hold dashes, only one that is part of an arrow is syntax. */
function isSyntax(type: string, code: string, at: number, around: string): boolean {
  if (type === 'quadrantChart' || type === 'xychart')
    return around[1] === '>' && /^[xy]-axis/.test(code.slice(0, 80).trim());
  if (around[1] === '>') return true;
  if (type === 'sequence') return /[)x|\\/]$|^[|\\/]/.test(around);
  if (type === 'state') return around === '  ' && code.length < 200 && code.trim() === '—';
  if (type === 'requirement') return around === '  ' && !code.slice(0, Math.min(at, 200)).includes(':');
  if (type === 'er') return /^[|o{}1+).][|o{}01.]$|^[|{}]|[|{}]$/.test(around);
  return type === 'class' || type === 'architecture' || type === 'usecase';
}

/** A flowchart's links. Between the two halves of `-- text -->`, dashes belong to the text. */
function restoreLinks(line: string, code: string, longIsThree: boolean): string {
  let opener = '';
  return replaceInCode(line, code, /[-–—….=]+/g, (run, at) => {
    const after = code.slice(at + run.length, at + run.length + 200);
    const spaced = code[at - 1] === ' ' && after.startsWith(' ');
    const hasHead = /^(?:>|[ox](?!\w))/.test(after);
    const long = hasHead && !longIsThree ? '--' : '---';
    let link = run.replaceAll('–', '--').replaceAll('—', long).replaceAll('…', '...');

    if (opener) {
      const closes = opener === '--' ? /^--/.test(link) && (hasHead || link.length > 2) : /\.-|==/.test(link);
      if (!closes) return run;
      opener = '';
      return run === '—' && !hasHead && /[–—]|--/.test(after) ? AMBIGUOUS : link;
    }
    if (run === '—' && spaced) link = loneLongDash(after);
    if (!hasHead && ['--', '-.', '=='].includes(link)) opener = link;
    return link;
  });
}

/** `a — b` can only be `---`, and `a — two words –> b` only `--`. `a — b –> c` can be either. */
function loneLongDash(after: string): string {
  const statement = after.split(';')[0]!;
  const next = statement.search(/[–—]|--/);
  const between = statement.slice(0, next).trim();
  if (next < 0 || between.startsWith('|')) return '---';
  return /^"|^[^\s&[({]+ +[^\s&[({]/.test(between) ? '--' : AMBIGUOUS;
}
