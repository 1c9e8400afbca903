/** Puts a diagram inside an element of the page, which stays the page's. */
import type { MermaidDiagram } from '../../../element/mermaid-diagram.js';
import { TAKEN, type Block } from '../enhance.js';
import { CHANGES, contentOf, copyAttributes } from '../fences.js';
import { COVER, styleAsCover } from './cover.js';

const watched = new WeakSet<Element>();

/** Undoes an upgrade that replaced a block, which the page turns out to have kept. */
function giveBack(block: Block): void {
  if (block.isConnected || !block[TAKEN]?.isConnected) return;
  block[TAKEN].replaceWith(block);
  delete block[TAKEN];
}

/** A page that draws for itself may write to a block that was replaced before it said so. */
export function watchReplaced(): void {
  for (const diagram of document.querySelectorAll<Block>('mermaid-diagram')) {
    const block = diagram[TAKEN];
    if (!block || watched.has(block)) continue;
    watched.add(block);
    new MutationObserver(() => giveBack(block)).observe(block, CHANGES);
  }
}

export function diagramIn(block: Block): MermaidDiagram {
  if (block.matches('mermaid-diagram')) return block as MermaidDiagram;
  giveBack(block);
  // A framework's block, whose diagram stands beside it.
  if (block[TAKEN]?.isConnected) return block[TAKEN] as MermaidDiagram;
  const present = block.querySelector('mermaid-diagram');
  if (present && !present.hasAttribute(COVER)) return present;

  const diagram = document.createElement('mermaid-diagram');
  copyAttributes(block, diagram);
  // What names or styles the block stays with it.
  for (const name of diagram.getAttributeNames())
    if (/^(id|class|style|hidden|data-.*)$/.test(name)) diagram.removeAttribute(name);
  diagram.append(...(present ? present.childNodes : contentOf(block)));
  block.replaceChildren(diagram);
  styleAsCover(diagram, block);
  return diagram;
}
