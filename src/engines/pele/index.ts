import {
  detectType,
  forgetTextWidths,
  load,
  register,
  type Diagram,
  type ParsedDiagramModel,
  type RenderOptions,
  type RenderResult,
} from 'pele/lazy';
import { lazy } from '../../shared/load.js';
import { settings } from '../../shared/settings.js';
import type { Drawing, DrawRequest, Theme } from '../../shared/types.js';
import {
  loadIconCode,
  loadLegibility,
  mayBeFaintInLight,
  mayHaveColors,
  mayHaveIcons,
} from '../optional-code.js';
import { fontSignature } from '../dom/font-signature.js';
import { captionOf, readHeader, type Header } from '../header.js';
import { checkLimits } from '../limits.js';
import { parseSvg, setNaturalSize, withNumericEntities } from '../dom/parse-svg.js';
import { hasMaths } from '../routing/needs-mermaid.js';
import { parseWithPele, peleProperties, renderWithPele } from './render.js';
import { layoutWidth, widthDirective } from '../column/chart-width.js';

const MONO = 'ui-monospace, SFMono-Regular, Menlo, Consolas, monospace';
/** Pele draws icons in a square of this size. */
const ICON_SIZE = 24;

const loadGraph = lazy(() => import('./graph.js'));
const loadMaths = lazy(() => import('./maths.js'));

interface Extras extends Pick<RenderOptions, 'icons' | 'math'> {
  keepLegible?: Awaited<ReturnType<typeof loadLegibility>>['keepLegible'];
}

export function registerType(type: unknown): void {
  register(type as Diagram<unknown>);
}

/** Pele's name for the type, or null when it knows no such keyword. */
export function peleType(text: string): ReturnType<typeof detectType> {
  return detectType(readHeader(text).keyword);
}

export function loadType(text: string): Promise<boolean> {
  return lazy(() => load(peleType(text)))();
}

async function iconResolver({ body }: Header): Promise<Extras['icons']> {
  const { loadIcons, iconMarkup } = await loadIconCode();
  const icons = await loadIcons(body);
  return (name) => icons.get(name.trim()) && iconMarkup(icons.get(name.trim())!, ICON_SIZE);
}

/** Fetches what Pele needs for this text. What it resolves to draws synchronously. */
export async function preparePele(text: string): Promise<(request: DrawRequest) => Drawing> {
  const header = readHeader(text);
  const [icons, maths, legibility] = await Promise.all([
    mayHaveIcons(header) ? iconResolver(header) : undefined,
    hasMaths(header) ? loadMaths() : undefined,
    mayHaveColors(header) ? loadLegibility() : undefined,
    loadType(text),
  ]);
  return (request) =>
    drawWithPele(request, { icons, math: maths?.typeset, keepLegible: legibility?.keepLegible });
}

function drawWithPele(request: DrawRequest, { keepLegible, ...resolvers }: Extras): Drawing {
  const { text, theme, engine, reflow } = request;
  const { revision } = settings;
  const header = readHeader(text);
  checkLimits(header, text, 'pele');

  const font = fontSignature(theme.font, text);
  const options = {
    ...resolvers,
    fontFamily: theme.font,
    fontFamilyMono: MONO,
    idPrefix: 'pele',
    autoDirection: reflow,
  };
  const layOut = (room: number): RenderResult & { model: ParsedDiagramModel } => {
    const model = parseWithPele(withNumericEntities(text) + widthDirective(header, room));
    return { model, ...renderWithPele(text, model, { ...options, maxWidth: room || undefined }) };
  };
  let room = layoutWidth(header, request);
  const { model, svg: markup, width, height, type } = layOut(room);
  const svg = parseSvg(markup);
  setNaturalSize(svg, width, height);
  const paint = painter(svg, keepLegible?.(svg, text, mayBeFaintInLight(header)));
  paint(theme);

  function suits(next: DrawRequest): boolean {
    if (next.engine !== engine || next.reflow !== reflow || settings.revision !== revision) return false;
    if (fontSignature(next.theme.font, text) !== font) {
      // Pele cannot always tell that a font has arrived since it measured.
      forgetTextWidths();
      return false;
    }
    const nextRoom = layoutWidth(header, next);
    if (nextRoom !== room && layOut(nextRoom).svg !== markup) return false;
    room = nextRoom;
    return true;
  }

  const { title, accTitle, accDescr } = model as { title?: string; accTitle?: string; accDescr?: string };
  return {
    ...captionOf(header),
    svg,
    width,
    height,
    type,
    text,
    paint,
    suits,
    engine: 'pele',
    title: accTitle || title,
    description: accDescr,
    graph: lazy(async () => (await loadGraph()).readPeleGraph(svg, model)),
  };
}

function painter(svg: SVGSVGElement, mend?: (colors: Theme['colors']) => void): (theme: Theme) => void {
  let painted = '';
  return (theme) => {
    const key = JSON.stringify(theme);
    if (key === painted) return;
    painted = key;
    const properties = {
      ...peleProperties(theme.colors),
      '--pele-font': theme.font,
      '--pele-font-mono': MONO,
      '--pele-radius': `${theme.radius}px`,
    };
    for (const [name, value] of Object.entries(properties)) svg.style.setProperty(name, value);
    mend?.(theme.colors);
  };
}
