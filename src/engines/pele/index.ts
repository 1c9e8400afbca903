import { detectType, forgetTextWidths, load, register, type Diagram } from 'pele/lazy';
import { lazy } from '../../shared/load.js';
import { settings } from '../../shared/settings.js';
import type { Drawing, DrawRequest, Theme } from '../../shared/types.js';
import { fontSignature } from '../fonts.js';
import { captionOf, readHeader } from '../header.js';
import { parseSvg, setNaturalSize } from '../markup.js';
import { parseWithPele, peleProperties, renderWithPele } from './render.js';

const MONO = 'ui-monospace, SFMono-Regular, Menlo, Consolas, monospace';
const loadGraph = lazy(() => import('./graph.js'));
let drawings = 0;

export function registerType(type: unknown): void {
  register(type as Diagram<unknown>);
}

/** Fetches what Pele needs for this text. What it resolves to draws synchronously. */
export async function preparePele(text: string): Promise<(request: DrawRequest) => Drawing> {
  let type: ReturnType<typeof detectType> = null;
  try {
    type = detectType(text);
  } catch {
    // Bad front matter, which parsing reports.
  }
  await lazy(() => load(type))();
  return drawWithPele;
}

function drawWithPele(request: DrawRequest): Drawing {
  const { text, theme, engine, reflow } = request;
  const { revision } = settings;
  const model = parseWithPele(text);
  const font = fontSignature(theme.font, text);
  forgetTextWidths();
  const options = {
    fontFamily: theme.font,
    fontFamilyMono: MONO,
    idPrefix: `pele-${++drawings}`,
    autoDirection: reflow,
  };
  const result = renderWithPele(text, model, { ...options, maxWidth: request.width || undefined });
  const { width, height, type } = result;
  const svg = parseSvg(result.svg);
  setNaturalSize(svg, width, height);

  const paint = ({ colors, font, radius }: Theme): void => {
    const properties = {
      ...peleProperties(colors),
      '--pele-font': font,
      '--pele-font-mono': MONO,
      '--pele-radius': `${radius}px`,
    };
    for (const [name, value] of Object.entries(properties)) svg.style.setProperty(name, value);
  };
  paint(theme);

  const { title, accTitle, accDescr } = model as { title?: string; accTitle?: string; accDescr?: string };
  return {
    svg,
    width,
    height,
    type,
    text,
    paint,
    engine: 'pele',
    title: accTitle || title,
    description: accDescr,
    ...captionOf(readHeader(text)),
    suits: (next) =>
      next.engine === engine &&
      next.reflow === reflow &&
      settings.revision === revision &&
      fontSignature(next.theme.font, text) === font &&
      (next.width === request.width ||
        renderWithPele(text, model, { ...options, maxWidth: next.width || undefined }).svg === result.svg),
    graph: lazy(async () => (await loadGraph()).readPeleGraph(svg, model)),
  };
}
