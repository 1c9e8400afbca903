import type { DrawRequest } from '../../shared/types.js';
import { configValue, type Header } from '../header.js';

/** Charts are laid out for the room there is. Graphs keep their layout and are scaled, unless `reflow` is set. */
const CHARTS = /^(?:gantt|xychart|sankey|treemap|pie|radar|quadrant)/;

/** The width to lay out for, or 0 where the width plays no part. */
export function layoutWidth(
  header: Header,
  { width, reflow }: Pick<DrawRequest, 'width' | 'reflow'>,
): number {
  return reflow || CHARTS.test(header.keyword) ? width() : 0;
}

/** A directive that lets a gantt or xy chart take the whole width, unless its author gave one. */
export function widthDirective(header: Header, width: number): string {
  const [section, key] = header.keyword === 'gantt' ? ['gantt', 'useWidth'] : ['xyChart', 'width'];
  const applies = width > 700 && /^(?:gantt|xychart)/.test(header.keyword) && !configValue(header, key);
  return applies ? `\n%%{init: {"${section}": {"${key}": ${width}}}}%%` : '';
}
