import { schemeOf, toHex, type ParseColor } from '../../../shared/color.js';
import { RANKED } from '../../../shared/diagram-types.js';
import type { Context } from '../../../shared/context.js';
import type { MermaidConfig } from '../../../shared/settings.js';
import type { DrawRequest, Theme } from '../../../shared/types.js';
import { configValue, mergeConfig, type Header } from '../../header.js';
import { radarVariables, themeVariables } from './variables.js';

/** Narrower than this, Mermaid's charts crowd their labels; they are scaled down instead. */
const NARROWEST = { gantt: 760, xy: 520 };
const COLOR_VARIABLE = /(?:Color|Bkg|[Bb]ackground|Border)":|darkMode/;
const ASKS_FOR_LAYOUT = /\belk\b|\b(?:layout|algorithm)["']?\s*:/;
const DARK_BACKDROP = '#1b1d22';

/** Tags that a label has no use for, and that could ask for input or reach outside the diagram. */
const FORBIDDEN_TAGS =
  'style form input button select textarea dialog video audio source track map area marquee'.split(' ');
const FORBIDDEN_ATTRIBUTES = 'popover popovertarget autofocus id name'.split(' ');

/** Whether the diagram brings colours of its own, which were chosen for Mermaid's themes and not for ours. */
function hasOwnTheme({ config }: Header): boolean {
  const variables = JSON.stringify(configValue(config, 'themeVariables') ?? {});
  return configValue(config, 'theme') !== undefined || COLOR_VARIABLE.test(variables);
}

/** A background that suits a theme which is not ours, unless the page's own does. */
function backdropFor(
  name: string,
  { config }: Header,
  theme: Theme,
  parseColor: ParseColor,
): string | undefined {
  const given = parseColor(String(configValue(config, 'background')));
  if (given?.[3] === 1) return toHex(given);
  const isDark = name.includes('dark') || String(configValue(config, 'darkMode')) === 'true';
  if (schemeOf(parseColor(theme.colors.bg)!) === (isDark ? 'dark' : 'light')) return undefined;
  return isDark ? DARK_BACKDROP : '#ffffff';
}

function chartSize({ type }: Header, column: () => number): MermaidConfig {
  const atLeast = (narrowest: number): number => Math.max(column() || 800, narrowest);
  if (type.name === 'gantt') return { gantt: { useWidth: atLeast(NARROWEST.gantt) } };
  const width = type.name === 'xychart' && atLeast(NARROWEST.xy);
  return width ? { xyChart: { width, height: Math.min(500, Math.round(width * 0.7)) } } : {};
}

/** ELK, the default layout of Mermaid 12, is two thirds of its bytes. Most diagrams were written for dagre. */
function canDoWithoutElk({ text, type }: Header, site: MermaidConfig): boolean {
  const isLayered = type.is(RANKED) || type.name === 'requirement';
  return isLayered && !ASKS_FOR_LAYOUT.test(text + JSON.stringify(site));
}

/** Last in the merge and listed in `secure`, so that neither the site's config nor a diagram can change them. */
function safeguards({ limits, images }: Context['settings']): MermaidConfig {
  const fixed = {
    startOnLoad: false,
    securityLevel: 'strict',
    suppressErrorRendering: true,
    arrowMarkerAbsolute: false,
    maxTextSize: Infinity,
    maxEdges: Math.min(limits.edges, limits.mermaidEdges),
    dompurifyConfig: {
      ALLOW_DATA_ATTR: false,
      FORBID_TAGS: images ? FORBIDDEN_TAGS : [...FORBIDDEN_TAGS, 'img', 'image', 'feImage'],
      FORBID_ATTR: images ? FORBIDDEN_ATTRIBUTES : [...FORBIDDEN_ATTRIBUTES, 'style', 'background'],
    },
  };
  return { ...fixed, secure: ['secure', ...Object.keys(fixed)] };
}

/** What Mermaid is initialised with for one drawing. */
export function configFor(
  header: Header,
  { theme, width, engine, context: { settings, parseColor } }: DrawRequest,
): { config: MermaidConfig; backdrop?: string } {
  const site = mergeConfig(settings.mermaid.config, settings.mermaid[theme.scheme]);
  const ownTheme = hasOwnTheme(header);
  const ours = !ownTheme && (site.theme ?? 'base') === 'base';
  if (ownTheme) {
    delete site.theme;
    delete site.themeVariables;
  }
  const config = mergeConfig(
    // A fixed seed keeps a hand-drawn diagram the same in every scheme and every export.
    { handDrawnSeed: 1 },
    // Participants' links are in menus that only a script could open.
    { fontFamily: theme.font, sequence: { forceMenus: /^[ \t]*links?\s/m.test(header.body) } },
    ours
      ? {
          theme: 'base',
          themeVariables: {
            ...themeVariables(theme),
            ...(header.type.name === 'radar' && radarVariables(theme)),
          },
        }
      : {},
    chartSize(header, width),
    engine === 'auto' && !settings.mermaid.load && canDoWithoutElk(header, site) ? { layout: 'dagre' } : {},
    site,
    safeguards(settings),
  );
  return {
    config,
    backdrop: ours
      ? undefined
      : backdropFor(String(configValue(header.config, 'theme') ?? site.theme), header, theme, parseColor),
  };
}
