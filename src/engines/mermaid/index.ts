import { RANKED } from '../../shared/diagram-types.js';
import { DiagramError } from '../../shared/errors.js';
import { lazy } from '../../shared/async/load.js';
import { settings, type MermaidConfig } from '../../shared/settings.js';
import type { Drawing, DrawRequest } from '../../shared/types.js';
import { loadMends, mayHaveColors, mayHaveLook } from '../loading/optional-code.js';
import { mergeConfig, type Header } from '../header.js';
import { isCramped } from '../column/readable.js';
import { scrolls } from '../column/scrolls.js';
import { keepLegible } from '../legibility/index.js';
import { commonText } from '../mend/subject.js';
import { t } from '../strings.js';
import { mayLoadImages } from './markup/authors-markup.js';
import { fitToColumn } from './column.js';
import { takePlaceOf } from './stand-in.js';
import { toElement, type Laid } from './markup/to-element.js';
import { configFor } from './setup/config.js';
import { explainFailure } from './errors.js';
import { checkMermaidWork } from './setup/limits.js';
import { checkPolicy } from './setup/policy.js';
import { layoutKey, renderMarkup } from './render.js';

const TITLE = /^(?:pie[^\n]*?)?[ \t]*title[ \t]+"?([^\n"]+)/m;

const loadGraph = lazy(() => import('./markup/graph.js'));

function checkAllowed(header: Header): void {
  // Before the download. A site's own Mermaid may be 13, which runs under any policy.
  if (!settings.mermaid.load) checkPolicy();
  if (!settings.images && mayLoadImages(header.text)) throw new DiagramError('blocked', t('mermaidImages'));
  checkMermaidWork(header);
}

/** What each drawing was made under, and the width that it is known to be right for. */
const made = new WeakMap<Drawing, { under: string; room: number }>();

/** `standIn` gives Pele's drawing, if one has been shown meanwhile. */
export async function drawWithMermaid(
  header: Header,
  request: DrawRequest,
  standIn?: () => Drawing | undefined,
): Promise<Drawing> {
  const { text, theme, screen, reflow } = request;
  checkAllowed(header);

  const conditions = (asked: DrawRequest): string => {
    const { config, backdrop } = configFor(header, asked);
    return JSON.stringify([asked.engine, asked.reflow, backdrop]) + layoutKey(text, config, asked.theme.font);
  };
  const { config, backdrop } = configFor(header, request);
  const setUp = conditions(request);
  const mends = await loadMends(text, header.type);
  const layOut = async (variant: string, defaults?: MermaidConfig): Promise<Laid> =>
    toElement(
      await renderMarkup(
        { ...header, text: commonText({ ...header, text: variant }, { context: request.context, mends }) },
        mergeConfig(defaults, config),
        request,
      ).catch(async (error: unknown) => {
        throw request.signal?.aborted ? error : await explainFailure(error, header);
      }),
      header,
    );
  const room = request.width();
  const natural = await layOut(text);
  const naturalSize = { width: natural.width, height: natural.height };
  const naturalLabel = natural.labelSize;
  const needsFitting = (width: number): boolean =>
    !!screen && isCramped(naturalSize, naturalLabel, width, reflow);
  const laid = needsFitting(room)
    ? await fitToColumn(
        header,
        natural,
        layOut,
        { width: room, height: screen?.height?.() ?? Infinity },
        reflow,
      )
    : natural;
  const { svg, width, height } = laid;
  const isNatural = laid === natural;

  const origin = { under: `${setUp}${text} ${width} ${height}`, room };
  const earlier = screen?.shown && made.get(screen.shown);
  if (earlier && earlier.under === origin.under) {
    earlier.room = room;
    return screen.shown!;
  }
  // In the other types Mermaid has colours of its own, beside the theme's.
  const isFullyThemed = header.type.is(RANKED) || header.type.name === 'sequence';
  if (mayHaveColors(header) || mayHaveLook(header) || !isFullyThemed) {
    keepLegible(svg, text)({ ...theme.colors, bg: backdrop ?? theme.colors.bg });
  }

  const own = (name: string): string | undefined =>
    svg.querySelector(`:scope > ${name}`)?.textContent || undefined;
  const drawing: Drawing = {
    ...header.about,
    ...laid,
    backdrop,
    scrolls: scrolls(header),
    engine: 'mermaid',
    type: header.type.name,
    title: own('title') ?? header.about.title ?? TITLE.exec(header.body)?.[1],
    description: own('desc'),
    suits: (next) =>
      conditions(next) === setUp &&
      (next.width() === origin.room || (isNatural && !needsFitting(next.width()))),
    // Its colours are part of its layout.
    paint() {},
    graph: lazy(async () => (await loadGraph()).readMermaidGraph(svg, header)),
  };
  made.set(drawing, origin);
  const shown = standIn?.();
  if (shown) takePlaceOf(shown, drawing, room);
  return drawing;
}
