/** The diagram that a link to one of its nodes has led to. To the browser it is no `:target`. */
let held: WeakRef<Element> | undefined;

export function holdInPlace(diagram?: Element): void {
  held = diagram && new WeakRef(diagram);
}

/** Where the thing that the reader is looking at stands, if a change in the size of `host` would move it. */
function landmark(host: Element, isFirst: boolean): (() => number) | undefined {
  const linked = held?.deref();
  const target = isFirst && (linked ?? host.ownerDocument.querySelector(':target'));
  if (target && host.compareDocumentPosition(target) === Node.DOCUMENT_POSITION_FOLLOWING) {
    const top = (): number => target.getBoundingClientRect().top;
    const edge = linked ? -linked.clientHeight : -1;
    if (top() > edge && top() < innerHeight) return top;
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
