import { RANKED } from '../../shared/diagram-types.js';
import { DiagramError } from '../../shared/errors.js';
import { lazy } from '../../shared/load.js';
import { settings } from '../../shared/settings.js';
import type { Drawing, DrawRequest } from '../../shared/types.js';
import { mayHaveColors } from '../optional-code.js';
import type { Header } from '../header.js';
import { scrolls } from '../column/scrolls.js';
import { keepLegible } from '../legibility/index.js';
import { t } from '../strings.js';
import { toElement } from './to-element.js';
import { configFor } from './config.js';
import { explainFailure } from './errors.js';
import { checkMermaidWork } from './limits.js';
import { policyCure } from './policy.js';
import { shouldTurn, turned } from './reflow.js';
import { layoutKey, renderMarkup } from './render.js';

/** Ways to name an image that Mermaid's sanitiser never sees: shapes, participants, CSS and its escapes. */
const MAY_LOAD_IMAGES = /\b(?:img|properties|themeCSS)\b|url\s*\(|image(?:-set)?\s*\(|!\[|\\[^n,"]/i;

const TITLE = /^(?:pie[^\n]*?)?[ \t]*title[ \t]+"?([^\n"]+)/m;

const loadGraph = lazy(() => import('./graph.js'));

function checkAllowed(header: Header): void {
  const cure = policyCure();
  if (cure) throw new DiagramError('blocked', t('mermaidBlocked', { cure }));
  if (!settings.images && MAY_LOAD_IMAGES.test(header.text))
    throw new DiagramError('blocked', t('mermaidImages'));
  checkMermaidWork(header);
}

export async function drawWithMermaid(header: Header, request: DrawRequest): Promise<Drawing> {
  const { text, theme, engine } = request;
  checkAllowed(header);

  const { config, backdrop } = configFor(header, request);
  const key = layoutKey(text, config, theme.font);
  const layOut = async (variant: string): Promise<ReturnType<typeof toElement>> =>
    toElement(
      await renderMarkup({ ...header, text: variant }, config, request).catch(async (error: unknown) => {
        throw request.signal?.aborted ? error : await explainFailure(error, header);
      }),
    );
  const natural = await layOut(text);
  const isTurned = shouldTurn(request, natural.width);
  const { svg, width, height } = isTurned ? await layOut(turned(text)) : natural;
  // In the other types Mermaid has colours of its own, beside the theme's.
  const isFullyThemed = header.type.is(RANKED) || header.type.name === 'sequence';
  if (mayHaveColors(header) || !isFullyThemed) {
    keepLegible(svg, text)({ ...theme.colors, bg: backdrop ?? theme.colors.bg });
  }

  const own = (name: string): string | undefined =>
    svg.querySelector(`:scope > ${name}`)?.textContent || undefined;
  return {
    ...header.about,
    svg,
    width,
    height,
    backdrop,
    labelSize: 16,
    scrolls: scrolls(header),
    engine: 'mermaid',
    type: header.type.name,
    title: own('title') ?? header.about.title ?? TITLE.exec(header.body)?.[1],
    description: own('desc'),
    suits(next) {
      const asked = configFor(header, next);
      return (
        next.engine === engine &&
        asked.backdrop === backdrop &&
        shouldTurn(next, natural.width) === isTurned &&
        layoutKey(text, asked.config, next.theme.font) === key
      );
    },
    // Its colours are part of its layout.
    paint() {},
    graph: lazy(async () => (await loadGraph()).readMermaidGraph(svg, header)),
  };
}
