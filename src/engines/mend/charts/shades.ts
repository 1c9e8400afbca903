/** A colour of a series, moved some way towards the text's colour or the background's. */
export interface Shade {
  hue: number;
  towards: 'fg' | 'bg';
  share: number;
}

/**
 * The colour of a chart's item, counted from 0, given eight hues. Each further round is a new shade, and
 * starts from another hue, so that the last slice of a pie differs from the first, which it touches.
 */
export function shadeOf(index: number): Shade {
  const round = Math.floor(index / 8);
  return {
    hue: (index + round * 3) % 8,
    towards: round % 2 ? 'fg' : 'bg',
    share: round && 0.5 / Math.ceil(round / 2),
  };
}
