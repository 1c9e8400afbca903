/** What becomes of the element inside a paragraph: the parser closes it at the first block that it meets. */
import { anyOf } from '../../shared/text.js';
import { opensDiagram } from '../opens-diagram.js';
import { parsed } from '../parsed.js';

const STATEMENT = anyOf({
  arrow: /[-–—=.]>|[|}o][-–—.]{1,2}[|{o]|<\|/,
  nodeOrSlice: /^[\w-]+[[({]|^["“].*["”″] ?:/,
  commentOrEnd: /^(?:%%|\}|end$)/,
  graphKeyword: /^(?:section|subgraph|class|classDef|style|linkStyle|click|state|service) /,
  sequenceKeyword: /^(?:participant|actor|loop|alt|opt) |^[Nn]ote (?:over|left|right|for) /,
  gitKeyword: /^(?:commit|branch|checkout|merge) /,
});

/** The element after the paragraph that `host` ends, once it has been parsed. */
export async function blockAfter(host: Element, signal: AbortSignal): Promise<Element | null> {
  const paragraph = host.parentElement;
  if (host.nextSibling || paragraph?.localName !== 'p') return null;
  const page = host.ownerDocument;
  if (!paragraph.nextElementSibling && page.readyState === 'loading')
    await parsed(page.documentElement, signal);
  const block = paragraph.nextElementSibling;
  if (block) await parsed(block, signal);
  return block;
}

/** Whether a block is the `pre` that was written inside the element. The stray closing tag leaves an empty paragraph. */
export function isOwnPre(block: Element): boolean {
  if (block.localName !== 'pre') return false;
  const next = block.nextElementSibling;
  return opensDiagram(block.textContent) || (next?.localName === 'p' && !next.hasChildNodes());
}

/** Whether the diagram goes on in the paragraphs after the element. `text` is what the element kept. */
export function continuesIn(block: Element, text: string): boolean {
  if (!text.trim())
    return (
      block.matches('p, div') &&
      !block.querySelector('pre, mermaid-diagram') &&
      opensDiagram(block.textContent)
    );
  // The closing tag stood on its own line, and is where the author put it.
  if (text.slice(text.trimEnd().length).includes('\n')) return false;

  for (let next: Element | null = block; next?.matches('p, pre'); next = next.nextElementSibling) {
    const rest = next.textContent;
    const line = rest.slice(0, 300).split('\n')[0]!;
    if (!line.trim() || next.querySelector('mermaid-diagram')) return false;
    if (next.localName === 'pre') return rest.includes('</mermaid-diagram>');
    if (rest.endsWith('\n') || /^(?:\t| {2})/.test(line)) return true;
    if (/[.!?。]$/.test(line)) return false;
    if (STATEMENT.test(line.trim())) return true;
  }
  return false;
}
