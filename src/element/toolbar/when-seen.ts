const waiting = new WeakMap<Element, () => void>();
let observer: IntersectionObserver | undefined;

function onIntersection(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries) {
    if (!isIntersecting) continue;
    observer!.unobserve(target);
    waiting.get(target)!();
  }
}

/** Resolves when an element first comes into the viewport. */
export function whenSeen(element: Element): Promise<void> {
  (observer ??= new IntersectionObserver(onIntersection)).observe(element);
  return new Promise((resolve) => waiting.set(element, resolve));
}
