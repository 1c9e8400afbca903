import type { strings as folding } from '../engines/fold/strings.js';
import type { strings as mermaid } from '../engines/mermaid/strings.js';
import type { strings as engines } from '../engines/strings.js';
import type { strings as exporting } from '../export/strings.js';
import type { strings as textArt } from '../export/text/strings.js';
import type { strings as loading } from '../shared/async/load.js';
import type { strings as names } from '../shared/name/strings.js';
import {
  settings,
  type IconPack,
  type Limits,
  type Loader,
  type MermaidSettings,
} from '../shared/settings.js';
import type { EngineChoice } from '../shared/types.js';
import { warnOnConsole } from '../shared/console.js';
import type { strings as languages } from '../source/languages/strings.js';
import type { strings as repairs } from '../source/repair/strings.js';
import type { strings as source } from '../source/strings.js';
import type { strings as steps } from '../steps/strings.js';
import type { strings as viewer } from '../viewer/strings.js';
import type { strings as element } from './frame/strings.js';
import type { strings as navigation } from './navigation/strings.js';
import type { strings as toolbar } from './toolbar/strings.js';

/** Every string that a reader sees or hears. `{names}` in a string are filled in. */
export type Strings = Record<
  keyof (typeof element &
    typeof names &
    typeof toolbar &
    typeof navigation &
    typeof engines &
    typeof mermaid &
    typeof folding &
    typeof repairs &
    typeof textArt &
    typeof source &
    typeof languages &
    typeof viewer &
    typeof steps &
    typeof exporting &
    typeof loading),
  string
>;

export interface ConfigureOptions {
  /** The engine for diagrams with no `engine` attribute. */
  engine?: EngineChoice;
  /** Mermaid's config, a loader for the site's own Mermaid, and its plug-ins. */
  mermaid?: MermaidSettings;
  /** Loaders of Iconify packs, by the prefix that diagrams use. */
  icons?: Record<string, Loader<IconPack>>;
  /** How much work a diagram may ask for. */
  limits?: Partial<Limits>;
  /** `false` keeps diagrams from loading images. */
  images?: boolean;
  /** `true` keeps every diagram from being turned or stacked to fit its column, as `keep-direction` does for one. */
  keepDirection?: boolean;
  /** Replacements for the built-in English strings. */
  strings?: Partial<Strings>;
}

const warn = (message: string): void => warnOnConsole({ message });

/** Sets what only the site's owner decides. Calls add up, and diagrams on show follow them. */
export function configure({
  engine,
  mermaid,
  icons,
  limits = {},
  images,
  keepDirection,
  strings,
  ...unknown
}: ConfigureOptions): void {
  for (const name in unknown) warn(`configure() has no option "${name}".`);
  if (engine && /^(auto|pele|mermaid)$/.test(engine)) settings.engine = engine;
  else if (engine) warn(`configure(): engine is "auto", "pele" or "mermaid", not "${engine}".`);
  for (const [name, value] of Object.entries(limits)) {
    if (name in settings.limits && value > 0) settings.limits[name as keyof Limits] = value;
    else warn(`configure(): limits.${name} is not a known limit with a value above 0.`);
  }
  settings.images = images ?? settings.images;
  settings.keepDirection = keepDirection ?? settings.keepDirection;
  Object.assign(settings.mermaid, mermaid);
  Object.assign(settings.icons, icons);
  Object.assign(settings.strings, strings);
  if (mermaid || icons || images !== undefined || Object.keys(limits).length) settings.revision++;
  settings.changes.dispatchEvent(new Event('change'));
}
