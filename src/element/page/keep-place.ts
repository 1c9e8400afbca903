/** Where the thing that the reader is looking at stands, if a change in the size of `host` would move it. */
function landmark(host: Element, isFirst: boolean): (() => number) | undefined {
  const target = isFirst && host.ownerDocument.querySelector(':target');
  if (target && host.compareDocumentPosition(target) === Node.DOCUMENT_POSITION_FOLLOWING) {
    const top = (): number => target.getBoundingClientRect().top;
    if (top() > -1 && top() < innerHeight) return top;
  }
  const bottom = (): number => host.getBoundingClientRect().bottom;
  return !CSS.supports('overflow-anchor: auto') && scrollY > 0 && bottom() < 0 ? bottom : undefined;
}

/**
 * Call before `host` changes size, and call what it returns after. It holds still the target of the
 * URL's fragment (on a first drawing), or whatever follows a diagram that has scrolled out of the top.
 * Browsers' own scroll anchoring is missing in Safari, and elsewhere may hold on to the wrong thing.
 */
export function keepPlace(host: Element, isFirst: boolean): () => void {
  const position = landmark(host, isFirst);
  const before = position?.() ?? 0;
  return () => {
    const moved = (position?.() ?? 0) - before;
    if (Math.abs(moved) >= 1) scrollBy({ top: moved, behavior: 'instant' });
  };
}
