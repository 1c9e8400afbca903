/** From Pele's markup to a `Drawing` in the page. */
import { forgetTextWidths } from 'pele/core';
import { CHART } from '../../shared/diagram-types.js';
import { lazy } from '../../shared/async/load.js';
import type { Work } from '../../shared/async/slices.js';
import { settings } from '../../shared/settings.js';
import type { Drawing, DrawRequest } from '../../shared/types.js';
import type { chartMarkup } from '../column/charts.js';
import type { fitToColumn } from '../column/fit.js';
import { medianLabelSize } from '../column/label-size.js';
import { isCramped } from '../column/readable.js';
import { scrolls } from '../column/scrolls.js';
import { fontSignature } from '../dom/font-signature.js';
import { entity, parseSvg, setNaturalSize } from '../dom/parse-svg.js';
import type { Header } from '../header.js';
import type { Ruler } from '../legibility/ruler.js';
import { checkLimits } from '../limits.js';
import { siteConfig } from '../mend/subject.js';
import { peleMarkup, type PeleTools } from './markup.js';
import { MONO, recolouring } from './paint.js';

const loadGraph = lazy(() => import('./graph.js'));

/** The code that was fetched for one diagram. */
export interface Kit extends Partial<PeleTools> {
  chart?: typeof chartMarkup;
  /** `null` leaves a diagram as it is, however narrow its column. */
  fit?: typeof fitToColumn | null;
  /** Node brings its own tree of elements, and the means to measure it. */
  parse?: typeof parseSvg;
  ruler?: Ruler;
}

/** What each drawing was made from, and the width that it is known to be right for. */
const made = new WeakMap<Drawing, { under: string; markup: string; room: number }>();

/** Undefined if the diagram must be laid out for its column, and the kit lacks the means. */
export function* peleDrawing(
  header: Header,
  request: DrawRequest,
  { chart, fit, parse = parseSvg, ruler, ...kit }: Kit,
): Work<Drawing | undefined> {
  const { theme, screen, reflow } = request;
  checkLimits(header, 'pele');
  const fontOf = (asked: DrawRequest): string => fontSignature(asked.theme.font, header.text);
  const conditions = (asked: DrawRequest): string =>
    JSON.stringify([asked.engine, asked.reflow, settings.revision, siteConfig(asked.theme.scheme)]);
  const [font, setUp] = [fontOf(request), conditions(request)];
  const tools = {
    entity,
    ...kit,
    context: request.context,
    config: siteConfig(theme.scheme),
    fontFamily: theme.font,
    fontFamilyMono: MONO,
    idPrefix: 'pele',
  };

  const room = request.width();
  const isChart = header.type.is(CHART);
  const natural = chart?.(header, tools, room) ?? peleMarkup(header, tools, { maxWidth: isChart ? room : 0 });
  const naturalLabel = medianLabelSize(natural.svg);
  const naturalSize = { width: natural.width, height: natural.height };
  const needsFitting = (width: number): boolean =>
    !!screen && !isChart && isCramped(naturalSize, naturalLabel, width, reflow);
  let fitted = natural;
  if (needsFitting(room)) {
    if (fit === undefined) return undefined;
    const height = screen?.height?.() ?? Infinity;
    if (fit) fitted = yield* fit(header, tools, natural, { width: room, height }, reflow);
  }
  yield;

  const { model, look, svg: markup, width, height, type } = fitted;
  const origin = { under: font + setUp + header.text, markup, room };
  const earlier = screen?.shown && made.get(screen.shown);
  if (earlier && earlier.under === origin.under && earlier.markup === markup) {
    earlier.room = room;
    return screen.shown!;
  }

  const svg = parse(markup);
  setNaturalSize(svg, width, height);
  const isNatural = fitted === natural && !isChart;
  const { title, accTitle, accDescr } = model as { title?: string; accTitle?: string; accDescr?: string };
  const recolour = recolouring(svg, header, look, ruler);
  const drawing: Drawing = {
    ...header.about,
    svg,
    width,
    height,
    type,
    model,
    labelSize: fitted === natural ? naturalLabel : medianLabelSize(markup),
    scrolls: scrolls(header),
    engine: 'pele',
    title: accTitle || title,
    description: accDescr,
    paint(next) {
      drawing.backdrop = look?.backdrop(next.colors.bg);
      recolour(next);
    },
    suits(next) {
      if (conditions(next) !== setUp) return false;
      if (fontOf(next) !== font) {
        // Pele cannot always tell that a font has arrived since it measured.
        forgetTextWidths();
        return false;
      }
      return next.width() === origin.room || (isNatural && !needsFitting(next.width()));
    },
    graph: lazy(async () => (await loadGraph()).readPeleGraph(svg, model)),
  };
  made.set(drawing, origin);
  drawing.paint(theme);
  return drawing;
}
