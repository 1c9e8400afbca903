import { adopt } from '../../shared/dom/sheets.js';
import { windowOf } from '../dom/index.js';

const NO_SCROLLBAR = 'html{overflow:hidden!important;scrollbar-gutter:auto!important}';

export interface HeldPage {
  /** Gives the page its scrollbar back. */
  release(): void;
  /** Scrolls the page back to where the reader was. */
  scrollBack(): void;
}

/** Hides a scrollbar that would show beside the dialog, and remembers where the page stood. */
export function holdPage(host: Element): HeldPage {
  const view = windowOf(host);
  const { document, innerWidth, innerHeight, scrollX, scrollY } = view;
  const before = host.getBoundingClientRect();
  const hasScrollbar = innerWidth > document.documentElement.clientWidth;
  return {
    release: hasScrollbar ? adopt(document, NO_SCROLLBAR) : () => {},
    scrollBack() {
      // A page that has removed the diagram has moved on.
      if (!host.isConnected) return;
      const wasInView = before.bottom > 0 && before.top < innerHeight;
      if (view.innerWidth === innerWidth || !wasInView)
        return view.scrollTo({ left: scrollX, top: scrollY, behavior: 'instant' });
      // At another width the text has wrapped differently, and the old scroll position means nothing.
      host.scrollIntoView({ block: 'center', behavior: 'instant' });
      const { height } = host.getBoundingClientRect();
      const share = Math.min(1, Math.max(0, (innerHeight / 2 - before.top) / before.height));
      view.scrollBy({ top: (share - 0.5) * Math.max(0, height - view.innerHeight), behavior: 'instant' });
    },
  };
}
