import type { Context } from '../shared/context.js';
import { parseColor } from '../shared/css-color.js';
import { settings, type IconPack, type Loader, type MermaidApi } from '../shared/settings.js';
import type { Warn } from '../shared/warning.js';
import type { RenderOptions } from './types.js';

/** Having a Mermaid of its own tells the rule that chooses an engine that there may be types which Pele lacks. */
const load = (): Promise<MermaidApi> => import('mermaid-13') as never;

const loaderOf = (pack: IconPack | Loader<IconPack>): Loader<IconPack> =>
  typeof pack === 'function' ? pack : async () => pack;

/** The context of one call. Limits that it does not set are those of `configure()`. */
export function nodeContext(
  { limits, config, icons = {} }: Pick<RenderOptions, 'limits' | 'config' | 'icons'>,
  warn: Warn,
): Context {
  return {
    settings: {
      limits: { ...settings.limits, ...limits },
      mermaid: { config, load },
      icons: Object.fromEntries(Object.entries(icons).map(([prefix, pack]) => [prefix, loaderOf(pack)])),
      images: settings.images,
      revision: 0,
    },
    parseColor,
    warn,
  };
}
