import type { Shell } from '../../shared/shell.js';
import { within } from '../../shared/async/waiting.js';
import { windowOf } from '../dom/index.js';
import { make } from '../dom/make.js';
import { adopt } from '../../shared/dom/sheets.js';
import type { Viewport } from '../zoom/viewport.js';

const NO_SCROLLBAR = 'html{overflow:hidden!important;scrollbar-gutter:auto!important}';
/** Milliseconds that the page's gap is held open for a layout that suits it again. */
const PATIENCE = 500;

function deepFocus(document: Document): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

/** Hides a scrollbar that would show beside the dialog. Returns what undoes it, and restores the scroll. */
function holdPage(host: Element): () => void {
  const view = windowOf(host);
  const { document, innerWidth } = view;
  const place = { left: view.scrollX, top: view.scrollY, behavior: 'instant' } as const;
  const hasScrollbar = innerWidth > document.documentElement.clientWidth;
  const unlock = hasScrollbar ? adopt(document, NO_SCROLLBAR) : undefined;
  return () => {
    unlock?.();
    // A page that has removed the diagram has moved on.
    if (host.isConnected) view.scrollTo(place);
  };
}

/**
 * Moves the live frame into a modal dialog. The top layer escapes any transform or clip, and needs no
 * permission. Only an iframe, which the top layer cannot leave, also asks for the Fullscreen API.
 */
export class Fullscreen {
  #undo?: () => Promise<void>;

  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
    private readonly onChange: (isOpen: boolean) => void,
  ) {}

  get isOpen(): boolean {
    return !!this.#undo;
  }

  async open(): Promise<void> {
    const { shell, viewport } = this;
    const { frame, stage, scroller, host } = shell;
    // A modal dialog that cannot be seen would leave the whole page dead.
    if (this.isOpen || !host.isConnected || frame.checkVisibility?.() === false) return;
    const view = windowOf(host);
    const { document } = view;
    const opener = deepFocus(document);
    const inline = {
      view: viewport.view,
      fitted: viewport.fitted,
      scroll: [scroller.scrollLeft, scroller.scrollTop] as const,
    };

    // The page must not close up behind the dialog.
    const spacer = make('div', { class: frame.matches('.over') ? 'spacer over' : 'spacer' });
    const { width, height } = getComputedStyle(frame);
    Object.assign(spacer.style, { width, height });
    const dialog = make('dialog', { 'aria-label': shell.name });
    frame.style.minHeight = '';
    const releasePage = holdPage(host);
    frame.replaceWith(spacer, dialog);
    dialog.append(frame);
    dialog.showModal();
    stage.focus({ preventScroll: true });
    this.#guard(dialog);

    const leftNative = (): unknown => frame.matches(':fullscreen') || this.close();
    frame.addEventListener('fullscreenchange', leftNative);
    const hiding = new ResizeObserver(() => dialog.clientWidth || setTimeout(() => this.close()));
    hiding.observe(dialog);
    this.#undo = async () => {
      hiding.disconnect();
      frame.removeEventListener('fullscreenchange', leftNative);
      if (shell.root.fullscreenElement) await document.exitFullscreen().catch(() => {});
      dialog.close();
      spacer.replaceWith(frame);
      dialog.remove();
      if (shell.drawing && host.isConnected && !frame.matches('.over')) {
        frame.style.minHeight = height;
        void within(PATIENCE, shell.draw()).then(() => (frame.style.minHeight = ''));
      }
      scroller.scrollTo(...inline.scroll);
      releasePage();
      viewport.measure();
      const { zoom, x, y } = inline.view;
      const { fitted } = viewport;
      viewport.jump({
        zoom,
        x: (x * fitted.width) / inline.fitted.width,
        y: (y * fitted.height) / inline.fitted.height,
      });
      (opener?.isConnected && opener !== document.body ? opener : stage).focus({ preventScroll: true });
    };
    viewport.measure();
    this.onChange(true);
    // The room has changed, and a layout for it should be there by the first frame.
    void shell.draw();
    if (view.parent !== view && document.fullscreenEnabled) await frame.requestFullscreen().catch(() => {});
    await host.updateComplete;
  }

  async close(): Promise<void> {
    const undo = this.#undo;
    if (!undo) return;
    this.#undo = undefined;
    await undo();
    this.onChange(false);
    await this.shell.host.updateComplete;
  }

  /** Nothing that happens in the dialog may reach the page behind it. */
  #guard(dialog: HTMLDialogElement): void {
    // The back gesture of a phone closes a dialog too.
    dialog.onclose = () => dialog.isConnected && void this.close();
    const hold = (event: Event): void => {
      const scroller = (event.target as Element).closest('pre');
      const scrolls =
        scroller &&
        (scroller.scrollHeight > scroller.clientHeight || scroller.scrollWidth > scroller.clientWidth);
      if (!scrolls && event.cancelable) event.preventDefault();
    };
    for (const type of ['wheel', 'touchmove']) dialog.addEventListener(type, hold, { passive: false });
  }
}
