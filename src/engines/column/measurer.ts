import type { RenderOptions, TextMeasurer } from 'pele/core';

/** Large, so that a browser's rounding of each glyph to a pixel does not count. */
const SIZE = 64;
/** Pele's bits for a style. */
const [BOLD, ITALIC, MONO, SHIFTED] = [1, 2, 4, 8 | 16];

let context: OffscreenCanvasRenderingContext2D | null | undefined;

/**
 * Measures each word once, for every font size and line that it is tried in. Pele would measure each
 * line of each layout anew, which is most of their time. Undefined where there is no canvas.
 */
export function wordMeasurer({ fontFamily, fontFamilyMono }: RenderOptions): TextMeasurer | undefined {
  const canvas = (context ??= globalThis.OffscreenCanvas && new OffscreenCanvas(1, 1).getContext('2d'));
  if (!canvas) return undefined;
  const widths = new Map<string, number>();
  let current = -1;

  function widthOf(word: string, style: number): number {
    const key = `${style} ${word}`;
    if (!widths.has(key)) {
      const face = `${style & ITALIC ? 'italic ' : ''}${style & BOLD ? 'bold ' : ''}`;
      if (style !== current) canvas!.font = `${face}${SIZE}px ${style & MONO ? fontFamilyMono : fontFamily}`;
      current = style;
      widths.set(key, canvas!.measureText(word).width / SIZE);
    }
    return widths.get(key)!;
  }

  return {
    width(text, size, style) {
      let ems = 0;
      for (const word of text.match(/[ \u2e80-\u9fff]|[^ \u2e80-\u9fff]+/g) ?? [])
        ems += widthOf(word, style);
      return (ems * size) / (style & SHIFTED ? 1.2 : 1);
    },
  };
}
