import { BLACK, contrast, mix, over, parseColor, WHITE, type Rgba } from '../../shared/color.js';
import { isHatching, type Painted } from './survey.js';

export type Channel = 'fill' | 'stroke' | 'color' | 'background-color';

const HATCHING_COVER = 0.8;

/** Reads the colours that elements are painted in, with every opacity above them folded into alpha. */
export class Inks {
  #opacities = new Map<Element, number>();

  constructor(private readonly svg: SVGSVGElement) {}

  of(element: Painted, channel: Channel): Rgba | undefined {
    const style = getComputedStyle(element);
    const color = parseColor(style.getPropertyValue(channel));
    const alpha =
      (color?.[3] ?? 0) * Number(style.getPropertyValue(`${channel}-opacity`) || 1) * this.#opacity(element);
    return color && alpha > 0 ? [color[0], color[1], color[2], alpha] : undefined;
  }

  area(element: Painted): Rgba | undefined {
    if (!isHatching(element))
      return this.of(element, element instanceof HTMLElement ? 'background-color' : 'fill');
    const color = this.of(element, 'stroke');
    return color && [color[0], color[1], color[2], color[3] * HATCHING_COVER];
  }

  #opacity(element: Element | null): number {
    if (!element || element === this.svg) return 1;
    if (!this.#opacities.has(element)) {
      this.#opacities.set(
        element,
        Number(getComputedStyle(element).opacity) * this.#opacity(element.parentElement),
      );
    }
    return this.#opacities.get(element)!;
  }
}

/** The lowest contrast of an ink, which may be see-through, with any of the backgrounds. */
export function worstContrast(ink: Rgba, backgrounds: Rgba[]): number {
  return Math.min(...backgrounds.map((background) => contrast(over(ink, background), background)));
}

/** The nearest lighter or darker shade that reaches the ratio on every background, or else the best there is. */
export function nearestShade(ink: Rgba, backgrounds: Rgba[], ratio: number): Rgba {
  let best = ink;
  for (let step = 1; step <= 50; step++) {
    for (const pole of [WHITE, BLACK]) {
      const [r, g, b] = mix(ink, pole, step / 50);
      const shade: Rgba = [r, g, b, ink[3]];
      if (worstContrast(shade, backgrounds) > worstContrast(best, backgrounds)) best = shade;
    }
    if (worstContrast(best, backgrounds) >= ratio) break;
  }
  return best;
}
