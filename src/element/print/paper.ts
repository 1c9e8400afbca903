/** A figure that only a printer sees. The one on screen keeps its zoom, marks and step. */
import { adopt, css } from '../../shared/dom/sheets.js';
import type { Drawing, Theme } from '../../shared/types.js';
import { bandsOf } from './pages.js';

export interface Sheet {
  drawing?: Drawing;
  /** Printed when there is no drawing. */
  listing: string;
  theme: Theme;
  /** Whether the figure needs a background of its own, as on a page that may print dark. */
  plated: boolean;
  name: string;
  caption: string;
  captionOnTop: boolean;
  fill: boolean;
}

const OUTER = css`
  .paper { display: none }
  @media print {
    :host > :not(.paper) { display: none !important }
    .paper {
      display: flex; flex-direction: column; box-sizing: border-box; height: 100%; max-height: inherit;
      margin: 0; break-inside: avoid; font: 16px/1.4 sans-serif; letter-spacing: normal; word-spacing: normal;
      text-indent: 0; text-shadow: none; text-transform: none; white-space: normal;
      -webkit-print-color-adjust: exact; print-color-adjust: exact;
    }
    .paper.split { display: block; break-inside: auto }
    .paper > div {
      display: flex; flex: 1 1 auto; flex-direction: column; align-items: center; justify-content: center;
      min-height: 0; max-height: var(--mermaid-max-height); contain: paint; direction: ltr; break-inside: avoid;
    }
    .paper > pre { margin: 0; font-size: 12px; text-align: start; white-space: pre-wrap }
    .paper > figcaption { color: inherit; break-before: avoid }
  }`;

/** On paper, `vh` is a share of the page's area. The rest is left for a caption. */
const INNER = css`
  :host > svg { flex: 0 1 auto; max-width: 100%; min-height: 0; height: auto; max-height: 90vh }
  :host(.fill) > svg { flex-grow: 1; width: 100% }
  * { animation: none !important }`;

/** Whether the page sets the element's height, as a slide does. */
function isConfined(root: ShadowRoot): boolean {
  const host = root.host as HTMLElement;
  const spacer = document.createElement('div');
  spacer.style.height = '100000px';
  root.append(spacer);
  const grows = host.offsetHeight >= 100_000;
  spacer.remove();
  return !grows || !!getComputedStyle(host).getPropertyValue('--mermaid-max-height');
}

function pagesOf(root: ShadowRoot, { svg, width, height }: Drawing, fill: boolean): SVGSVGElement[] {
  const bands = bandsOf(width, height);
  if (bands.length === 1 || fill || isConfined(root)) return [svg];
  const box = svg.viewBox.baseVal;
  return bands.map((band) => {
    const page = svg.cloneNode(true) as SVGSVGElement;
    page.setAttribute('viewBox', `${box.x} ${box.y + band.top} ${box.width} ${band.height}`);
    page.setAttribute('height', String(band.height));
    page.style.overflow = 'hidden';
    return page;
  });
}

/** Adds the figure to an element's shadow root, and returns the function that takes it away. */
export function showOnPaper(root: ShadowRoot, sheet: Sheet): () => void {
  const { drawing, theme, caption } = sheet;
  const figure = Object.assign(document.createElement('figure'), {
    className: 'paper',
    ariaLabel: sheet.name,
  });
  figure.part.add('frame');
  Object.assign(figure.style, { color: theme.colors.fg, fontFamily: theme.font, colorScheme: theme.scheme });
  if (sheet.plated) {
    Object.assign(figure.style, {
      background: theme.colors.bg,
      padding: '8px',
      borderRadius: `${theme.radius}px`,
    });
  }

  const pages = drawing ? pagesOf(root, drawing, sheet.fill) : [];
  figure.classList.toggle('split', pages.length !== 1);
  for (const page of pages) {
    // A root of its own, or its arrowheads would be looked up in the hidden drawing that has the same ids.
    const box = figure.appendChild(document.createElement('div'));
    box.classList.toggle('fill', sheet.fill);
    box.style.background = drawing!.backdrop ?? '';
    adopt(box.attachShadow({ mode: 'open' }), INNER);
    box.shadowRoot!.append(page);
  }
  if (!drawing)
    figure.append(Object.assign(document.createElement('pre'), { textContent: sheet.listing, dir: 'ltr' }));
  if (caption) {
    const label = Object.assign(document.createElement('figcaption'), { textContent: caption, dir: 'auto' });
    label.part.add('caption');
    figure[sheet.captionOnTop ? 'prepend' : 'append'](label);
  }

  root.append(figure);
  const unstyle = adopt(root, OUTER);
  return () => {
    figure.remove();
    unstyle();
  };
}
