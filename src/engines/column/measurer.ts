import type { RenderOptions, TextMeasurer } from 'pele/core';

/** Pele's bits for a style. */
const [BOLD, ITALIC, MONO, SHIFTED] = [1, 2, 4, 8 | 16];
/** More than any style, times the hundredths in which sizes may differ. */
const STYLES = 6400;
const WORD = /[ \u200b\u2e80-\u9fff]|[^ \u200b\u2e80-\u9fff]+/g;

let context: OffscreenCanvasRenderingContext2D | null | undefined;
/** The canvas's font. Diagrams share it, and take turns between their layouts. */
let current = '';

/**
 * Measures each word once for every line that it is tried in. Pele would measure each line of each
 * layout anew, which is most of their time. Undefined where there is no canvas.
 */
export function wordMeasurer({ fontFamily, fontFamilyMono }: RenderOptions): TextMeasurer | undefined {
  const canvas = (context ??= globalThis.OffscreenCanvas && new OffscreenCanvas(1, 1).getContext('2d'));
  if (!canvas) return undefined;
  const fonts = new Map<number, Map<string, number>>();
  // A web font may have arrived since it was set.
  current = '';

  function measured(word: string, size: number, style: number): number {
    const face = `${style & ITALIC ? 'italic ' : ''}${style & BOLD ? 'bold ' : ''}`;
    const font = `${face}${size / (style & SHIFTED ? 1.2 : 1)}px ${style & MONO ? fontFamilyMono : fontFamily}`;
    if (font !== current) canvas!.font = current = font;
    return canvas!.measureText(word).width;
  }

  /** Each size is measured apart: a font with optical sizes, such as Apple's, is tighter when it is large. */
  function width(text: string, size: number, style: number): number {
    const key = size * STYLES + style;
    const widths = fonts.get(key) ?? fonts.set(key, new Map()).get(key)!;
    let total = widths.get(text);
    if (total === undefined) {
      const words = text.match(WORD) ?? [];
      total = words[1]
        ? words.reduce((sum, word) => sum + width(word, size, style), 0)
        : measured(text, size, style);
      widths.set(text, total);
    }
    return total;
  }

  return { width };
}
