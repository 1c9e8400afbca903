import { CHANGES, contentOf } from './fences.js';

/**
 * Keeps a diagram up with its hidden block, as a framework moves or rewrites that. Once the block is
 * removed or no longer matches, it is put back as it was and `onRelease` is called.
 */
export function follow(
  diagram: Element,
  block: HTMLElement,
  selector: string,
  { style, text }: { style: string; text: string },
  onRelease: () => void,
): void {
  const catchUp = (): void => {
    if (block.isConnected && (block.matches(selector) || block.querySelector(selector))) {
      if (block.nextSibling !== diagram) block.after(diagram);
      if (text !== block.textContent) diagram.replaceChildren(...contentOf(block));
      text = block.textContent;
      return;
    }
    observer.disconnect();
    diagram.remove();
    block.style.cssText = style;
    if (diagram.id) block.id ||= diagram.id;
    onRelease();
  };
  const observer = new MutationObserver(catchUp);
  observer.observe(block.getRootNode(), CHANGES);
  observer.observe(block, { attributeFilter: ['class'], subtree: true });
  catchUp();
}
