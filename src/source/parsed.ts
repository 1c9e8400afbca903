import { lineage } from '../shared/dom/ancestors.js';

/** Resolves once the HTML parser is past the end of a node, so that all of its children are there. */
export function parsed(node: Element, signal?: AbortSignal): Promise<void> {
  const page = node.ownerDocument;
  return new Promise((resolve) => {
    const observer = new MutationObserver(check);
    const listening = new AbortController();
    function check(): void {
      const open = page.readyState === 'loading' && node.isConnected && !signal?.aborted;
      if (open && ![...lineage(node)].some((above) => above.nextSibling)) return;
      observer.disconnect();
      listening.abort();
      resolve();
    }
    observer.observe(page, { childList: true, subtree: true });
    page.addEventListener('readystatechange', check, { signal: listening.signal });
    check();
  });
}
