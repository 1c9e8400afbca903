/**
 * Markdown in labels. Pele knows no backslash escapes, takes a lone `*` for emphasis if another follows
 * anywhere, and reads no Markdown in a class's name or members.
 */
import type { ClassModel } from 'pele/lazy';
import { FLOW_SYNTAX } from '../../../shared/diagram-types.js';
import type { Mend } from '../types.js';
import { holdsId, replaceStrings } from './model-strings.js';

/** The types in which every label is Markdown. In a flowchart, only a label in backticks is. */
const ALL_MARKDOWN = /^(?:class|state|er|mindmap|kanban|requirement)$/;
const ESCAPE = /\\([!-/:-@[-`{-~])/g;
/** Marks that hug their words. Inside a word, only asterisks are emphasis. */
const EMPHASIS =
  /(\*{1,3}|(?<![\p{L}\p{N}])_{1,3})(?![\s*_])((?:(?!\n\n)[^]){1,500}?)(?<!\s[*_]*)\1(?!(?<=\*)\*|(?<=_)[\p{L}\p{N}_])/gu;
/** What Pele may take for emphasis. To it, only ASCII letters and digits make a word, so it splits `Δ_max`. */
const MARK = /\*|(?<!\w)_+|_+(?!\w)/g;
/** In code, only asterisks that stand apart from the words around them: not those of `a*b*c` or `int **p`. */
const EMPHASIS_IN_CODE = /(?<![\w*])(\*{1,3})(?=[\p{L}\p{N}])([^*]+)(?<![\s,])\1(?![\w*])/gu;
const TAGS = [['i'], ['b'], ['b', 'i']];

const asReference = (character: string): string => `&#${character.charCodeAt(0)};`;

/** Maths has backslashes and underscores of its own. */
const outsideMaths = (label: string, replace: (text: string) => string): string =>
  label
    .split(/(\$\$.+?\$\$)/)
    .map((part, i) => (i % 2 ? part : replace(part)))
    .join('');

const withEscapesRead = (label: string): string =>
  label.replace(ESCAPE, (_, character) => asReference(character));

function withEmphasisAsTags(label: string): string {
  const tagged = label.replace(EMPHASIS, (_, marks: string, words: string) =>
    TAGS[marks.length - 1]!.reduce((inner, tag) => `<${tag}>${inner}</${tag}>`, words),
  );
  // Emphasis may lie within emphasis.
  return tagged === label ? label : withEmphasisAsTags(tagged);
}

/** Leaves a label to Pele, unless it has marks that pair with nothing and that Pele would drop. */
function withLoneMarksKept(label: string): string {
  const tagged = withEmphasisAsTags(label);
  const repeated = ['*', '_'].filter((mark) => label.indexOf(mark) < label.lastIndexOf(mark));
  const kept = tagged.replace(MARK, (marks) =>
    repeated.includes(marks[0]!) ? marks.replace(/./g, asReference) : marks,
  );
  return kept === tagged ? label : kept;
}

function readClasses({ classes }: ClassModel): void {
  const plain = (code: string): string => withEscapesRead(code).replace(EMPHASIS_IN_CODE, '$2');
  for (const node of classes.values()) {
    if (node.label !== node.id)
      node.label = outsideMaths(node.label, (text) => withEmphasisAsTags(withEscapesRead(text)));
    for (const member of [...node.members, ...node.methods]) {
      // The parser has taken the last asterisk of `**name**` for the mark of an abstract member.
      const whole = member.memberType === 'attribute' && member.classifier === '*' && `${member.id}*`;
      if (whole && !plain(whole).endsWith('*')) Object.assign(member, { id: whole, classifier: '' });
      for (const key of ['id', 'parameters', 'returnType'] as const) member[key] = plain(member[key]);
    }
  }
}

export const markdown: Mend = {
  name: 'Markdown in labels',
  model(model, { type }) {
    const isAll = ALL_MARKDOWN.test(type.name);
    if (!isAll && !type.is(FLOW_SYNTAX)) return;
    if (type.name === 'class') readClasses(model as unknown as ClassModel);
    replaceStrings(model, (text, holder, key) => {
      // Ids must stay as the markup has them.
      if (holdsId(key) || (key === 'name' && type.name === 'requirement')) return text;
      const { labelType, memberType } = holder as Record<string, unknown>;
      // The diagram's title and a class's members are plain text to Pele.
      const isMarkdown = isAll ? holder !== model && !memberType : labelType === 'markdown';
      return isMarkdown && /[\\*_]/.test(text)
        ? outsideMaths(text, (part) => withLoneMarksKept(withEscapesRead(part)))
        : text;
    });
  },
};
