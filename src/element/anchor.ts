/**
 * Makes a change that resizes `host` without moving what the reader is looking at: on a first
 * drawing the target of the URL's fragment, or anything below a diagram that has scrolled out of the top. Browsers'
 * own scroll anchoring is missing in Safari, and elsewhere may hold on to the wrong thing.
 */
export function keepingPlace(host: Element, isFirst: boolean, change: () => void): void {
  const target = host.ownerDocument.querySelector(':target');
  const targetTop = target?.getBoundingClientRect().top ?? -1;
  const followsHost = target && host.compareDocumentPosition(target) === Node.DOCUMENT_POSITION_FOLLOWING;
  const position =
    followsHost && isFirst && targetTop > -1 && targetTop < innerHeight
      ? (): number => target.getBoundingClientRect().top
      : scrollY > 0 &&
        host.getBoundingClientRect().bottom < 0 &&
        ((): number => host.getBoundingClientRect().bottom);
  const before = position && position();
  change();
  const moved = position && position() - (before as number);
  if (moved && Math.abs(moved) >= 1) scrollBy({ top: moved, behavior: 'instant' });
}
