import { BLACK, contrast, mix, over, WHITE, type Rgba } from '../../shared/color.js';
import { ROOT_CLASS } from '../markup/names.js';
import { isHtml, isShape, type Reader } from './ruler.js';
import { CASING, isHatching, type Painted } from './survey.js';

type Channel = 'fill' | 'stroke' | 'color' | 'background-color';

const STEPS = 32;
const HATCHING_COVER = 0.9;

/** Reads the colours that elements are painted in, with every opacity above them folded into alpha. */
export class Inks {
  #areas = new Map<Element, Rgba | undefined>();
  #opacities = new Map<Element, number>();

  constructor(
    private readonly svg: SVGSVGElement,
    private readonly reader: Reader,
  ) {}

  of(element: Painted, channel: Channel): Rgba | undefined {
    const style = this.reader.styleOf(element);
    const paint = style.getPropertyValue(channel);
    const color = paint.startsWith('url') ? this.#gradient(paint) : this.reader.parseColor(paint);
    const alpha =
      (color?.[3] ?? 0) * Number(style.getPropertyValue(`${channel}-opacity`) || 1) * this.#opacity(element);
    return color && alpha > 0 ? [color[0], color[1], color[2], alpha] : undefined;
  }

  /** The element's fill or background, which lies behind whatever is painted later. */
  area(element: Painted): Rgba | undefined {
    if (!this.#areas.has(element)) this.#areas.set(element, this.#readArea(element));
    return this.#areas.get(element);
  }

  #readArea(element: Painted): Rgba | undefined {
    if (element.matches(CASING)) return this.of(element, 'stroke');
    if (!isHatching(element)) return this.of(element, isHtml(element) ? 'background-color' : 'fill');
    const color = this.of(element, 'stroke');
    return color && [color[0], color[1], color[2], color[3] * HATCHING_COVER];
  }

  /** The nearest opacity below 1 that applies to the element, and where it is set. */
  dimmerOf(element: Painted): [holder: Painted, property: string, value: number] | undefined {
    for (let holder = element; holder !== this.svg; holder = holder.parentElement!) {
      const own = isShape(element) ? 'stroke-opacity' : 'fill-opacity';
      for (const property of holder === element ? ['opacity', own] : ['opacity']) {
        const value =
          property === own
            ? Number(this.reader.styleOf(holder).getPropertyValue(own))
            : this.#authorsOpacity(holder);
        if (value < 1) return [holder, property, value];
      }
    }
    return undefined;
  }

  /** The colour halfway along a gradient. */
  #gradient(paint: string): Rgba | undefined {
    const stops = [
      ...(this.svg.getElementById(/#([^")]+)/.exec(paint)?.[1] ?? '')?.querySelectorAll('stop') ?? []),
    ];
    const [from, to] = [stops[0], stops.at(-1)].map(
      (stop) => stop && this.reader.parseColor(this.reader.styleOf(stop).stopColor),
    );
    return from && to && mix(from, to, 0.5);
  }

  /** The viewer and `steps` dim parts of a drawing with style sheets. In Pele's drawings, the author's styles are the inline ones. */
  #authorsOpacity(element: Element): number {
    if (!this.svg.matches(`.${ROOT_CLASS}`)) return Number(this.reader.styleOf(element).opacity);
    return Number(
      (element as Painted).style.getPropertyValue('opacity') || (element.getAttribute('opacity') ?? 1),
    );
  }

  #opacity(element: Element | null): number {
    if (!element || element === this.svg) return 1;
    if (!this.#opacities.has(element)) {
      this.#opacities.set(element, this.#authorsOpacity(element) * this.#opacity(element.parentElement));
    }
    return this.#opacities.get(element)!;
  }
}

/** The lowest contrast of an ink, which may be see-through, with any of the backgrounds. */
export function worstContrast(ink: Rgba, backgrounds: Rgba[]): number {
  return Math.min(...backgrounds.map((background) => contrast(over(ink, background), background)));
}

/**
 * The nearest lighter or darker shade that reaches the ratio on every background. Where there is
 * none, the one that reaches it on most of them.
 */
export function nearestShade(ink: Rgba, backgrounds: Rgba[], ratio: number): Rgba {
  const score = (shade: Rgba): number =>
    backgrounds.reduce(
      (sum, background) => sum + Math.min(1, contrast(over(shade, background), background) / ratio) ** 4,
      0,
    );
  let best = { shade: ink, score: score(ink) };
  for (let step = 1; step <= STEPS && best.score < backgrounds.length; step++) {
    for (const pole of [WHITE, BLACK]) {
      const shade = withAlpha(mix(ink, pole, step / STEPS), ink[3]);
      const candidate = { shade, score: score(shade) };
      if (candidate.score > best.score) best = candidate;
    }
  }
  return best.shade;
}

export function withAlpha([r, g, b]: Rgba, alpha: number): Rgba {
  return [r, g, b, alpha];
}
