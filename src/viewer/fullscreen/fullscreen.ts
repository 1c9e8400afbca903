import { accessibleName } from '../../shared/name/index.js';
import type { Shell } from '../../shared/shell.js';
import { within } from '../../shared/async/waiting.js';
import { windowOf } from '../dom/index.js';
import { make } from '../dom/make.js';
import type { Bookmark } from '../zoom/bookmark.js';
import { HOME } from '../zoom/geometry.js';
import type { Viewport } from '../zoom/viewport.js';
import { holdPage } from './hold-page.js';
import { destinationOf, fragmentOf } from './links.js';

/** Milliseconds that the element keeps its height after closing, while it is laid out for its column again. */
const PATIENCE = 500;

function deepFocus(document: Document): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

/**
 * Moves the live frame into a modal dialog. The top layer escapes any transform or clip, and needs no
 * permission. Only an iframe, which the top layer cannot leave, also asks for the Fullscreen API.
 */
export class Fullscreen {
  #undo?: (link?: URL) => Promise<void>;

  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
    private readonly bookmark: Bookmark,
    private readonly onChange: (isOpen: boolean) => void,
  ) {}

  get isOpen(): boolean {
    return !!this.#undo;
  }

  async open(): Promise<void> {
    const { shell, viewport, bookmark } = this;
    const { frame, stage, scroller, host } = shell;
    // A modal dialog that cannot be seen would leave the whole page dead.
    if (this.isOpen || !host.isConnected || frame.checkVisibility?.() === false) return;
    const view = windowOf(host);
    const { document, innerWidth } = view;
    const opener = deepFocus(document);
    const inline = {
      view: viewport.view,
      mark: bookmark.mark,
      isSetByPage: viewport.isSetByPage,
      fitted: viewport.fitted,
      scroll: [scroller.scrollLeft, scroller.scrollTop] as const,
    };

    // The page must not close up behind the dialog.
    const spacer = make('div', { class: frame.matches('.over') ? 'spacer over' : 'spacer' });
    const { width, height } = getComputedStyle(frame);
    Object.assign(spacer.style, { width, height });
    const dialog = make('dialog', { 'aria-label': accessibleName(shell) });
    frame.style.minHeight = '';
    const page = holdPage(host);
    bookmark.mark = undefined;
    frame.replaceWith(spacer, dialog);
    dialog.append(frame);
    dialog.showModal();
    stage.focus({ preventScroll: true });
    this.#guard(dialog);

    const leftNative = (): unknown => frame.matches(':fullscreen') || this.close();
    frame.addEventListener('fullscreenchange', leftNative);
    const hiding = new ResizeObserver(() => dialog.clientWidth || setTimeout(() => this.close()));
    hiding.observe(dialog);
    this.#undo = async (link) => {
      hiding.disconnect();
      frame.removeEventListener('fullscreenchange', leftNative);
      if (shell.root.fullscreenElement) await document.exitFullscreen().catch(() => {});
      bookmark.mark = undefined;
      dialog.close();
      spacer.replaceWith(frame);
      dialog.remove();
      const isResized = view.innerWidth !== innerWidth;
      // The heading that a link leads to, or else the diagram, is where the reader wants to be.
      const scroll = (): void =>
        link ? document.getElementById(fragmentOf(link))?.scrollIntoView() : page.scrollBack();
      if (shell.drawing && host.isConnected && !frame.matches('.over')) {
        if (!isResized) frame.style.minHeight = height;
        void within(PATIENCE, shell.draw()).then(() => {
          frame.style.minHeight = '';
          if (link || isResized) scroll();
        });
      }
      scroller.scrollTo(...inline.scroll);
      page.release();
      scroll();
      viewport.measure();
      const { zoom, x, y } = inline.view;
      const { fitted } = viewport;
      viewport.isSetByPage = inline.isSetByPage;
      viewport.jump({
        zoom,
        x: (x * fitted.width) / inline.fitted.width,
        y: (y * fitted.height) / inline.fitted.height,
      });
      bookmark.mark = inline.mark;
      if (!link)
        (opener?.isConnected && opener !== document.body ? opener : stage).focus({ preventScroll: true });
    };
    viewport.measure();
    // A fitted drawing may have been moved aside to keep a folded group in place.
    if (viewport.view.zoom === 1) viewport.jump(HOME);
    bookmark.note();
    this.onChange(true);
    // The available width has changed, and a layout for it should be there by the first frame.
    const drawn = shell.draw();
    if (view.parent !== view && document.fullscreenEnabled) await frame.requestFullscreen().catch(() => {});
    // A source that is streaming may never be complete.
    await (host.streaming ? host.updateComplete : drawn);
  }

  /** @param link Where the reader is going, if it closes because a link was followed. */
  async close(link?: URL): Promise<void> {
    const undo = this.#undo;
    if (!undo) return;
    this.#undo = undefined;
    await undo(link);
    this.onChange(false);
    await this.shell.host.updateComplete;
  }

  /** Nothing that happens in the dialog may reach the page behind it. */
  #guard(dialog: HTMLDialogElement): void {
    // The back gesture of a phone closes a dialog too.
    dialog.onclose = () => dialog.isConnected && void this.close();
    dialog.onclick = (event) => {
      const link = destinationOf(event);
      const { id } = this.shell.host;
      // A link to a node of this same diagram is best followed in fullscreen. Any other closes it, once the
      // browser or the page's router has had the click.
      if (link && !(id && fragmentOf(link).startsWith(`${id}:`))) setTimeout(() => this.close(link));
    };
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
