/** How a prerendered drawing is laid out. It mirrors the element's frame, so that upgrading moves nothing. */
import type { StaticDrawing } from '../../engines/pele/static.js';
import { staticPaint } from '../../engines/pele/static-paint.js';
import { basePaint, colors, DARK, LIGHT } from './colors.js';

export type Attributes = Record<string, string>;
type Part = keyof typeof SELECTORS;

const SELECTORS = {
  host: ':where(%:not([hidden]):has(> [slot=prerendered]))',
  figure: '% > [slot=prerendered]',
  stage: '% > [slot=prerendered] > div',
  svg: '% > [slot=prerendered] > div > svg',
  caption: '% > [slot=prerendered] > figcaption',
};

/** Labels were measured for this font, and a wider one would overflow its boxes. */
const FONT = 'var(--mermaid-font,Arial,Helvetica,sans-serif)';

const ownScheme = (fg: string, bg: string): string => `${basePaint(fg)};background:var(--mermaid-bg,${bg})`;

/** A part, its declarations, and the attribute and value that call for them. */
const RULES: [part: Part, css: string, attribute?: string, value?: string][] = [
  ['host', 'display:block'],
  [
    'figure',
    'all:unset;display:flex;flex-direction:column;height:100%;max-height:inherit;font-size:16px;line-height:1.4;' +
      'letter-spacing:normal;word-spacing:normal;text-indent:0;text-transform:none;white-space:normal;' +
      `border-radius:var(--mermaid-radius,6px);background:var(--mermaid-bg);${basePaint('currentColor')}`,
  ],
  ['figure', ownScheme(LIGHT.fg, LIGHT.bg), 'theme', 'light'],
  ['figure', ownScheme(DARK.fg, DARK.bg), 'theme', 'dark'],
  [
    'figure',
    `color-scheme:light dark;${ownScheme(`light-dark(${LIGHT.fg},${DARK.fg})`, `light-dark(${LIGHT.bg},${DARK.bg})`)}`,
    'theme',
    'system',
  ],
  [
    'stage',
    'all:unset;display:flex;flex:auto;flex-direction:column;align-items:center;justify-content:center;' +
      'min-height:0;max-height:var(--mermaid-max-height);margin-top:36px',
  ],
  ['stage', 'margin-top:0', 'controls', 'none'],
  ['stage', 'overflow-x:auto;align-items:safe center', 'fit', 'scroll'],
  [
    'svg',
    `max-width:100%;max-height:none;min-height:0;height:auto;margin:0;direction:ltr;font-family:${FONT}`,
  ],
  ['svg', 'flex-grow:1;width:100%', 'fit', 'fill'],
  // A stylesheet cannot know how far each drawing may shrink. An inline style says so after this.
  ['svg', 'max-width:none', 'fit', 'scroll'],
  [
    'caption',
    'all:unset;padding:8px 12px;font-size:14px;text-align:center;overflow-wrap:anywhere;' +
      `font-family:var(--mermaid-font,inherit);color:${colors.muted}`,
  ],
];

/** Pixels at which labels stop shrinking in a drawing that scrolls, as in the element. */
const SMALLEST_LABEL = 12;

/** For a drawing that scrolls: it shrinks only as far as its labels can be read. */
export function scrollingWidth({ width, labelSize }: StaticDrawing): string {
  return `max-width:100%;min-width:${Math.round(width * Math.min(1, SMALLEST_LABEL / labelSize))}px`;
}

export function svgPaint(usedBy?: StaticDrawing): string {
  return staticPaint(colors, FONT, 'var(--mermaid-radius,6px)', usedBy?.tree);
}

/** The inline style of one part of a diagram with these attributes. */
export function styleOf(part: Part, attributes: Attributes): string {
  return RULES.filter(
    ([owner, , name, value]) => owner === part && (!name || attributes[name]?.trim().toLowerCase() === value),
  )
    .map(([, css]) => css)
    .join(';');
}

/** The same rules as a stylesheet, for pages whose policy forbids inline styles. */
export function stylesheet(): string {
  return [...RULES, ['svg', svgPaint()] as const]
    .map(([part, css, name, value]) => {
      const host = `mermaid-diagram${name ? `[${name}=${value} i]` : ''}`;
      return `${SELECTORS[part].replace('%', host)}{${css}}`;
    })
    .join('\n');
}
