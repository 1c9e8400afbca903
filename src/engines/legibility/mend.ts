import { over, parseColor, schemeOf, toHex, type Rgba } from '../../shared/color.js';
import type { Colors } from '../../shared/types.js';
import { isAmong, type Authored } from './authored.js';
import { Inks, nearestShade, worstContrast, type Channel } from './ink.js';
import type { Mark, Painted, Survey } from './survey.js';

export interface Change {
  element: Painted;
  channel: Channel;
  color: string;
}

const TEXT_RATIO = 4.5;
const LINE_RATIO = 3;
/** Mended colours aim past the ratio, since thin strokes are softened by antialiasing. */
const MARGIN = 1.15;
/** From this alpha up, a fill hides what is under it well enough to make a pair with its text. */
const SOLID = 0.85;
/** Lines that carry meaning, as against grid lines, which are faint on purpose. */
const CONNECTOR =
  '[marker-end], [marker-start], .pele-edge, .pele-edge > *, .flowchart-link, .relation, .transition, .edge';

/** Works out the changes of colour that make every text and line stand out from what is behind it. */
export class Mender {
  #inks: Inks;
  #page: Rgba;

  constructor(
    svg: SVGSVGElement,
    private readonly authored: Authored,
    private readonly colors: Pick<Colors, 'bg' | 'fg'>,
  ) {
    this.#inks = new Inks(svg);
    this.#page = parseColor(colors.bg)!;
  }

  changes({ texts, strokes }: Survey): Change[] {
    return [
      ...texts.flatMap((mark) => this.#mendText(mark)),
      ...strokes.flatMap((mark) => this.#mendStroke(mark)),
    ];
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

  #mendText(mark: Mark): Change[] {
    const { element } = mark;
    const channel = element instanceof HTMLElement ? 'color' : 'fill';
    const ink = this.#inks.of(element, channel);
    const { backgrounds, allAuthored } = this.#backgrounds(mark);
    if (!ink || worstContrast(ink, backgrounds) >= TEXT_RATIO) return [];
    if (allAuthored && isAmong(this.authored.inks, ink)) return [];

    // Grey text turns to one of the theme's own two colours; coloured text keeps its hue.
    const isGrey = Math.max(ink[0], ink[1], ink[2]) - Math.min(ink[0], ink[1], ink[2]) < 32;
    const themed = [this.colors.fg, this.colors.bg].find((hex) => {
      const [r, g, b] = parseColor(hex)!;
      return isGrey && worstContrast([r, g, b, ink[3]], backgrounds) >= TEXT_RATIO * MARGIN;
    });
    const color = themed ?? toHex(nearestShade(ink, backgrounds, TEXT_RATIO * MARGIN));
    const icons = [
      ...(element.closest('text')?.parentElement?.querySelectorAll<SVGElement>(':scope > .pele-icon') ?? []),
    ];
    return [
      { element, channel, color },
      ...icons.map((icon): Change => ({ element: icon, channel: 'color', color })),
    ];
  }

  #mendStroke(mark: Mark): Change[] {
    const { element } = mark;
    const ink = this.#inks.of(element, 'stroke');
    const { backgrounds, allAuthored, someAuthored } = this.#backgrounds(mark);
    if (!ink || !backgrounds.length || !parseFloat(getComputedStyle(element).strokeWidth)) return [];
    if (worstContrast(ink, backgrounds) >= LINE_RATIO) return [];

    const fill = element.localName === 'line' ? undefined : this.#inks.of(element, 'fill');
    if (isAmong(this.authored.all, ink)) {
      // On a light page the author saw just this.
      if (allAuthored || this.#isAuthorsSolid(fill) || schemeOf(this.#page) === 'light') return [];
    } else if (!element.matches(CONNECTOR) && !(someAuthored && !fill)) return [];

    const color = toHex(nearestShade(ink, backgrounds, LINE_RATIO * MARGIN));
    const solidHead = fill && toHex(fill) === toHex(ink) ? [element] : [];
    const heads = element.parentElement!.matches('.pele-edge')
      ? ([...element.parentElement!.children] as Painted[])
      : solidHead;
    return [
      { element, channel: 'stroke', color },
      ...heads
        .filter(
          (head) =>
            toHex(this.#inks.of(head, 'fill') ?? this.#page) === toHex(ink) &&
            getComputedStyle(head).fill !== 'none',
        )
        .map((head): Change => ({ element: head, channel: 'fill', color })),
    ];
  }
}
