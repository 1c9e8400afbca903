/** Code that few diagrams need. The entry does not know of it, so it comes one round trip after the engine. */
import { lazy } from '../../shared/async/load.js';
import type { Raw } from './optional-code.js';

export const loadCharts = lazy(() => import('../column/charts.js'));
export const loadIconCode = lazy(() => import('../icons.js'));

export const hasOwnChartCode = (name: string): boolean =>
  /^(?:gantt|xychart|quadrantChart|sankey)$/.test(name);

export function mayHaveIcons({ text, type }: Raw): boolean {
  return /:fa-|icon"?\s*[:(]/.test(text) || (type.name === 'architecture' && /\([\w-]+:/.test(text));
}
