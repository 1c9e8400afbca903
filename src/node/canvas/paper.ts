/** The sheets of paper that a PDF can have. */
import type { Size } from '../../shared/geometry.js';

const inches = (width: number, height: number): Size => ({ width: width * 72, height: height * 72 });
const millimetres = (width: number, height: number): Size => inches(width / 25.4, height / 25.4);

/** In points. */
export const PAPERS = {
  Letter: inches(8.5, 11),
  Legal: inches(8.5, 14),
  Tabloid: inches(11, 17),
  Ledger: inches(17, 11),
  A0: millimetres(841, 1189),
  A1: millimetres(594, 841),
  A2: millimetres(420, 594),
  A3: millimetres(297, 420),
  A4: millimetres(210, 297),
  A5: millimetres(148, 210),
  A6: millimetres(105, 148),
};

export type Paper = keyof typeof PAPERS;
