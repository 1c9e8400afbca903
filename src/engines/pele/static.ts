/** The pipeline as a site's build runs it: synchronously, with all optional code at hand, and with no DOM. */
import { atOnce } from '../../shared/async/slices.js';
import type { Context } from '../../shared/context.js';
import type { EngineChoice } from '../../shared/types.js';
import { narrowLayoutFor } from '../column/all.js';
import { chartMarkup } from '../column/charts.js';
import { readHeader, type Header } from '../header.js';
import { hasOwnChartCode } from '../loading/rare-code.js';
import type { Tag } from '../markup/tree.js';
import { ALL_MENDS } from '../mend/all.js';
import type { MendOptions } from '../mend/types.js';
import { warnOfGaps } from '../routing/gaps.js';
import { chooseEngine } from '../routing/rule.js';
import * as allTypes from './all-types.js';
import { entity } from './entities.js';
import { layOut } from './layout.js';
import { peleModel } from './markup.js';
import { registerType } from './registry.js';
import { withBackdrop } from './static-paint.js';

export interface StaticOptions {
  /** The width of the column that it is laid out for. */
  width: number;
  idPrefix: string;
  /** The engine that the element will be asked for. What only the other one draws gets a warning. */
  engine?: EngineChoice;
  reflow?: boolean;
  keepDirection?: boolean;
}

export interface StaticDrawing {
  tree: Tag;
  width: number;
  /** The size of the median label, in the drawing's own pixels. */
  labelSize: number;
}

function mendOptionsFor(context: Context): MendOptions {
  Object.values(allTypes).forEach(registerType);
  return { context, mends: ALL_MENDS, config: context.settings.mermaid.config };
}

/** Throws the `DiagramError` that drawing the text would, as far as Pele's parser can tell. */
export function parseStatic(text: string, context: Context): void {
  peleModel(readHeader(text), mendOptionsFor(context));
}

/** Pele's drawing, laid out as the element will lay it out, so that nothing moves when that takes over. */
export function drawStatic(header: Header, options: StaticOptions, context: Context): StaticDrawing {
  const mendOptions = mendOptionsFor(context);
  const chart = hasOwnChartCode(header.type.name) ? chartMarkup : undefined;
  const tools = { ...mendOptions, idPrefix: options.idPrefix, entity, chart, narrowLayoutFor };
  const { markup, labelSize } = atOnce(layOut(header, tools, options));
  const route = chooseEngine(header, options.engine ?? 'auto', mendOptions);
  if (route.engine === 'pele') warnOfGaps(route, context);
  return { tree: withBackdrop(markup, context), width: markup.width, labelSize };
}
