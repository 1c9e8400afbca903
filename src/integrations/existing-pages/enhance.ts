import type { MermaidDiagram } from '../../element/mermaid-diagram.js';
import { ancestors } from '../../shared/dom.js';
import { blockOf, contentOf, copyAttributes, FENCES } from './fences.js';
import { CHANGES, isManaged, standIn } from './managed-block.js';

export interface EnhanceOptions {
  /** Which elements hold diagram source. By default, every known shape of Mermaid fence. */
  selector?: string;
  /** Attributes for each new diagram, such as `{ controls: 'none' }`. A block's own attributes win. */
  attributes?: Record<string, string>;
  /** `false` upgrades what is there now, and not what is added later. */
  observe?: boolean;
  /** Stops the watch for content that is added later. */
  signal?: AbortSignal;
}

/** On a block that has been upgraded. Copies of the script share the key. */
const TAKEN = Symbol.for('mermaid-diagram.taken');
type Block = HTMLElement & { [TAKEN]?: boolean };

/** The options that each root is watched with, as routers call `enhance()` again on every page. */
const watched = new WeakMap<ParentNode, string>();

function isSource(block: Block): boolean {
  return (
    ![block, ...ancestors(block)].some((node) => (node as Block)[TAKEN]) &&
    !block.isContentEditable &&
    // The parser may be part of the way through it.
    (document.readyState !== 'loading' || [block, ...ancestors(block)].some((node) => node.nextSibling)) &&
    !block.closest('mermaid-diagram') &&
    !block.querySelector('mermaid-diagram,:scope>svg') &&
    !!block.textContent.trim()
  );
}

function upgrade(block: Block, selector: string, attributes: Record<string, string>): MermaidDiagram {
  const diagram = document.createElement('mermaid-diagram');
  for (const name in attributes) diagram.setAttribute(name, attributes[name]!);
  copyAttributes(block, diagram);
  diagram.append(...contentOf(block));
  block[TAKEN] = true;
  if (isManaged(block)) standIn(diagram, block, selector, () => (block[TAKEN] = false));
  else block.replaceWith(diagram);
  return diagram;
}

/** Upgrades the blocks under `root` at once and returns their diagrams, then watches for more. */
export function enhance(root: ParentNode = document, options: EnhanceOptions = {}): MermaidDiagram[] {
  const { selector = FENCES, attributes = {}, observe = true, signal } = options;
  const scan = (): MermaidDiagram[] =>
    [root as Element, ...root.querySelectorAll(selector)].flatMap((match) => {
      const block = match.matches?.(selector) && blockOf(match);
      return block && isSource(block) ? upgrade(block, selector, attributes) : [];
    });

  const key = JSON.stringify(options);
  if (observe && !signal?.aborted && watched.get(root) !== key) {
    if (!signal) watched.set(root, key);
    const observer = new MutationObserver(scan);
    observer.observe(root, CHANGES);
    signal?.addEventListener('abort', () => observer.disconnect());
  }
  if (document.readyState === 'loading')
    document.addEventListener('readystatechange', scan, { once: true, signal });
  return scan();
}
