import { lazy } from '../../../shared/async/load.js';
import { loadDefault } from '../../../shared/async/site-loader.js';
import type { MermaidApi, MermaidConfig, MermaidSettings } from '../../../shared/settings.js';
import { supplyMissingFunctions } from './older-browsers.js';

const bundled = lazy(async () => {
  const { default: mermaid } = await import('mermaid');
  // With `startOnLoad` on, Mermaid would draw every `.mermaid` block of the page on `load`.
  mermaid.startOnLoad = false;
  return mermaid as MermaidApi;
});

const registered = new WeakMap<MermaidApi, Map<object, Promise<void>>>();

/** The site's Mermaid or the bundled one, with the site's plug-ins registered. */
export async function mermaidRuntime({
  load,
  plugins = [],
  layouts = [],
}: MermaidSettings): Promise<MermaidApi> {
  supplyMissingFunctions();
  const [mermaid, ...diagrams] = await Promise.all([
    load ? loadDefault(load) : bundled(),
    ...plugins.map(loadDefault),
  ]);
  // The bundled Mermaid has an ELK that fits it, where a page's was made for another version.
  mermaid.registerLayoutLoaders?.(layouts.filter(({ name }) => load || !/^elk\b/.test(name)) as never[]);
  const known = registered.get(mermaid) ?? new Map<object, Promise<void>>();
  registered.set(mermaid, known);
  for (const diagram of diagrams) {
    if (!known.has(diagram)) known.set(diagram, mermaid.registerExternalDiagrams([diagram as never]));
    await known.get(diagram);
  }
  return mermaid;
}

let lastInitialized = '';

/** Working out a theme takes Mermaid a while, so it is skipped unless the config, or Mermaid's copy of it, differs. */
export function initialize(mermaid: MermaidApi, config: MermaidConfig, revision: number): void {
  const state = (): string => JSON.stringify([revision, config, mermaid.mermaidAPI!.getSiteConfig()]);
  if (state() === lastInitialized) return;
  mermaid.initialize(config as never);
  lastInitialized = state();
}
