import type { Platform } from '../platform.js';
import { readsLeftwards } from '../svg/direction.js';
import { isText } from '../svg/xml.js';
import { casedAsShown, metricsOf, writeLines, type Line } from './lines.js';
import { fontOf, paintOf, type Refer } from './style.js';

/** How far below its `y` the alphabetic baseline of some text lies. librsvg knows no other baseline. */
function baselineShift(style: CSSStyleDeclaration, dominant: string, platform: Platform): number {
  const aligned = style.getPropertyValue('alignment-baseline');
  const baseline = /^(auto|baseline|)$/.test(aligned) ? dominant : aligned;
  if (/^(auto|alphabetic)$/.test(baseline)) return 0;
  const { ascent, descent, xHeight } = metricsOf(style, platform);
  if (/before-edge|top/.test(baseline)) return ascent;
  if (/after-edge|bottom|ideographic/.test(baseline)) return -descent;
  const shifts: Record<string, number> = {
    central: (ascent - descent) / 2,
    middle: xHeight / 2,
    hanging: ascent * 0.8,
    mathematical: ascent / 2,
  };
  return shifts[baseline] ?? 0;
}

const MIRRORED: Record<string, string> = { start: 'end', end: 'start' };

/** A label reads in its own direction, yet stays on the side of its anchor where the engine put it. */
function alignmentOf(
  text: Element,
  { direction, textAnchor }: CSSStyleDeclaration,
): Pick<Line, 'anchor' | 'rtl'> {
  const turns = direction !== 'rtl' && readsLeftwards(text.textContent);
  return { rtl: turns || direction === 'rtl', anchor: (turns && MIRRORED[textAnchor]) || textAnchor };
}

function keepsSpaces(element: Element | null): boolean {
  const own = element?.getAttribute('xml:space');
  return own ? own === 'preserve' : !!element && keepsSpaces(element.parentElement);
}

/** A `<text>`, with its nested spans and relative moves, as plain lines. */
export function flattenText(text: Element, refer: Refer, platform: Platform): SVGElement[] {
  const lines: Line[] = [];
  let x = 0;
  let y = 0;
  let baseline = 0;
  /** The moves that wait for the next character. An inner element's replace an outer one's. */
  let moves: Partial<Record<'x' | 'y' | 'dx' | 'dy', number>> = {};
  let afterSpace = true;

  function write(data: string, parent: Element, style: CSSStyleDeclaration, dominant: string): void {
    const preserved = /^(pre$|pre-wrap|break-spaces|preserve)/.test(style.whiteSpace) || keepsSpaces(parent);
    let words = data.replace(/[\t\n\r]/g, ' ');
    if (!preserved) words = words.replace(/ +/g, ' ').replace(afterSpace ? /^ / : /^$/, '');
    if (!words) return;
    afterSpace = words.endsWith(' ');

    const { dx = 0, dy = 0 } = moves;
    const startsLine = moves.x !== undefined || !lines.length;
    x = (moves.x ?? x) + dx;
    y = (moves.y ?? y) + dy;
    moves = {};
    const before = baseline;
    baseline = y + baselineShift(style, dominant, platform);
    if (startsLine) lines.push({ x, y: baseline, ...alignmentOf(text, style), runs: [] });
    if (style.visibility !== 'visible' || !parseFloat(style.fontSize)) return;
    const nudge = startsLine ? {} : { dx: dx || undefined, dy: baseline - before || undefined };
    lines.at(-1)!.runs.push({
      text: casedAsShown(words, style),
      attributes: { ...nudge, ...fontOf(parent, style, platform), ...paintOf(style, refer, platform) },
    });
  }

  function visit(element: Element, inherited: string): void {
    const style = platform.styleOf(element);
    if (style.display === 'none') return;
    const dominant = style.dominantBaseline === 'auto' ? inherited : style.dominantBaseline;
    const outer = { ...moves };
    for (const name of ['x', 'y', 'dx', 'dy'] as const) {
      const move = platform.lengthOf(element, name);
      if (move !== undefined) moves[name] = move;
    }
    const waiting = moves;
    for (const child of element.childNodes) {
      if (isText(child)) write(child.data, element, style, dominant);
      else if (/^(tspan|a|textPath)$/.test(child.nodeName)) visit(child as Element, dominant);
    }
    // An empty span moves nothing.
    if (moves === waiting) moves = outer;
  }

  visit(text, 'auto');
  return writeLines(lines, platform);
}
