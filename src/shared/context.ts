import { parseColor, type ParseColor } from './color.js';
import { settings, type Settings } from './settings.js';
import { type Warn } from './warning.js';
import { warnOnConsole } from './console.js';

/**
 * What the host of a drawing (a page, a site's build or `render()` in Node) hands to the code that
 * reads, draws and exports a diagram. That code takes these from here, and never from a global.
 */
export interface Context {
  settings: Pick<Settings, 'mermaid' | 'icons' | 'limits' | 'images' | 'revision'>;
  /** Reads any absolute CSS colour. */
  parseColor: ParseColor;
  warn: Warn;
}

/** A page has the settings of `configure()`, and warns on the console. */
export const pageContext = (firstLine?: number): Context => ({
  settings,
  parseColor,
  warn: (warning) => warnOnConsole(warning, firstLine),
});
