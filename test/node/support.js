/** Reads exported files with code that shares nothing with the product. */
import { fromHtml } from 'hast-util-from-html';

function* walk(node) {
  yield node;
  // The plain form of a line with emoji repeats its words.
  const children = node.tagName === 'switch' ? node.children.slice(0, 1) : node.children;
  for (const child of children ?? []) yield* walk(child);
}

const textOf = (node) => [...walk(node)].map(({ value }) => value ?? '').join('');

/** An SVG's elements of one name, each as its attributes, in camel case, and its `text`. */
export function elementsOf(svg, name) {
  return [...walk(fromHtml(svg, { fragment: true }))]
    .filter(({ tagName }) => tagName === name)
    .map((node) => ({ ...node.properties, text: textOf(node) }));
}

export const linesOf = (svg) => elementsOf(svg, 'text').map(({ text }) => text);
