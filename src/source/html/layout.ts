import { BLOCKS, IGNORED } from './tags.js';

/**
 * What ends a line of the source:
 * - `text`: a line break, as the author typed it. Elements are the author's own.
 * - `wordpress`: a `<br>` and a line break. Other elements are the author's own.
 * - `breaks`: a `<br>` alone, from an editor.
 * - `blocks`: a paragraph or `div` for each line, from an editor or a highlighter.
 */
export type Layout = 'text' | 'wordpress' | 'breaks' | 'blocks';

export const endsLine = (br: Element): boolean => /^ *\n/.test(br.nextSibling?.nodeValue ?? '');

/** Tells the layout from the end of the first line, where no label can be. Also returns the first text. */
export function readLayout(root: Element): { layout: Layout; first?: Node } {
  const walker = root.ownerDocument.createTreeWalker(
    root,
    NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT,
    (node) => ((node as Element).matches?.(IGNORED) ? NodeFilter.FILTER_REJECT : NodeFilter.FILTER_ACCEPT),
  );
  let first: Node | undefined;
  let block: Element | undefined;
  let line = '';
  for (let node; line.length < 5000 && (node = walker.nextNode());) {
    if (block && !block.contains(node) && first) return { layout: 'blocks', first };
    if (node.nodeType === Node.TEXT_NODE) {
      line = (line + node.nodeValue).trimStart();
      if (line) first ??= node;
      if (line.includes('\n')) break;
      continue;
    }
    const element = node as Element;
    const isBlock = BLOCKS.has(element.localName);
    if (isBlock && !first) block = element;
    if (element.localName === 'br' && endsLine(element)) return { layout: 'wordpress', first };
    if (!first || !(isBlock || element.localName === 'br')) continue;
    // A whole diagram on one line, with markup in a label.
    if (/^[\w-]+(?: \w+)?(?:;\s*\S| .*(?:->|--))/.test(line)) break;
    return { layout: isBlock ? 'blocks' : 'breaks', first };
  }
  return { layout: 'text', first };
}
