import type { RenderOptions, TextMeasurer } from 'pele/core';

/** Pele's bits for a style. */
const [BOLD, ITALIC, MONO, SHIFTED] = [1, 2, 4, 8 | 16];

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
  const widths = new Map<string, number>();
  // A web font may have arrived since it was set.
  current = '';

  /** Each size is measured apart: a font with optical sizes, such as Apple's, is tighter when it is large. */
  function widthOf(word: string, size: number, style: number): number {
    const key = `${size} ${style} ${word}`;
    if (!widths.has(key)) {
      const face = `${style & ITALIC ? 'italic ' : ''}${style & BOLD ? 'bold ' : ''}`;
      const font = `${face}${size / (style & SHIFTED ? 1.2 : 1)}px ${style & MONO ? fontFamilyMono : fontFamily}`;
      if (font !== current) canvas!.font = current = font;
      widths.set(key, canvas!.measureText(word).width);
    }
    return widths.get(key)!;
  }

  return {
    width(text, size, style) {
      let width = 0;
      for (const word of text.match(/[ \u2e80-\u9fff]|[^ \u2e80-\u9fff]+/g) ?? [])
        width += widthOf(word, size, style);
      return width;
    },
  };
}
