/**
 * In a mindmap or on a kanban board, `id(text)` shows only the text. Both engines therefore draw
 * "Model checking (UPPAAL)" as "UPPAAL". Where the words before the bracket are no id, they are drawn too.
 */
import { warningsFrom } from '../../../shared/warning.js';
import type { Gap } from '../gaps.js';
import { asEntity, replaceLines } from '../statements.js';
import type { Mend, MendInput } from '../types.js';

const warning = warningsFrom({
  wordsAsId: '“{words}” is read as an id, and is not drawn. To show it, put the whole text in ["…"].',
});

/** A line's indentation, what stands before its brackets, the brackets with their text, and any metadata. */
const TOPIC = /^(\s*)([^\s()[\]{}:@][^()[\]{}]*)(?<!@)([([{].*?[)\]}])(\s*(?:@\{.*)?)$/;
/** Brackets as they are used in prose: single, and with no quoted label in them. */
const ASIDE = /^(?:\((?![-"])[^()[\]{}]+\)|\[(?!")[^()[\]{}]+\])$/;
const ID = /^(?:root|(?:id|node|n|task|col)[-_]?\d+\w*)$/i;

const hasWords = (text: string): boolean => /\S\s+\S/.test(text);

/** Mermaid documents an id as one word that touches its bracket. Square brackets are rarer in prose than round. */
function isProse(before: string, brackets: string): boolean {
  const standsApart = /\s$/.test(before) && !ID.test(before.trim());
  return (
    ASIDE.test(brackets) &&
    (brackets[0] === '(' ? standsApart || hasWords(before) : standsApart && hasWords(before))
  );
}

/** Words that may be an id or the start of the text, as in `Arrays [fixed]`, `CI/CD(GitHub)` or `機械学習(ML)`. */
const MAY_BE_TEXT = /^\p{Lu}\p{Ll}{2,}\s$|[/+#&]|[\p{sc=Han}\p{sc=Katakana}\p{sc=Hangul}]{2}$/u;

function review(text: string, { type }: MendInput): { text: string; gaps: Gap[] } {
  const gaps: Gap[] = [];
  if (type.name !== 'mindmap' && type.name !== 'kanban') return { text, gaps };
  const rewritten = replaceLines(text, (line, _, number) => {
    const [, indent, before = '', brackets = '', rest] = TOPIC.exec(line) ?? [];
    const words = before.trim();
    if (!words || (hasWords(words) && brackets.includes(words)) || /^(?:mindmap|kanban)\s/.test(before))
      return line;
    if (isProse(before, brackets)) return indent + before + brackets.replace(/^.|.$/g, asEntity) + rest;
    const mayBeLost = ASIDE.test(brackets) && MAY_BE_TEXT.test(before) && !ID.test(words);
    if (hasWords(words) || (mayBeLost && !brackets.includes(words)))
      gaps.push(warning('wordsAsId', { words }, number));
    return line;
  });
  return { text: rewritten, gaps };
}

export const topics: Mend = {
  name: 'brackets in a topic',
  gaps: (input) => review(input.text, input).gaps,
  common: (text, input) => review(text, input).text,
};
