/** Upgrades a block that a framework rendered, without taking it from the framework. */
import { ancestors } from '../../shared/dom.js';
import { contentOf } from './fences.js';

export const CHANGES = { childList: true, characterData: true, subtree: true };

/** React, Vue, Angular and Preact mark a node or their root. Svelte marks only the window. */
const isMarked = (node: Element): boolean =>
  Object.keys(node).some((key) => /^__(react|vue|ng|k$)/.test(key));

/** Whether a framework holds on to this node, and would fail if it left the page. */
export const isManaged = (block: Element): boolean => '__svelte' in window || ancestors(block).some(isMarked);

/** Docusaurus hydrates late. It then renders its code blocks anew, which the watch sees. */
export const awaitsHydration = (block: Element): boolean =>
  block.matches('#__docusaurus .language-mermaid') && !isMarked(block);

/**
 * Hides the block behind its diagram, which follows as the framework moves or rewrites it. Once it is
 * removed or no longer matches, it is put back as it was and `onRelease` is called.
 */
export function standIn(diagram: Element, block: HTMLElement, selector: string, onRelease: () => void): void {
  const { cssText } = block.style;
  let text = block.textContent;
  const observer = new MutationObserver(() => {
    if (block.isConnected && (block.matches(selector) || block.querySelector(selector))) {
      if (block.nextSibling !== diagram) block.after(diagram);
      if (text !== block.textContent) diagram.replaceChildren(...contentOf(block));
      text = block.textContent;
      return;
    }
    observer.disconnect();
    diagram.remove();
    block.style.cssText = cssText;
    if (diagram.id) block.id ||= diagram.id;
    onRelease();
  });
  block.removeAttribute('id');
  block.style.setProperty('display', 'none', 'important');
  block.after(diagram);
  observer.observe(block.getRootNode(), CHANGES);
  observer.observe(block, { attributeFilter: ['class'], subtree: true });
}
