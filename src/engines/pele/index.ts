import { forgetTextWidths, type RenderOptions } from 'pele/core';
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
import { readHeader, type Header } from '../header.js';
import { medianLabelSize } from '../column/label-size.js';
import { scrolls } from '../column/scrolls.js';
import { checkLimits } from '../limits.js';
import { entity, parseSvg, setNaturalSize } from '../dom/parse-svg.js';
import { hasMaths } from '../routing/needs-mermaid.js';
import { peleMarkup } from './markup.js';
import { loadType } from './registry.js';
import { peleProperties } from './render.js';
import { layoutWidth } from '../column/chart-width.js';

const MONO = 'ui-monospace, SFMono-Regular, Menlo, Consolas, monospace';
const FIXED = { entity, fontFamilyMono: MONO, idPrefix: 'pele' };
/** Pele draws icons in a square of this size. */
const ICON_SIZE = 24;

const loadGraph = lazy(() => import('./graph.js'));
const loadMaths = lazy(() => import('./maths.js'));

interface Extras extends Pick<RenderOptions, 'icons' | 'math'> {
  keepLegible?: Awaited<ReturnType<typeof loadLegibility>>['keepLegible'];
}

async function iconResolver({ body }: Header): Promise<Extras['icons']> {
  const { loadIcons, iconMarkup } = await loadIconCode();
  const icons = await loadIcons(body);
  return (name) => icons.get(name.trim()) && iconMarkup(icons.get(name.trim())!, ICON_SIZE);
}

/** Fetches what Pele needs for this text. What it resolves to draws synchronously. */
export async function preparePele(header: Header): Promise<(request: DrawRequest) => Drawing> {
  const [icons, maths, legibility] = await Promise.all([
    mayHaveIcons(header) ? iconResolver(header) : undefined,
    hasMaths(header) ? loadMaths() : undefined,
    mayHaveColors(header) ? loadLegibility() : undefined,
    loadType(header.keyword),
  ]);
  return (request) =>
    drawWithPele(request.text === header.text ? header : readHeader(request.text), request, {
      icons,
      math: maths?.typeset,
      keepLegible: legibility?.keepLegible,
    });
}

function drawWithPele(header: Header, request: DrawRequest, { keepLegible, ...resolvers }: Extras): Drawing {
  const { text, theme, engine, reflow } = request;
  const { revision } = settings;
  checkLimits(header, 'pele');

  const font = fontSignature(theme.font, text);
  const options = { ...resolvers, ...FIXED, fontFamily: theme.font, autoDirection: reflow };
  let room = layoutWidth(header, request);
  const { model, svg: markup, width, height, type } = peleMarkup(header, room, options);
  const svg = parseSvg(markup);
  setNaturalSize(svg, width, height);
  const paint = recolouring(svg, keepLegible?.(svg, text, mayBeFaintInLight(header)));
  paint(theme);

  function suits(next: DrawRequest): boolean {
    if (next.engine !== engine || next.reflow !== reflow || settings.revision !== revision) return false;
    if (fontSignature(next.theme.font, text) !== font) {
      // Pele cannot always tell that a font has arrived since it measured.
      forgetTextWidths();
      return false;
    }
    const nextRoom = layoutWidth(header, next);
    if (nextRoom !== room && peleMarkup(header, nextRoom, options).svg !== markup) return false;
    room = nextRoom;
    return true;
  }

  const { title, accTitle, accDescr } = model as { title?: string; accTitle?: string; accDescr?: string };
  return {
    ...header.about,
    svg,
    width,
    height,
    type,
    paint,
    suits,
    labelSize: medianLabelSize(markup),
    scrolls: scrolls(header),
    engine: 'pele',
    title: accTitle || title,
    description: accDescr,
    graph: lazy(async () => (await loadGraph()).readPeleGraph(svg, model)),
  };
}

function recolouring(svg: SVGSVGElement, mend?: (colors: Theme['colors']) => void): (theme: Theme) => void {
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
