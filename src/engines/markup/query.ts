/** Finds, makes and changes the tags of a tree. */
import type { PeleClass } from './names.js';
import { childTags, hasClass } from './tag.js';
import { isTag, walk, type Tag } from './tree.js';

type Attributes = Record<string, string | number | undefined>;

/** Pele writes numbers with two decimals. */
export const rounded = (value: number): number => Math.round(value * 100) / 100;

/** The tags that pass a test, among `root` and all that it holds, in the order of the markup. */
export function findAll(root: Tag, test: (tag: Tag) => unknown): Tag[] {
  const found: Tag[] = [];
  walk<unknown>(root, 0, (tag) => test(tag) && found.push(tag));
  return found;
}

export const byClass = (root: Tag, name: PeleClass): Tag[] => findAll(root, (tag) => hasClass(tag, name));

export const byName = (root: Tag, name: string): Tag[] => findAll(root, (tag) => tag.name === name);

/** Takes the tags that pass a test out of a tree, with all that they hold. */
export function removeAll(root: Tag, test: (tag: Tag) => unknown): void {
  root.children = root.children.filter((child) => !isTag(child) || !test(child));
  for (const child of childTags(root)) removeAll(child, test);
}

/** All the text in a tag, with nothing between its lines. */
export const textIn = (node: Tag | string): string =>
  isTag(node) ? node.children.map(textIn).join('') : node;

/** Whether a child of a `text` starts a line. Pieces that follow an icon on one line have an `x` too. */
export const startsLine = (node: Tag | string): boolean => isTag(node) && 'x' in node.attributes;

/** The lines of a `text`. */
export function linesIn(text: Tag): string[] {
  const lines: string[] = [];
  for (const child of text.children)
    lines.push((startsLine(child) ? '' : (lines.pop() ?? '')) + textIn(child));
  return lines;
}

/** Rewrites each piece of text in a tree. */
export function replaceText(root: Tag, replace: (text: string) => string): void {
  root.children = root.children.map((child) =>
    isTag(child) ? (replaceText(child, replace), child) : replace(child),
  );
}

/** The numbers in a value such as a `viewBox` or a `transform`, whatever separates them. */
export const numbersIn = (value = ''): number[] =>
  value.match(/-?(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?/g)?.map(Number) ?? [];

/** Numbers are rounded as Pele rounds them. `undefined` removes an attribute. */
export function setAttributes(tag: Tag, attributes: Attributes): Tag {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) delete tag.attributes[name];
    else tag.attributes[name] = String(typeof value === 'number' ? rounded(value) : value);
  }
  return tag;
}

export const createTag = (name: string, attributes: Attributes = {}, children: Tag['children'] = []): Tag =>
  setAttributes({ name, attributes: {}, children }, attributes);
