import { createQueue } from '../../shared/async/queue.js';
import { settings, type MermaidApi, type MermaidConfig } from '../../shared/settings.js';
import type { DrawRequest } from '../../shared/types.js';
import { warn } from '../../shared/warn.js';
import { loadIconCode, mayHaveIcons } from '../loading/optional-code.js';
import { fontSignature } from '../dom/font-signature.js';
import type { Header } from '../header.js';
import { registerIcons, withIconsInLabels } from './setup/icons.js';
import { withBracketsEscaped } from './markup/labels.js';
import { checkPolicy } from './setup/policy.js';
import { initialize, mermaidRuntime } from './setup/runtime.js';
import { isVersion13, renderWith13 } from './v13.js';
import { onWorkbench } from './workbench.js';

/** Light and dark, each as written, turned and tightened. */
const LAYOUTS_KEPT = 8;
const WORKBENCH_WIDTH = 1200;

/** Mermaid's config is global, so configuring and rendering are one job. */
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
): Promise<string> {
  if (isVersion13(mermaid)) {
    const { svg, warnings } = await renderWith13(mermaid, id, text, config);
    for (const { message } of warnings) warn(`Mermaid 13: ${message}`);
    return svg;
  }
  checkPolicy();
  initialize(mermaid, config);
  const escaped = withBracketsEscaped(text, header);
  return (await onWorkbench(WORKBENCH_WIDTH, (box) => mermaid.render(id, escaped, box))).svg;
}

/** All that a layout depends on. */
export function layoutKey(text: string, config: MermaidConfig, font: string): string {
  return JSON.stringify([settings.revision, fontSignature(font, text), config]);
}

/** Mermaid's markup for the header's text. A layout that the request's owner has had before is not made again. */
export async function renderMarkup(
  header: Header,
  config: MermaidConfig,
  { owner = {}, signal, distance, theme }: DrawRequest,
): Promise<string> {
  const { text } = header;
  const kept = layouts.get(owner) ?? layouts.set(owner, new Map()).get(owner)!;
  const key = (): string => layoutKey(text, config, theme.font) + text;
  const earlier = kept.get(key());
  if (earlier) return earlier.markup.replaceAll(earlier.id, nextId());

  const [mermaid, icons] = await Promise.all([
    mermaidRuntime(),
    mayHaveIcons(header) ? loadIconCode().then(({ loadIcons }) => loadIcons(header.body)) : new Map(),
  ]);
  return queue(async () => {
    signal?.throwIfAborted();
    const id = nextId();
    const measuredUnder = key();
    registerIcons(mermaid, icons);
    const markup = await run(mermaid, id, withIconsInLabels(text, icons), header, withFreshMeasures(config));
    kept.set(measuredUnder, { id, markup });
    if (kept.size > LAYOUTS_KEPT) kept.delete(kept.keys().next().value!);
    return markup;
  }, distance);
}
