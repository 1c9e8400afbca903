/** Pixels that fit on both A4 and Letter, within the usual margins. */
const PAGE = { width: 700, height: 900 };
/** Below this scale, labels are too small to read on paper. */
const SMALLEST_SCALE = 0.4;
const SPLIT_SCALE = 0.6;
/** Pixels of the drawing that two pages share, so that a label on the cut is whole on one of them. */
const OVERLAP = 60;

export interface Band {
  top: number;
  height: number;
}

/** The bands of a drawing that go on a page each: one, unless splitting is the only way to read it. */
export function bandsOf(width: number, height: number): Band[] {
  const across = PAGE.width / width;
  const down = PAGE.height / height;
  if (down >= SMALLEST_SCALE || across < down * 1.5) return [{ top: 0, height }];
  const count = Math.ceil((height - OVERLAP) / (PAGE.height / Math.min(across, SPLIT_SCALE) - OVERLAP));
  const step = (height - OVERLAP) / count;
  return Array.from({ length: count }, (_, i) => ({ top: i * step, height: step + OVERLAP }));
}
