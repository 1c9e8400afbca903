import { lazy } from '../../shared/async/load.js';
import { RANKED } from '../../shared/diagram-types.js';
import { DiagramError } from '../../shared/errors.js';
import type { Context } from '../../shared/context.js';
import type { MermaidConfig } from '../../shared/settings.js';
import type { Drawing, DrawRequest } from '../../shared/types.js';
import { mayHaveColors, mayHaveTheme } from '../loading/optional-code.js';
import { mergeConfig, type Header } from '../header.js';
import { TURNING_WIDTH } from '../column/cramped.js';
import { isCramped } from '../column/narrow-layout.js';
import { scrolls } from '../column/scrolls.js';
import { keepLegible } from '../legibility/index.js';
import { pageRuler } from '../legibility/ruler.js';
import { commonText } from '../mend/common-text.js';
import type { Routed } from '../platform.js';
import { conditionsOf, reuseShown, wasMadeFor } from '../reuse.js';
import { t } from './strings.js';
import { mayLoadImages } from './markup/authors-markup.js';
import { takePlaceOf } from './take-place.js';
import { describe } from './describe.js';
import { toElement, type MeasuredSvg } from './markup/to-element.js';
import { configFor } from './setup/config.js';
import { explainFailure } from './errors.js';
import { checkMermaidWork } from './setup/limits.js';
import { checkPolicy } from './setup/policy.js';
import { layoutKey, renderMarkup } from './render.js';

const loadColumn = lazy(() => import('./column.js'));
const loadFolding = lazy(() => import('../fold/mermaid.js'));

function checkAllowed(header: Header, { settings }: Context): void {
  // The policy is checked before Mermaid is downloaded. A site's own Mermaid may be 13, which runs under any policy.
  if (!settings.mermaid.load) checkPolicy();
  if (!settings.images && mayLoadImages(header.text)) throw new DiagramError('blocked', t('mermaidImages'));
  checkMermaidWork(header, settings.limits);
}

/** `preview` gives Pele's drawing, if one has been shown meanwhile. */
export async function drawWithMermaid(
  { header, request, mendOptions }: Routed,
  preview: () => Drawing | undefined,
): Promise<Drawing> {
  const { text, theme, screen, keepDirection, context } = request;
  const reflow = request.reflow && !keepDirection;
  const site = context.settings.mermaid;
  checkAllowed(header, context);

  const setUpOf = (asked: DrawRequest): string => {
    const { config, backdrop } = configFor(header, asked);
    return conditionsOf(asked, [backdrop, layoutKey(text, config, asked)]);
  };
  const { config, backdrop } = configFor(header, request);
  const setUp = setUpOf(request);
  const layOut = async (variant: string, defaults?: MermaidConfig): Promise<MeasuredSvg> =>
    toElement(
      await renderMarkup(
        { ...header, text: commonText({ ...header, text: variant }, mendOptions) },
        mergeConfig(defaults, config),
        request,
      ).catch(async (error: unknown) => {
        throw request.signal?.aborted ? error : await explainFailure(error, header, context);
      }),
      header,
    );
  const column = request.width();
  // On a phone most diagrams need this, so it downloads beside Mermaid.
  if (column && column < TURNING_WIDTH) loadColumn().catch(() => {});
  const folds =
    request.folded && header.type.name === 'flowchart'
      ? await (await loadFolding()).foldFlowchart(header, request.folded, mendOptions, layOut)
      : undefined;
  const drawn = folds?.header ?? header;
  const natural = folds?.natural ?? (await layOut(text));
  const naturalSize = { width: natural.width, height: natural.height };
  const naturalLabel = natural.labelSize;
  const isTooWide = (width: number): boolean => isCramped(naturalSize, naturalLabel, width, reflow);
  const narrowing = isTooWide(column) && (await loadColumn());
  const fitted = narrowing
    ? await narrowing.fitToColumn(drawn, natural, layOut, {
        width: column,
        height: screen?.height?.() ?? Infinity,
        reflow,
        keepDirection: keepDirection || (!reflow && scrolls(header, site.config)),
      })
    : natural;
  const { svg, width, height } = fitted;
  const isNatural = fitted === natural;

  return reuseShown(request, column, `${setUp}${text} ${width} ${height}`, () => {
    folds?.finish(svg);
    // In the other types Mermaid has colours of its own, beside the theme's.
    const isFullyThemed = header.type.is(RANKED) || header.type.name === 'sequence';
    if (mayHaveColors(header, site) || mayHaveTheme(header, site) || !isFullyThemed) {
      const adjust = keepLegible(svg, text, true, pageRuler, context.parseColor);
      adjust({ ...theme.colors, bg: backdrop ?? theme.colors.bg });
    }
    const drawing: Drawing = {
      ...describe(svg, drawn, mendOptions),
      ...fitted,
      backdrop,
      scrolls: scrolls(header, context.settings.mermaid.config),
      suits: (next) =>
        setUpOf(next) === setUp && (wasMadeFor(drawing, next) || (isNatural && !isTooWide(next.width()))),
    };
    const shown = preview();
    if (shown) takePlaceOf(shown, drawing, column);
    return drawing;
  });
}
