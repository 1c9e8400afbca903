/** Answers the calls that pages make to Mermaid's own script. All that can wait is in `drawing.ts`. */
import { configure } from '../../../element/configure.js';
import { KEYWORDS } from '../../../shared/diagram-types.js';
import { openingLines, readHead } from '../../../shared/head.js';
import { lazy } from '../../../shared/async/load.js';
import { settings, type MermaidConfig } from '../../../shared/settings.js';
import { enhance } from '../enhance.js';
import { defaultConfig, getConfig, initialized, layered, setConfig } from './config.js';
import type {
  ErrorHandler,
  RunPlan,
  NamedPack,
  ParseResult,
  RenderCallback,
  RenderResult,
  RunOptions,
} from './types.js';

const load = lazy(() => import('./drawing.js'));
let watch: AbortController | undefined;
let started: Promise<void> | undefined;

/** A page that turns `startOnLoad` off draws for itself, and its blocks are left to it. */
const startsOnLoad = (): unknown => mermaid.startOnLoad && getConfig().startOnLoad;

function initialize(config?: MermaidConfig): void {
  setConfig(config);
  if (!startsOnLoad()) watch?.abort();
}

async function run(options: RunPlan = {}): Promise<void> {
  const blocks = Array.from(options.nodes ?? document.querySelectorAll(options.querySelector ?? '.mermaid'))
    // A tag has had the mark since its upgrade, which the page knows nothing of.
    .filter((block) => !block.getAttribute('data-processed') || block.matches('mermaid-diagram'));
  for (const block of blocks) block.setAttribute('data-processed', 'true');
  if (blocks[0]) await (await load()).run(mermaid, blocks as HTMLElement[], options);
}

const render = async (id: string, text: string, to?: Element | RenderCallback): Promise<RenderResult> =>
  (await load()).render(mermaid, id, text, to);

const parse = async (text: string, options?: { suppressErrors?: boolean }): Promise<ParseResult | false> =>
  (await load()).parse(mermaid, text, options);

function detectType(text: string): string {
  const { word, type } = readHead(openingLines(text));
  if (!KEYWORDS.includes(word)) throw new Error(`No diagram type detected for text: ${text}`);
  return word === 'flowchart-elk'
    ? word
    : type.name.replace(/^(class|state)$/, '$&Diagram').replace('flowchart', '$&-v2');
}

const update = (config: MermaidConfig): MermaidConfig => (
  initialize(layered(initialized, config)),
  getConfig()
);

async function contentLoaded(): Promise<void> {
  if (startsOnLoad()) await run({ suppressErrors: true, lazily: true });
}

export const mermaid = {
  startOnLoad: true,
  parseError: undefined as ErrorHandler | undefined,
  initialize,
  getConfig,
  run: run as (options?: RunOptions) => Promise<void>,
  render,
  parse,
  detectType,
  contentLoaded,
  init(
    config?: MermaidConfig,
    nodes?: string | Element | ArrayLike<Element>,
    postRenderCallback?: RunOptions['postRenderCallback'],
  ): Promise<void> {
    if (config) initialize(config);
    const chosen =
      typeof nodes === 'string'
        ? { querySelector: nodes }
        : { nodes: nodes instanceof Element ? [nodes] : nodes };
    return run({ ...chosen, postRenderCallback });
  },
  setParseErrorHandler(handler: ErrorHandler): void {
    mermaid.parseError = handler;
  },
  getRegisteredDiagramsMetadata: (): { id: string }[] =>
    [...new Set(KEYWORDS.map(detectType))].map((id) => ({ id })),
  registerIconPacks(packs: NamedPack[]): void {
    for (const pack of packs)
      configure({ icons: { [pack.name]: 'loader' in pack ? pack.loader : async () => pack.icons } });
  },
  async registerExternalDiagrams(diagrams: object[]): Promise<void> {
    const added = diagrams.map((diagram) => async () => diagram);
    configure({ mermaid: { plugins: [...(settings.mermaid.plugins ?? []), ...added] } });
  },
  registerLayoutLoaders(layouts: { name: string }[]): void {
    configure({ mermaid: { layouts: [...(settings.mermaid.layouts ?? []), ...layouts] } });
  },
  mermaidAPI: {
    initialize,
    render,
    parse,
    defaultConfig,
    getConfig,
    getSiteConfig: getConfig,
    updateSiteConfig: update,
    // Mermaid forgets what these three do as soon as it next draws.
    setConfig: (config: MermaidConfig): MermaidConfig => layered(getConfig(), config),
    reset(): void {},
    globalReset(): void {},
    getDiagramFromText: async (text: string): Promise<unknown> => (await load()).getDiagramFromText(text),
  },
};

/** Upgrades the page's blocks, once. A page that has called `initialize()` keeps its `.mermaid` elements. */
export function start(): Promise<void> {
  return (started ??= (async () => {
    if (!startsOnLoad()) return;
    const filled = initialized && contentLoaded();
    enhance(document, { signal: (watch = new AbortController()).signal });
    await filled;
  })());
}

/** Starts once the page's own scripts have seen their blocks as written, and said what they want. */
export function startSoon(): void {
  const soon = (): unknown => setTimeout(start);
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (visit?.domContentLoadedEventStart || document.readyState === 'complete') soon();
  addEventListener('DOMContentLoaded', soon);
  // Just before `load`, when a Mermaid of the page's own would take the blocks.
  document.addEventListener('readystatechange', () => document.readyState === 'complete' && start());
}
