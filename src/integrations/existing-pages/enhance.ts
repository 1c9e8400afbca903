import type { MermaidDiagram } from '../../element/mermaid-diagram.js';
import { ancestors } from '../../shared/dom/ancestors.js';
import { blockOf, CHANGES, contentOf, copyAttributes, fencesOf } from './fences.js';
import { awaitsHydration, hideBehind, isManaged } from './managed-block.js';

export interface EnhanceOptions {
  /** Which elements hold diagram source. By default, every known shape of Mermaid fence. */
  selector?: string;
  /** Attributes for each new diagram, such as `{ controls: 'none' }`. A block's own attributes win. */
  attributes?: Record<string, string>;
  /** Other languages whose fences are taken too. By default, none. */
  languages?: ('blockdiag' | 'msc-block')[];
  /** `false` upgrades what is there now, and not what is added later. */
  observe?: boolean;
  /** Stops the watch for content that is added later. */
  signal?: AbortSignal;
}

/** Leads from an upgraded block to its diagram, and back. Copies of the script share the key. */
export const TAKEN = Symbol.for('mermaid-diagram.taken');
export type Block = HTMLElement & { [TAKEN]?: HTMLElement };

/** The options that each root is watched with, as routers call `enhance()` again on every page. */
const watched = new WeakMap<ParentNode, string>();

function isSource(block: Block): boolean {
  return (
    ![block, ...ancestors(block)].some((node) => (node as Block)[TAKEN]) &&
    !block.isContentEditable &&
    !block.dataset.processed &&
    !awaitsHydration(block) &&
    // The parser may be part of the way through it.
    (document.readyState !== 'loading' || [block, ...ancestors(block)].some((node) => node.nextSibling)) &&
    !block.closest('mermaid-diagram') &&
    !block.querySelector('mermaid-diagram,:scope>svg') &&
    !!block.textContent.trim()
  );
}

function upgrade(block: Block, selector: string, attributes: Record<string, string>): MermaidDiagram {
  const diagram: MermaidDiagram & Block = document.createElement('mermaid-diagram');
  for (const name in attributes) diagram.setAttribute(name, attributes[name]!);
  copyAttributes(block, diagram);
  diagram.append(...contentOf(block));
  block[TAKEN] = diagram;
  diagram[TAKEN] = block;
  if (isManaged(block)) hideBehind(diagram, block, selector, () => delete block[TAKEN]);
  else block.replaceWith(diagram);
  return diagram;
}

/** Upgrades the blocks under `root` at once and returns their diagrams, then watches for more. */
export function enhance(root: ParentNode = document, options: EnhanceOptions = {}): MermaidDiagram[] {
  const { languages = [], attributes, observe = true, signal } = options;
  const { selector = ['mermaid', ...languages].map(fencesOf).join() } = options;
  const scan = (): MermaidDiagram[] =>
    [root as Element, ...root.querySelectorAll(selector)].flatMap((match) => {
      const block = match.matches?.(selector) && blockOf(match);
      if (!block || !isSource(block)) return [];
      const language = languages.find((name) => match.matches(fencesOf(name)));
      return upgrade(block, selector, { ...attributes, ...(language && { language }) });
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
