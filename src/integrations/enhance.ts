import type { MermaidDiagram } from '../element/mermaid-diagram.js';
import { ancestors } from '../shared/dom.js';
import { blockOf, contentOf, copyAttributes, FENCES } from './fences.js';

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

/** Whether a framework holds on to this node, and would fail if it left the page. */
const isManaged = (block: Element): boolean =>
  '__svelte' in window ||
  ancestors(block).some((node) => /\b__(react|vue|ng|k\b)/.test(`${Object.keys(node)}`));

/** Hides the block behind its diagram, which follows it as the framework moves, rewrites or removes it. */
function shadow(block: Block, diagram: MermaidDiagram, selector: string): void {
  const { cssText } = block.style;
  let text = block.textContent;
  const observer = new MutationObserver(() => {
    if (block.isConnected && (block.matches(selector) || block.querySelector(selector))) {
      if (block.nextSibling !== diagram) block.after(diagram);
      if (text !== (text = block.textContent)) diagram.replaceChildren(...contentOf(block));
      return;
    }
    observer.disconnect();
    diagram.remove();
    block.style.cssText = cssText;
    if (diagram.id) block.id ||= diagram.id;
    block[TAKEN] = false;
  });
  block.removeAttribute('id');
  block.style.setProperty('display', 'none', 'important');
  block.after(diagram);
  observer.observe(block.getRootNode(), CHANGES);
  observer.observe(block, { attributeFilter: ['class'], subtree: true });
}

const CHANGES = { childList: true, characterData: true, subtree: true };

/**
 * Turns the Mermaid code blocks under `root` into diagrams, at once, and goes on to do so for
 * content that is added later. Returns the diagrams that it made at once.
 */
export function enhance(root: ParentNode = document, options: EnhanceOptions = {}): MermaidDiagram[] {
  const { selector = FENCES, attributes = {}, observe = true, signal } = options;
  const upgrade = (match: Element): MermaidDiagram | [] => {
    const block: Block = blockOf(match);
    const isTaken = [block, ...ancestors(block)].some((node) => (node as Block)[TAKEN]);
    if (
      isTaken ||
      block.closest('mermaid-diagram,[contenteditable]:not([contenteditable=false])') ||
      block.querySelector('mermaid-diagram,:scope>svg') ||
      !block.textContent.trim()
    ) {
      return [];
    }
    const diagram = document.createElement('mermaid-diagram');
    for (const name in attributes) diagram.setAttribute(name, attributes[name]!);
    copyAttributes(block, diagram);
    diagram.append(...contentOf(block));
    block[TAKEN] = true;
    if (isManaged(block)) shadow(block, diagram, selector);
    else block.replaceWith(diagram);
    return diagram;
  };
  const scan = (): MermaidDiagram[] =>
    [
      ...((root as Element).matches?.(selector) ? [root as Element] : []),
      ...root.querySelectorAll(selector),
    ].flatMap(upgrade);

  if (observe && !signal?.aborted) {
    // The parser may be part of the way through a block.
    const observer = new MutationObserver(() => document.readyState === 'loading' || scan());
    observer.observe(root, CHANGES);
    signal?.addEventListener('abort', () => observer.disconnect());
    if (document.readyState === 'loading')
      document.addEventListener('readystatechange', scan, { once: true, signal });
  }
  return scan();
}
