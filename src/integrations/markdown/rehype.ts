import type { Element, ElementContent, Nodes, Root } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import {
  ALL_BUT_STYLE,
  checkFenceOptions,
  fenceAttributes,
  splitInfo,
  type FenceOptions,
} from './fence-attributes.js';
import { renderFence, type Fence, type MarkdownOptions } from './fence.js';

export type { FenceError, FenceWarning, MarkdownOptions } from './fence.js';

const textOf = (node: Nodes): string =>
  node.type === 'text' ? node.value : 'children' in node ? node.children.map(textOf).join('') : '';

function fenceOf(pre: Nodes, options: FenceOptions): Fence | undefined {
  if (pre.type !== 'element' || pre.tagName !== 'pre') return undefined;
  const code = pre.children.find((child) => child.type === 'element');
  if (code?.tagName !== 'code') return undefined;
  const classes = [code.properties.className ?? []].flat().flatMap((names) => `${names}`.split(' '));
  const language = classes.find((name) => name.startsWith('language-'));
  // `mermaid{#id}` with no space is all one word to the Markdown parser.
  const [name, glued] = splitInfo(language?.slice('language-'.length) ?? '', options) ?? [];
  if (!name) return undefined;
  const meta = (code.data as { meta?: string } | undefined)?.meta ?? code.properties.metastring ?? '';
  const parsed = [
    ...[pre, code].flatMap(({ properties }) => Object.entries(properties)),
    ...classes.filter((name) => name !== language).map((name): [string, string] => ['class', name]),
  ];
  const attributes = fenceAttributes([name, `${glued} ${meta}`], parsed, options.allow ?? ALL_BUT_STYLE);
  return { source: textOf(code), attributes, line: (pre.position ?? code.position)?.start.line };
}

/**
 * A tree cannot hold the entities that hide `{{`, `{%` and `{#` from a template engine. A zero-width
 * space does the same, and the element drops it.
 */
function settle(node: ElementContent): void {
  const split = (text: string): string => text.replace(/\{(?=[{%#])/g, '{\u200b');
  delete node.position;
  if (node.type === 'text') node.value = split(node.value);
  if (node.type !== 'element') return;
  for (const [name, value] of Object.entries(node.properties))
    if (typeof value === 'string') node.properties[name] = split(value);
  node.children.forEach(settle);
}

function toTree(html: string): Element {
  const diagram = fromHtml(html, { fragment: true }).children[0] as Element;
  settle(diagram);
  // Through MDX these become properties, where the empty string is false.
  for (const name of ['reflow', 'streaming', 'keep-direction', 'tour'])
    if (name in diagram.properties) diagram.properties[name] = true;
  return diagram;
}

/** Whether the pipeline has `rehype-sanitize`. It never sees a fence's attributes, which are not yet in the tree. */
function isSanitized(processor: unknown): boolean {
  const { attachers = [] } = (processor ?? {}) as { attachers?: [{ name: string }][] };
  return attachers.some(([plugin]) => plugin.name === 'rehypeSanitize');
}

/** A rehype plug-in that turns `mermaid` fences into `<mermaid-diagram>`. It goes before any highlighter. */
export default function rehypeMermaid(
  this: unknown,
  options: MarkdownOptions = {},
): (tree: Root, file: { path?: string }) => undefined {
  checkFenceOptions(options);
  const allow = options.allow ?? (isSanitized(this) ? [] : undefined);
  return (tree, file) => {
    const visit = (parent: Nodes): undefined => {
      if (!('children' in parent)) return;
      parent.children.forEach((child, index) => {
        const fence = fenceOf(child, { ...options, allow });
        if (!fence) return visit(child);
        const diagram = toTree(renderFence({ ...fence, file: file.path }, options));
        parent.children[index] = { ...diagram, position: child.position };
      });
    };
    return visit(tree);
  };
}
