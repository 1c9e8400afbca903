/** Upgrades a block that a framework rendered, without taking it from the framework. */
import { ancestors } from '../../shared/dom/ancestors.js';
import { lazy } from '../../shared/async/load.js';
import { warnOnConsole } from '../../shared/console.js';

const loadFollow = lazy(() => import('./follow-block.js'));

/** React, Vue, Angular and Preact mark a node or their root. Svelte marks only the window. */
const isMarked = (node: Element): boolean =>
  Object.keys(node).some((key) => /^__(react|vue|ng|k$)/.test(key));

/** Whether a framework holds on to this node, and would fail if it left the page. */
export const isManaged = (block: Element): boolean => '__svelte' in window || ancestors(block).some(isMarked);

/** Docusaurus hydrates late. It then renders its code blocks anew, which the watch sees. */
export const awaitsHydration = (block: Element): boolean =>
  block.matches('#__docusaurus .language-mermaid') && !isMarked(block);

/** Hides the block behind its diagram, which follows it. `onRelease` is called when the block is back. */
export function hideBehind(
  diagram: Element,
  block: HTMLElement,
  selector: string,
  onRelease: () => void,
): void {
  const was = { style: block.style.cssText, text: block.textContent };
  block.removeAttribute('id');
  block.style.setProperty('display', 'none', 'important');
  block.after(diagram);
  loadFollow().then(
    ({ follow }) => follow(diagram, block, selector, was, onRelease),
    (error: Error) => warnOnConsole(error),
  );
}
