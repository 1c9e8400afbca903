/** Lays a diagram out for a column. It needs no DOM: a page, a site's build and Node all come this way. */
import type { Work } from '../../shared/async/slices.js';
import { CHART, type DiagramType } from '../../shared/diagram-types.js';
import type { chartMarkup } from '../column/charts.js';
import { labelSizeOf } from '../column/label-size.js';
import { fitToColumn, type NarrowLayout, isCramped } from '../column/narrow-layout.js';
import { scrolls } from '../column/scrolls.js';
import type { Header } from '../header.js';
import { checkLimits } from '../limits.js';
import { finished, peleMarkup, type PeleMarkup, type PeleTools } from './markup.js';

/** Pele's tools, and the optional code for narrow columns. */
export interface LayoutTools extends PeleTools {
  chart?: typeof chartMarkup;
  /** Called only if the diagram is too wide. Without it, a diagram keeps its layout in any column. */
  narrowLayoutFor?: (type: DiagramType) => NarrowLayout | Promise<NarrowLayout>;
}

export interface ColumnRequest {
  /** Pixels, or 0 for a column with no limit. */
  width: number;
  /** The greatest height that the page allows. Asking may lay the page out. */
  height?(): number;
  reflow?: boolean;
  keepDirection?: boolean;
}

export interface Layout {
  markup: PeleMarkup;
  /** The size of the median label, in the drawing's own pixels. */
  labelSize: number;
  /** Whether a column of this width is sure to get the same markup. */
  suitsWidth(width: number): boolean;
}

/** Throws a `DiagramError` whose line is counted in the header's text. The type must be registered. */
export function* layOut(header: Header, tools: LayoutTools, column: ColumnRequest): Work<Layout> {
  checkLimits(header, 'pele', tools.context.settings.limits);
  const { width } = column;
  // A diagram that scrolls can be read as it is.
  const keepDirection = column.keepDirection || (!column.reflow && scrolls(header, tools.config));
  const isChart = header.type.is(CHART);
  const reflow = !!column.reflow && !keepDirection && !isChart;
  const natural =
    tools.chart?.(header, tools, width) ?? peleMarkup(header, tools, { maxWidth: isChart ? width : 0 });
  yield;
  const size = { width: natural.width, height: natural.height };
  const labelSize = labelSizeOf(natural);
  const isTooWide = (available: number): boolean => isCramped(size, labelSize, available, reflow);

  const markup =
    !tools.narrowLayoutFor || !isTooWide(width)
      ? natural
      : yield* fitToColumn(
          {
            header,
            tools,
            natural,
            column: { width, height: column.height?.() ?? Infinity, reflow, keepDirection },
          },
          tools.narrowLayoutFor,
        );
  const isNatural = markup === natural && !isChart;
  return {
    markup: finished(header, tools, markup),
    labelSize: labelSizeOf(markup),
    suitsWidth: (next) => isNatural && !isTooWide(next),
  };
}
