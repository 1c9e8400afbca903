/** From Pele's markup to a `Drawing`. */
import { forgetTextWidths } from 'pele/core';
import { lazy } from '../../shared/async/load.js';
import type { Work } from '../../shared/async/slices.js';
import { textOf } from '../../shared/text.js';
import type { Drawing, DrawRequest } from '../../shared/types.js';
import { scrolls } from '../column/scrolls.js';
import { fontSignature } from '../dom/font-signature.js';
import { setNaturalSize } from '../dom/parse-svg.js';
import { mergeConfig, type Header } from '../header.js';
import { selector } from '../markup/names.js';
import { siteConfig } from '../mend/input.js';
import type { EnginePlatform } from '../platform.js';
import { conditionsOf, reuseShown, wasMadeFor } from '../reuse.js';
import { layOut, type LayoutTools } from './layout.js';
import { recolouring } from './paint.js';

const loadGraph = lazy(() => import('./graph.js'));

export function* peleDrawing(
  header: Header,
  request: DrawRequest,
  tools: LayoutTools,
  { parseSvg, ruler }: EnginePlatform,
): Work<Drawing> {
  const fontOf = ({ theme }: DrawRequest): string => fontSignature(theme.font, header.text);
  const setUpOf = (asked: DrawRequest): string =>
    conditionsOf(asked, siteConfig(asked.context.settings, asked.theme.scheme));
  const [font, setUp] = [fontOf(request), setUpOf(request)];
  const column = request.width();
  const { markup, labelSize, suitsWidth } = yield* layOut(header, tools, {
    ...request,
    width: column,
    height: request.screen?.height,
  });
  yield;

  // The drawing's closures must not hold on to `markup`, which keeps its parsed tree alive.
  const { svg: written, model, ownTheme, width, height, type } = markup;
  const made = reuseShown(request, column, font + setUp + header.text + written, () => {
    const svg = parseSvg(written);
    setNaturalSize(svg, width, height);
    // The parsed model still has placeholders for entities, so the words come from the picture.
    const said = (name: string): string | undefined =>
      svg.querySelector(`:scope > ${name}`)?.textContent || undefined;
    const title = svg.querySelector(selector('title'));
    const recolour = recolouring(svg, header, ownTheme, ruler, request.context);
    const drawing: Drawing = {
      ...header.about,
      svg,
      width,
      height,
      type,
      labelSize,
      scrolls: scrolls(header, tools.config),
      engine: 'pele',
      title: said('title') ?? (title ? textOf(title) : (model as { title?: string }).title),
      description: said('desc'),
      paint(next) {
        drawing.backdrop = ownTheme?.backdrop(next.colors.bg);
        recolour(next);
      },
      suits(next) {
        if (setUpOf(next) !== setUp) return false;
        if (fontOf(next) !== font) {
          // Pele cannot always tell that a font has arrived since it measured.
          forgetTextWidths();
          return false;
        }
        return wasMadeFor(drawing, next) || suitsWidth(next.width());
      },
      graph: lazy(async () =>
        (await loadGraph()).readPeleGraph(svg, model, mergeConfig(tools.config, header.config)),
      ),
    };
    drawing.paint(request.theme);
    return drawing;
  });
  // Showing it lays it out, which costs about as much as all of the above.
  yield;
  return made;
}
