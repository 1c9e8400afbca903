import { contrast, over, schemeOf, toHex, type Rgba } from '../../shared/color.js';
import type { Colors } from '../../shared/types.js';
import { selector } from '../markup/names.js';
import { isAmong, type Authored } from './authored.js';
import { Inks, nearestShade, withAlpha, worstContrast } from './ink.js';
import { isHtml, type Reader } from './ruler.js';
import type { Mark, Painted } from './survey.js';

export type Change = [element: Painted, property: string, value: string];

const TEXT_RATIO = 4.5;
const LINE_RATIO = 3;
/** An adjusted colour gets a little more contrast than is required, since thin strokes are softened by antialiasing. */
const MARGIN = 1.1;
/** A fill of this alpha or more counts as the background of its text, whatever lies under it. */
const SOLID = 0.85;
/** Contrast ratios with a dark page. A see-through fill above `MUDDY` is made more transparent, down to `TINT`. */
const MUDDY = 1.6;
const TINT = 1.3;
const EDGE = selector('edge');
/** Lines that carry meaning, as against grid lines, which are faint on purpose. */
const CONNECTOR = `[marker-end], [marker-start], ${EDGE}, ${EDGE} > *, .flowchart-link, .relation, .transition, .edge`;

const isGrey = ([r, g, b]: Rgba): boolean => Math.max(r, g, b) - Math.min(r, g, b) < 32;

/** Works out the changes that make a text or a line stand out from what is behind it. */
export class Adjuster {
  #inks: Inks;
  #page: Rgba;
  /** Faint lines and dimmed nodes are left alone on a light page, where the author has seen them. */
  #isDark: boolean;

  constructor(
    svg: SVGSVGElement,
    private readonly authored: Authored,
    private readonly colors: Pick<Colors, 'bg' | 'fg'>,
    private readonly reader: Reader,
  ) {
    this.#inks = new Inks(svg, reader);
    this.#page = reader.parseColor(colors.bg)!;
    this.#isDark = schemeOf(this.#page) === 'dark';
  }

  /** A pale, see-through fill is a tint on white, but on black a mid grey that nothing shows on. */
  fill(element: Painted): Change[] {
    const fill = this.#isDark && this.#inks.of(element, 'fill');
    if (!fill || fill[3] >= SOLID || !isAmong(this.authored.all, fill)) return [];
    const standsOut = (alpha: number): number =>
      contrast(over(withAlpha(fill, alpha), this.#page), this.#page);
    if (standsOut(1) < 8 || standsOut(fill[3]) < MUDDY) return [];
    let share = 1;
    while (standsOut(fill[3] * share) > TINT) share *= 0.9;
    return [[element, 'fill-opacity', String(Number(this.reader.styleOf(element).fillOpacity) * share)]];
  }

  text(mark: Mark): Change[] {
    const { element } = mark;
    const channel = isHtml(element) ? 'color' : 'fill';
    const ink = this.#inks.of(element, channel);
    const { backgrounds, allAuthored } = this.#backgrounds(mark);
    if (!ink || worstContrast(ink, backgrounds) >= TEXT_RATIO) return [];
    if (allAuthored && isAmong(this.authored.inks, ink)) return [];

    // Grey text turns to one of the theme's own two colours; coloured text keeps its hue.
    const themed = [this.colors.fg, this.colors.bg].map((hex) =>
      withAlpha(this.reader.parseColor(hex)!, ink[3]),
    );
    const start =
      themed.find((color) => isGrey(ink) && worstContrast(color, backgrounds) >= TEXT_RATIO) ?? ink;
    const { color, undimmed } = this.#strengthen(element, start, backgrounds, TEXT_RATIO);
    const icons =
      element.closest('text')?.parentElement?.querySelectorAll<SVGElement>(`:scope > ${selector('icon')}`) ??
      [];
    return [
      [element, channel, color],
      ...undimmed,
      ...[...icons].map((icon): Change => [icon, 'color', color]),
    ];
  }

  /** A dark casing looks heavy on a pale fill, so it is removed if some shade of the line is readable without it. */
  stroke(mark: Mark): Change[] {
    const { element, casings = [] } = mark;
    const ink = casings[0] && this.#inks.of(element, 'stroke');
    if (!ink) return this.#line(mark);
    const { backgrounds } = this.#backgrounds(mark);
    const best = nearestShade(withAlpha(ink, 1), backgrounds, LINE_RATIO * MARGIN);
    return this.#isDark && worstContrast(best, backgrounds) >= LINE_RATIO * MARGIN
      ? [...this.#line(mark), ...casings.map((casing): Change => [casing, 'display', 'none'])]
      : this.#line({ element, behind: [casings.slice(0, 1)] });
  }

  #line(mark: Mark): Change[] {
    const { element } = mark;
    const ink = this.#inks.of(element, 'stroke');
    const { backgrounds, allAuthored, someAuthored } = this.#backgrounds(mark);
    if (!ink || worstContrast(ink, backgrounds) >= LINE_RATIO) return [];
    if (!parseFloat(this.reader.styleOf(element).strokeWidth)) return [];

    const fill = element.localName === 'line' ? undefined : this.#inks.of(element, 'fill');
    const stays = isAmong(this.authored.all, ink)
      ? allAuthored || this.#isAuthorsSolid(fill) || !this.#isDark
      : !element.matches(CONNECTOR) && !(someAuthored && !fill);
    if (stays) return [];

    const { color, undimmed } = this.#strengthen(element, ink, backgrounds, LINE_RATIO);
    const edge = element.parentElement!;
    const heads = (edge.matches(EDGE) ? ([...edge.children] as Painted[]) : [element]).filter((head) => {
      const headFill = this.#inks.of(head, 'fill');
      return headFill && toHex(headFill) === toHex(ink);
    });
    return [[element, 'stroke', color], ...undimmed, ...heads.map((head): Change => [head, 'fill', color])];
  }

  /** The nearest shade that has enough contrast. If the colour is too transparent for that, it is made more opaque. */
  #strengthen(
    element: Painted,
    ink: Rgba,
    backgrounds: Rgba[],
    ratio: number,
  ): { color: string; undimmed: Change[] } {
    let shade = nearestShade(ink, backgrounds, ratio * MARGIN);
    while (this.#isDark && shade[3] < 1 && worstContrast(shade, backgrounds) < ratio * MARGIN) {
      shade = nearestShade(withAlpha(ink, Math.min(1, shade[3] + 0.05)), backgrounds, ratio * MARGIN);
    }
    const dimmer = shade[3] > ink[3] && this.#inks.dimmerOf(element);
    if (!dimmer) return { color: toHex(shade), undimmed: [] };
    const [holder, property, value] = dimmer;
    return {
      color: toHex(shade),
      undimmed: [[holder, property, String(Math.min(1, (value * shade[3]) / ink[3]))]],
    };
  }

  #isAuthorsSolid(fill: Rgba | undefined): boolean {
    return !!fill && fill[3] >= SOLID && isAmong(this.authored.all, fill);
  }

  #backgrounds({ behind }: Mark): { backgrounds: Rgba[]; allAuthored: boolean; someAuthored: boolean } {
    const stacks = behind.map((shapes) =>
      shapes.map((shape) => this.#inks.area(shape)).filter((fill) => fill !== undefined),
    );
    return {
      backgrounds: stacks.map((fills) => fills.reduce((below, fill) => over(fill, below), this.#page)),
      allAuthored: stacks.every((fills) => this.#isAuthorsSolid(fills.at(-1))),
      someAuthored: stacks.flat().some((fill) => isAmong(this.authored.all, fill)),
    };
  }
}
