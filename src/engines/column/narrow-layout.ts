/** Lays a diagram out for its column, where shrinking alone would leave the labels too small. It needs no DOM. */
import { awaited, type Work } from '../../shared/async/slices.js';
import type { DiagramType } from '../../shared/diagram-types.js';
import type { Size } from '../../shared/geometry.js';
import { warningsFrom } from '../../shared/warning.js';
import type { Header } from '../header.js';
import type { PeleMarkup, PeleTools } from '../pele/markup.js';
import { READABLE, TURNING_WIDTH } from './cramped.js';
import { sizeIn } from './label-size.js';
import type { Column } from './readable.js';

export interface FitRequest {
  header: Header;
  tools: PeleTools;
  /** The diagram as Pele draws it in a column of unlimited width. A layout must not change it. */
  natural: PeleMarkup;
  column: Column;
}

/** Returns `request.natural` if it finds nothing better. */
export type NarrowLayout = (request: FitRequest) => Work<PeleMarkup>;

const warning = warningsFrom({
  'narrow-layout': 'A diagram could not be laid out for its column, and is scaled down instead: {cause}',
});

/** Whether a drawing in its natural layout should be laid out again for a column of `width`. */
export function isCramped(natural: Size, labelSize: number, width: number, reflow: boolean): boolean {
  const overflows = width > 0 && natural.width > width;
  return overflows && ((reflow && width < TURNING_WIDTH) || (labelSize * width) / natural.width < READABLE);
}

/** A layout that fails, or whose code cannot be fetched, costs a warning and leaves the natural drawing. */
export function* fitToColumn(
  request: FitRequest,
  layoutFor: (type: DiagramType) => NarrowLayout | Promise<NarrowLayout>,
): Work<PeleMarkup> {
  const { natural, column } = request;
  try {
    const layOut = yield* awaited(layoutFor(request.header.type));
    const narrow = yield* layOut(request);
    // A narrow layout is taller, and a limit on the height may shrink it further than the width shrinks the other.
    const isLost = narrow.height > column.height && sizeIn(narrow, column) < sizeIn(natural, column);
    return isLost && !column.reflow ? natural : narrow;
  } catch (error) {
    request.tools.context.warn(warning('narrow-layout', { cause: String(error) }));
    return natural;
  }
}
