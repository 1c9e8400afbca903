/** Lets Pele wrap the labels of a parsed model in more places than it would by itself. */
import type { ParsedDiagramModel } from 'pele/lazy';
import { widthOf, withoutSeams, withSeams, wrapped } from './words.js';

const LABELS = ['text', 'label', 'message', 'description', 'descr', 'title', 'alias'];
/** A tag, or an entity as it is written or as Pele's parser leaves it. */
const UNBREAKABLE = /<\/?[a-z][^<>]*>|&#?\w+;|ﬂ°°?\w+¶ß/gi;
const MASK = '\u2060';
/** A break could land inside emphasis, code, maths, a generic type or an icon's name. */
const HAS_MARKDOWN = /[*$`~]|\b_|:fa-/;

/** Calls `visit` with every object in a model, once. */
export function walk(model: object, visit: (part: Record<string, unknown>) => void): void {
  const parts = new Set<object>([model]);
  for (const part of parts) {
    for (const child of part instanceof Map ? part.values() : Object.values(part))
      if (child && typeof child === 'object') parts.add(child);
    visit(part as Record<string, unknown>);
  }
}

/** Rewrites every label of a model but the diagram's title. */
export function changeLabels(model: ParsedDiagramModel, change: (label: string) => string): void {
  walk(model, (part) => {
    if (part === (model as object)) return;
    for (const key of LABELS)
      if (typeof part[key] === 'string' && Object.hasOwn(part, key)) part[key] = change(part[key]);
  });
}

export function openSeams(model: ParsedDiagramModel): void {
  if (model.type !== 'er') return changeLabels(model, withSeams);
  // An entity's `label` is also its id in the markup.
  for (const entity of model.entities.values()) entity.alias = withSeams(entity.alias || entity.label);
  for (const relationship of model.relationships) relationship.roleA = withSeams(relationship.roleA);
}

/** A line break of ours. The model's labels leave it out, and have only the author's. */
const SOFT_BREAK = '\u200b<br>';

/** A label in lines of about `length` characters, of which a wide one counts twice, unless it has Markdown. Earlier breaks of ours are undone. */
export function withLineBreaks(label: string, length: number): string {
  if (HAS_MARKDOWN.test(label.replace(UNBREAKABLE, ''))) return label;
  function broken(line: string): string {
    // No break may land inside a tag or an entity, so each is masked by as many characters that take no space.
    const masked = line.replace(UNBREAKABLE, (part) => MASK.repeat(part.length));
    const lines = wrapped(masked, length, (text) => widthOf(text.replaceAll(MASK, '')));
    let end = 0;
    // Each line keeps the spaces after it, so that the label is as written without the breaks.
    const starts = lines.map((text) => (end = masked.indexOf(text, end) + text.length) - text.length);
    return starts.map((start, i) => line.slice(start, starts[i + 1])).join(SOFT_BREAK);
  }
  const lines = withoutSeams(label.replaceAll(SOFT_BREAK, ''))
    .split(/<br ?\/?>|\\?\n|\\n/i)
    .map(broken);
  // At the end of a line, Markdown would take an underscore for emphasis.
  return lines.join('<br>').replaceAll(`_${SOFT_BREAK}`, `&#95;${SOFT_BREAK}`);
}
