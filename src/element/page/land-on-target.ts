/** Brings a smooth scroll to its target, though diagrams on the way are drawn and change their height. */

/** Frames without movement after which a scroll is over. */
const REST = 12;
/** How often a scroll is sent on. Each time may draw more diagrams. */
const MOST_CORRECTIONS = 5;

let following: AbortController | undefined;

/** The name in a URL's fragment. One that is not valid percent-encoding is taken as it is. */
export function decodeFragment(hash: string): string {
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    return hash.slice(1);
  }
}

/** False after a reload or the back button, when the browser returns to where the reader was. */
export function isFreshVisit(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type === 'navigate';
}

/** Without `isClick`, the page has just been opened at `hash`. Any input of the reader's ends it. */
export function landOn(hash: string, isClick?: boolean): void {
  const target = document.getElementById(decodeFragment(hash));
  if (!target || !(isClick || isFreshVisit())) return;
  following?.abort();
  const { signal } = (following = new AbortController());
  const stop = following.abort.bind(following);
  for (const type of ['wheel', 'touchstart', 'keydown', 'pointerdown'])
    addEventListener(type, stop, { signal, capture: true, passive: true });

  // Upgrading has changed the heights of a page that was just opened.
  let hasMoved = !isClick;
  let hasScrolled = !isClick;
  let [place, still, corrections] = [scrollY, 0, 0];
  const onRender = (event: Event): void => {
    const isAbove =
      (event.target as Element).compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING;
    if (isAbove) [hasMoved, still] = [true, 0];
  };
  addEventListener('mermaid-render', onRender, { signal });

  const watch = (): void => {
    if (signal.aborted) return;
    if (scrollY !== place) [place, still, hasScrolled] = [scrollY, 0, true];
    if (++still > REST) {
      // A link that scrolled nowhere is a tab or a footnote that the page handles itself.
      if (!hasMoved || !hasScrolled || corrections++ === MOST_CORRECTIONS) return stop();
      [hasMoved, still] = [false, 0];
      target.scrollIntoView();
    }
    requestAnimationFrame(watch);
  };
  watch();
}
