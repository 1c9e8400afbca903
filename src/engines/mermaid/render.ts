import { lazy } from '../../shared/async/load.js';
import { createQueue } from '../../shared/async/queue.js';
import type { Context } from '../../shared/context.js';
import type { MermaidApi, MermaidConfig } from '../../shared/settings.js';
import type { DrawRequest } from '../../shared/types.js';
import { loadIconCode, mayHaveIcons } from '../loading/rare-code.js';
import { fontSignature } from '../dom/font-signature.js';
import type { Header } from '../header.js';
import { registerIcons, withIconsInLabels } from './setup/icons.js';
import { withBracketsEscaped } from './markup/labels.js';
import { checkPolicy } from './setup/policy.js';
import { initialize, mermaidRuntime } from './setup/runtime.js';
import { onWorkbench } from './workbench.js';

const loadVersion13 = lazy(() => import('./v13.js'));

/** Earlier versions keep their config behind `mermaidAPI`, which 13 has dropped. */
const isVersion13 = (mermaid: MermaidApi): boolean => !mermaid.mermaidAPI;

/** How many layouts are kept for a diagram: for light and for dark, those that a narrow column tries. */
const LAYOUTS_KEPT = 8;
const WORKBENCH_WIDTH = 1200;

/** Mermaid's config is global, so no other diagram may come between configuring and rendering. */
const queue = createQueue();
const layouts = new WeakMap<object, Map<string, { id: string; markup: string }>>();
const salt = Math.random().toString(36).slice(2, 6);
let ids = 0;

const nextId = (): string => `mermaid-${salt}${++ids}x`;

/**
 * Mermaid remembers the size of a text by its font's name, even once a web font has arrived under
 * that name. A last fallback that no font answers to, and that changes as fonts arrive, tells them apart.
 */
function withFreshMeasures(config: MermaidConfig): MermaidConfig {
  const arrived = [...document.fonts].filter((face) => face.status === 'loaded').length;
  const fontFamily = String(config.fontFamily).replace(/;\s*$/, '');
  return arrived ? { ...config, fontFamily: `${fontFamily}, after-${arrived}-fonts` } : config;
}

async function run(
  mermaid: MermaidApi,
  id: string,
  text: string,
  header: Header,
  config: MermaidConfig,
  context: Context,
): Promise<string> {
  if (isVersion13(mermaid)) {
    const { renderWith13 } = await loadVersion13();
    const { svg, warnings } = await renderWith13(mermaid, { id, text, config }, context);
    for (const warning of warnings) context.warn(warning);
    return svg;
  }
  checkPolicy();
  initialize(mermaid, config, context.settings.revision);
  const escaped = withBracketsEscaped(text, header);
  return (await onWorkbench(WORKBENCH_WIDTH, (box) => mermaid.render(id, escaped, box))).svg;
}

/** All that a layout depends on. */
export function layoutKey(text: string, config: MermaidConfig, { context, theme }: DrawRequest): string {
  return JSON.stringify([context.settings.revision, fontSignature(theme.font, text), config]);
}

/** Mermaid's markup for the header's text. A layout that the request's owner has had before is not made again. */
export async function renderMarkup(
  header: Header,
  config: MermaidConfig,
  request: DrawRequest,
): Promise<string> {
  const { owner = {}, signal, distance, context } = request;
  const { text } = header;
  const kept = layouts.get(owner) ?? layouts.set(owner, new Map()).get(owner)!;
  const key = (): string => layoutKey(text, config, request) + text;
  const earlier = kept.get(key());
  if (earlier) return earlier.markup.replaceAll(earlier.id, nextId());

  const [mermaid, icons] = await Promise.all([
    mermaidRuntime(context.settings.mermaid),
    mayHaveIcons(header) ? loadIconCode().then(({ loadIcons }) => loadIcons(header, context)) : new Map(),
  ]);
  return queue(async () => {
    signal?.throwIfAborted();
    const id = nextId();
    const measuredUnder = key();
    registerIcons(mermaid, icons);
    const markup = await run(
      mermaid,
      id,
      withIconsInLabels(text, icons),
      header,
      withFreshMeasures(config),
      context,
    );
    kept.set(measuredUnder, { id, markup });
    if (kept.size > LAYOUTS_KEPT) kept.delete(kept.keys().next().value!);
    return markup;
  }, distance);
}
