import { lineage } from '../shared/dom/ancestors.js';
import { listenForSignals } from './signals.js';

/** Reads first and writes second, so that many diagrams cost the page one style pass. */
export interface Watcher {
  read(): void;
  write(): void;
}

const watchers = new Set<Watcher>();
const due = new Set<Watcher>();
/**
 * The documents that are being watched. A diagram may live in a same-origin iframe's. Each stays watched,
 * since an application that replaces one diagram by the next would otherwise set that up again for each.
 */
const pages = new WeakSet<Document>();

export function flush(): void {
  const batch = [...due];
  due.clear();
  for (const watcher of batch) watcher.read();
  for (const watcher of batch) watcher.write();
}

export function recheck(watcher: Watcher): void {
  if (!watchers.has(watcher)) return;
  if (!due.size) requestAnimationFrame(flush);
  due.add(watcher);
}

export function recheckAll(): void {
  for (const watcher of watchers) recheck(watcher);
}

const isSheet = (node: unknown): boolean =>
  /^(link|style|meta)$/.test((node as Element | null)?.localName ?? '');

/** Changes that may repaint any part of the page. */
function watchPage(document: Document): void {
  pages.add(document);
  const options = { capture: true, passive: true };
  for (const query of ['(prefers-color-scheme: dark)', '(forced-colors: active)'])
    matchMedia(query).addEventListener('change', recheckAll, options);
  document.addEventListener('load', (event) => isSheet(event.target) && recheckAll(), options);
  // A switch made of a checkbox and `:has()` changes no attribute.
  document.addEventListener('change', recheckAll, options);
  document.addEventListener(
    'transitionend',
    (event) => {
      if (event.propertyName.startsWith('background') && (event.target as Element).firstElementChild)
        recheckAll();
    },
    options,
  );
  const sheets = new MutationObserver((records) => {
    const touched = records.flatMap((record) => [
      record.target,
      record.target.parentNode,
      ...record.addedNodes,
      ...record.removedNodes,
    ]);
    if (touched.some(isSheet)) recheckAll();
  });
  sheets.observe(document.head, { subtree: true, childList: true, attributes: true, characterData: true });
}

/** Rechecks whenever the page may have repainted behind the element. Returns the way to stop. */
export function watch(element: Element, watcher: Watcher): () => void {
  const page = element.ownerDocument;
  if (!pages.has(page)) watchPage(page);
  watchers.add(watcher);

  const attributes = new MutationObserver(() => recheck(watcher));
  for (const node of lineage(element)) {
    if (node.nodeType > Node.ELEMENT_NODE && node !== document) listenForSignals(node);
    else attributes.observe(node, { attributes: true });
  }

  return () => {
    attributes.disconnect();
    watchers.delete(watcher);
    due.delete(watcher);
  };
}
