import { adopt } from '../../shared/dom/sheets.js';
import type { Theme } from '../../shared/types.js';
import { within } from '../../shared/async/waiting.js';

/** Milliseconds to wait for an image whose size decides where a label's text goes. */
const IMAGE_PATIENCE = 5000;

/** Lays a drawing out where nobody sees it and no rule of the page reaches it, and reads it there. */
export async function whileMounted<T>(
  svg: SVGSVGElement,
  theme: Theme,
  lang: string,
  read: () => T,
): Promise<T> {
  const host = document.createElement('div');
  const root = host.attachShadow({ mode: 'closed' });
  adopt(
    root,
    `
    :host {
      all: initial !important; position: fixed !important; top: 0 !important; left: 0 !important;
      contain: strict !important; opacity: 0 !important;
    }
    * { animation: none !important; transition: none !important }`,
  );

  const box = document.createElement('div');
  box.lang = lang;
  box.inert = true;
  Object.assign(box.style, { font: '16px/1.4 sans-serif', width: 'max-content', direction: 'ltr' });
  Object.assign(box.style, { fontFamily: theme.font, color: theme.colors.fg, colorScheme: theme.scheme });
  box.append(svg);
  root.append(box);
  document.documentElement.append(host);
  try {
    // A zoomed page would round text to its own pixels.
    box.style.zoom = String(1 / (host.currentCSSZoom || 1));
    await Promise.all(
      [...svg.querySelectorAll('img')].map((image) => within(IMAGE_PATIENCE, image.decode())),
    );
    return read();
  } finally {
    host.remove();
  }
}
