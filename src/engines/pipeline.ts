/** From Mermaid text to a drawing, on a page and in Node. `pele/static.ts` takes the same steps for a build. */
import type { Context } from '../shared/context.js';
import type { Drawing, DrawRequest, Scheme } from '../shared/types.js';
import { loadHeader, type Header } from './header.js';
import { checkLimits } from './limits.js';
import { loadMends } from './loading/mends.js';
import { siteConfig } from './mend/input.js';
import type { MendOptions } from './mend/types.js';
import { peleDrawing } from './pele/drawing.js';
import { peleModel } from './pele/markup.js';
import { knownToPele, loadType } from './pele/registry.js';
import { loadTools } from './pele/tools.js';
import type { EnginePlatform, Routed } from './platform.js';
import { warnOfGaps } from './routing/gaps.js';
import { chooseEngine } from './routing/rule.js';

async function mendOptionsFor(
  { text, type }: Header,
  context: Context,
  scheme: Scheme,
): Promise<MendOptions> {
  return {
    context,
    mends: await loadMends(text, type, context.settings.mermaid),
    config: siteConfig(context.settings, scheme),
  };
}

/** Throws the `DiagramError` that drawing the text would, as far as Pele's parser can tell. It lays nothing out. */
export async function parse(text: string, context: Context): Promise<void> {
  const header = await loadHeader(text);
  const [mendOptions] = await Promise.all([
    mendOptionsFor(header, context, 'light'),
    loadType(header.keyword),
  ]);
  peleModel(header, mendOptions);
}

export async function route(request: DrawRequest): Promise<Routed> {
  const header = await loadHeader(request.text);
  const mendOptions = await mendOptionsFor(header, request.context, request.theme.scheme);
  return { header, request, mendOptions, route: chooseEngine(header, request.engine, mendOptions) };
}

/** Rejects with a `DiagramError` whose line is counted in the request's text. */
export async function draw(request: DrawRequest, platform: EnginePlatform): Promise<Drawing> {
  const diagram = await route(request);
  const { header } = diagram;
  const drawWithPele = async (): Promise<Drawing> =>
    platform.run(peleDrawing(header, request, await loadTools(diagram, platform), platform), request);

  if (diagram.route.engine === 'mermaid') {
    checkLimits(header, 'mermaid', request.context.settings.limits);
    if (request.engine === 'auto' && knownToPele(header.keyword)) {
      // A typo must not cost the reader Mermaid's download.
      await loadType(header.keyword);
      peleModel(header, diagram.mendOptions);
    }
    const drawing = await platform.drawWithMermaid(diagram, drawWithPele);
    if (drawing) {
      // Mermaid has the features that Pele lacks, but a fault of the text remains one.
      const faults = diagram.route.gaps.filter(({ code }) => code !== 'unsupported');
      warnOfGaps({ ...diagram.route, gaps: faults }, request.context);
      return drawing;
    }
  }
  const drawing = await drawWithPele();
  warnOfGaps(diagram.route, request.context);
  return drawing;
}
