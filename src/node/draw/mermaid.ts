import mermaid13 from 'mermaid-13';
import { keepLegible } from '../../engines/legibility/index.js';
import { loadIconCode, mayHaveIcons } from '../../engines/loading/rare-code.js';
import { commonText } from '../../engines/mend/common-text.js';
import { describe } from '../../engines/mermaid/describe.js';
import { explainFailure } from '../../engines/mermaid/errors.js';
import { configFor } from '../../engines/mermaid/setup/config.js';
import { checkMermaidWork } from '../../engines/mermaid/setup/limits.js';
import { renderWith13 } from '../../engines/mermaid/v13.js';
import { knownToPele } from '../../engines/pele/registry.js';
import type { Routed } from '../../engines/platform.js';
import type { MermaidApi } from '../../shared/settings.js';
import { lineOf } from '../../shared/text.js';
import type { Drawing } from '../../shared/types.js';
import type { Measurer } from '../canvas/measure.js';
import { parseSvg } from '../dom/markup.js';
import { ruler } from '../dom/ruler.js';
import { warning } from '../warnings.js';

const mermaid = mermaid13 as unknown as MermaidApi;

/** The kinds of feature that the element's Mermaid draws, and that Mermaid 13 passes over without a word. */
const IGNORED = ['shape', 'step', 'animation', 'links'];

/** Draws with Mermaid 13. Under `auto`, resolves to nothing where that would show less than Pele does. */
export async function drawWithMermaid(
  { header, request, mendOptions, route }: Routed,
  now: number,
  measurer?: Measurer,
): Promise<Drawing | undefined> {
  const { context, theme } = request;
  checkMermaidWork(header, context.settings.limits);
  const { config: usual, backdrop } = configFor(header, request);
  const config = { imageLabels: true, ...usual, ...(measurer && { measurer: measurer.forMermaid }) };
  const icons = mayHaveIcons(header) ? await (await loadIconCode()).loadIcons(header, context) : new Map();
  const text = commonText(header, mendOptions);
  const rendered = await renderWith13(mermaid, { id: 'diagram', text, config, now }, context).catch(
    async (error: unknown) => {
      throw await explainFailure(error, header, context);
    },
  );

  const ignored = route.gaps.filter(({ values }) => IGNORED.includes(String(values.kind)));
  const showsTags = rendered.warnings.some(({ values }) => values.kind === 'HTML_NOT_RENDERED');
  const showsLess = showsTags || icons.size > 0 || ignored.length > 0;
  if (showsLess && request.engine === 'auto' && knownToPele(header.keyword)) return undefined;

  for (const each of [...rendered.warnings, ...ignored]) context.warn(each);
  if (icons.size) context.warn(warning('iconsNotDrawn', {}, lineOf(header.text, [...icons.keys()][0])));
  const svg = parseSvg(rendered.svg);
  keepLegible(
    svg,
    header.text,
    true,
    ruler,
    context.parseColor,
  )({ ...theme.colors, bg: backdrop ?? theme.colors.bg });
  const { width, height } = rendered;
  return {
    ...describe(svg, header, mendOptions),
    width,
    height,
    backdrop,
    labelSize: 16,
    scrolls: false,
    suits: () => false,
  };
}
