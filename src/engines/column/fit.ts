/** The earlier form of `fitToColumn`, until its callers have moved to narrow-layout.ts. */
import type { Work } from '../../shared/async/slices.js';
import type { Size } from '../../shared/geometry.js';
import type { Header } from '../header.js';
import type { PeleMarkup, PeleTools } from '../pele/markup.js';
import tighterPele from './tighter-pele.js';

export const fitToColumn = (
  header: Header,
  tools: PeleTools,
  natural: PeleMarkup,
  size: Size,
  reflow = false,
): Work<PeleMarkup> => tighterPele({ header, tools, natural, column: { ...size, reflow } });
