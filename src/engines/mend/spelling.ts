/** For `--fix`: the spelling with which Mermaid, on any site, draws text that it would otherwise lose in silence. */
import type { Context } from '../../shared/context.js';
import { readHeader } from '../header.js';
import { ganttNames } from './charts/gantt.js';
import { commonText } from './common-text.js';
import { numericEntities } from './labels/entities.js';
import { paths } from './labels/paths.js';
import syntax from './syntax/index.js';

const mends = [numericEntities, paths, ...syntax, ganttNames];

/** Every statement stays on its line. Text that loses nothing, or has this spelling already, is not changed. */
export const standardSpelling = (text: string, context: Context): string =>
  commonText(readHeader(text), { context, mends });
