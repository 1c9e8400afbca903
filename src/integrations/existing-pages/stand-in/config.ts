/** The config that a page gives to `initialize()`, as a layer beside what it gives to `configure()`. */
import { configure } from '../../../element/configure.js';
import { settings, type MermaidConfig } from '../../../shared/settings.js';

/** The themes that sites pick to match their light and dark modes, which the element follows by itself. */
const PLAIN_THEME = /^(default|dark|neutral)$/;
/** MkDocs Material and Quarto pass CSS whose one purpose is the same. */
const FOLLOWS_PAGE = /var\(--(md-)?mermaid-/;

export const defaultConfig: MermaidConfig = {
  theme: 'default',
  startOnLoad: true,
  securityLevel: 'strict',
  secure: [],
  themeVariables: {},
  flowchart: {},
  sequence: {},
  gantt: {},
};

/** Undefined until the page has called `initialize()`. */
export let initialized: MermaidConfig | undefined;
let configured: MermaidConfig | undefined;
let handedOn: MermaidConfig | undefined;
/** Whether the engine is Mermaid only because of the page's config. */
let hasSwitched: unknown;

export function layered(under: MermaidConfig | undefined, over: MermaidConfig | undefined): MermaidConfig {
  const merged = { ...under };
  for (const [key, value] of Object.entries(over ?? {}))
    if (key !== '__proto__')
      merged[key] =
        value?.constructor === Object ? layered(merged[key] as MermaidConfig, value as MermaidConfig) : value;
  return merged;
}

export const getConfig = (): MermaidConfig => layered(defaultConfig, initialized);

/** Where the two calls disagree, the later one wins. */
function handOn(change?: Event): void {
  const { config } = settings.mermaid;
  if (config !== handedOn) configured = config;
  else if (change) return;
  const page = { ...initialized };
  if (PLAIN_THEME.test(`${page.theme}`)) delete page.theme;
  if (FOLLOWS_PAGE.test(`${page.themeCSS}`)) delete page.themeCSS;
  const next = change ? layered(page, configured) : layered(configured, page);
  // Many pages initialise before each drawing, and a change redraws every diagram.
  if (JSON.stringify(next) === JSON.stringify(config)) return;
  // The page was written for these, and only Mermaid can honour them.
  const engine = hasSwitched && settings.engine === 'mermaid' ? 'auto' : settings.engine;
  hasSwitched = engine === 'auto' && (page.themeCSS || page.look || page.layout);
  configure({ mermaid: { config: (handedOn = next) }, engine: hasSwitched ? 'mermaid' : engine });
}

export function setConfig(config?: MermaidConfig): void {
  initialized = layered({}, config);
  const { maxEdges: edges, maxTextSize: characters } = initialized as Record<string, number>;
  // Mermaid has no limit on nodes, so a page that allows the edges has allowed their ends.
  if (edges) Object.assign(settings.limits, { edges, mermaidEdges: edges, mermaidNodes: edges * 2 + 500 });
  if (characters) Object.assign(settings.limits, { characters, mermaidCharacters: characters });
  settings.changes.addEventListener('change', handOn);
  handOn();
}
