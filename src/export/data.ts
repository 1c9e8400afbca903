/** The formats that are not pictures. Each is fetched on first use. */
import { lazy } from '../shared/async/load.js';
import type { Drawing } from '../shared/types.js';
import type { TextOptions } from './text/index.js';

export const DATA_TYPES = { txt: 'text/plain;charset=utf-8', json: 'application/json' };

export type DataFormat = keyof typeof DATA_TYPES;

const loadText = lazy(() => import('./text/index.js'));
const loadGeometry = lazy(() => import('./geometry/index.js'));

export const isData = (format: string): format is DataFormat => format in DATA_TYPES;

/** For `txt`, the drawing has to be Pele's. */
export async function toData(format: DataFormat, drawing: Drawing, options: TextOptions): Promise<string> {
  if (format === 'txt') return (await loadText()).toText(drawing, options);
  return `${JSON.stringify(await (await loadGeometry()).toGeometry(drawing))}\n`;
}
