import { CHART } from '../../shared/diagram-types.js';
import type { DrawRequest } from '../../shared/types.js';
import { configValue, type Header } from '../header.js';

/** The width to lay out for, or 0 for a graph, which keeps its layout and is scaled unless `reflow` is set. */
export function layoutWidth(
  header: Header,
  { width, reflow }: Pick<DrawRequest, 'width' | 'reflow'>,
): number {
  return reflow || header.type.is(CHART) ? width() : 0;
}

/** A directive that lets a gantt or xy chart take the whole width, unless its author gave one. */
export function widthDirective(header: Header, width: number): string {
  const [section, key] = header.keyword === 'gantt' ? ['gantt', 'useWidth'] : ['xyChart', 'width'];
  const applies =
    width > 700 && /^(?:gantt|xychart)/.test(header.keyword) && !configValue(header.config, key);
  return applies ? `\n%%{init: {"${section}": {"${key}": ${width}}}}%%` : '';
}
