import { DiagramError } from '../../shared/errors.js';
import { lazy } from '../../shared/load.js';
import { settings } from '../../shared/settings.js';
import type { Drawing, DrawRequest } from '../../shared/types.js';
import { mayHaveColors } from '../optional-code.js';
import { captionOf, frontMatterValue, readHeader, type Header } from '../header.js';
import { keepLegible } from '../legibility/index.js';
import { peleType } from '../pele/index.js';
import { t } from '../strings.js';
import { adopt } from './adopt.js';
import { configFor } from './config.js';
import { explainFailure } from './errors.js';
import { checkMermaidWork } from './limits.js';
import { policyCure } from './policy.js';
import { shouldTurn, turned } from './reflow.js';
import { layoutKey, renderMarkup } from './render.js';

/** Ways to name an image that Mermaid's sanitiser never sees: shapes, participants, CSS and its escapes. */
const MAY_LOAD_IMAGES = /\b(?:img|properties|themeCSS)\b|url\s*\(|image(?:-set)?\s*\(|!\[|\\[^n,"]/i;

/** Types in which Mermaid takes every colour from the theme. The others have some of their own. */
const FULLY_THEMED = /^(?:flowchart|graph|sequence|state|class|er)/;

const loadGraph = lazy(() => import('./graph.js'));

function checkAllowed(header: Header, text: string): void {
  const cure = policyCure();
  if (cure) throw new DiagramError('blocked', t('mermaidBlocked', { cure }));
  if (!settings.images && MAY_LOAD_IMAGES.test(text)) throw new DiagramError('blocked', t('mermaidImages'));
  checkMermaidWork(header);
}

export async function drawWithMermaid(request: DrawRequest): Promise<Drawing> {
  const { text, theme, engine } = request;
  const header = readHeader(text);
  checkAllowed(header, text);

  const { config, backdrop } = configFor(header, request);
  const key = layoutKey(text, config, theme.font);
  const layOut = async (variant: string): Promise<ReturnType<typeof adopt>> =>
    adopt(
      await renderMarkup(variant, config, request).catch(async (error: unknown) => {
        throw request.signal?.aborted ? error : await explainFailure(error, text);
      }),
    );
  const natural = await layOut(text);
  const isTurned = shouldTurn(request, natural.width);
  const { svg, width, height } = isTurned ? await layOut(turned(text)) : natural;
  if (mayHaveColors(header) || !FULLY_THEMED.test(header.keyword)) {
    keepLegible(svg, text)({ ...theme.colors, bg: backdrop ?? theme.colors.bg });
  }

  const own = (name: string): string | undefined =>
    svg.querySelector(`:scope > ${name}`)?.textContent || undefined;
  const drawing: Drawing = {
    ...captionOf(header),
    svg,
    width,
    height,
    text,
    backdrop,
    engine: 'mermaid',
    type: peleType(text) ?? header.keyword,
    title:
      own('title') ??
      frontMatterValue(header, 'title') ??
      /^(?:pie[^\n]*?)?[ \t]*title[ \t]+"?([^\n"]+)/m.exec(header.body)?.[1],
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
    graph: lazy(async () => (await loadGraph()).readMermaidGraph(drawing)),
  };
  return drawing;
}
