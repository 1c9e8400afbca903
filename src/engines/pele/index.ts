/** Fetches what Pele needs for a diagram, and has it drawn. */
import { lazy } from '../../shared/async/load.js';
import { atOnce, inSlices } from '../../shared/async/slices.js';
import type { Drawing, DrawRequest, Scheme } from '../../shared/types.js';
import { readHeader, type Header } from '../header.js';
import {
  hasOwnChartCode,
  loadCharts,
  loadFit,
  loadIconCode,
  loadMends,
  mayHaveIcons,
} from '../loading/optional-code.js';
import { hasMaths } from '../routing/needs-mermaid.js';
import { peleDrawing, type Kit } from './drawing.js';
import { loadLegibilityFor } from './paint.js';
import { loadType } from './registry.js';

/** Pele draws icons in a square of this size. */
const ICON_SIZE = 24;

const loadMaths = lazy(() => import('./maths.js'));

/** Once it is there it is used at once, without a first layout to find that it is needed. */
let fit: Kit['fit'];

async function iconResolver({ body }: Header): Promise<Kit['icons']> {
  const { loadIcons, iconMarkup } = await loadIconCode();
  const icons = await loadIcons(body);
  return (name) => icons.get(name.trim()) && iconMarkup(icons.get(name.trim())!, ICON_SIZE);
}

export async function loadKit(header: Header, scheme: Scheme): Promise<Kit> {
  const [icons, maths, mends, charts] = await Promise.all([
    mayHaveIcons(header) ? iconResolver(header) : undefined,
    hasMaths(header) ? loadMaths() : undefined,
    loadMends(header.text, header.type),
    hasOwnChartCode(header.type.name) ? loadCharts() : undefined,
    loadLegibilityFor(header, scheme),
    loadType(header.keyword),
  ]);
  return { icons, math: maths?.typeset, mends, chart: charts?.chartMarkup };
}

/** What this resolves to draws synchronously, for paper. Its request may hold a repaired text. */
export async function preparePele(header: Header): Promise<(request: DrawRequest) => Drawing> {
  const kit = { ...(await loadKit(header, 'light')), fit: null };
  return (request) =>
    atOnce(peleDrawing(request.text === header.text ? header : readHeader(request.text), request, kit))!;
}

export async function drawWithPele(header: Header, request: DrawRequest): Promise<Drawing> {
  const kit = await loadKit(header, request.theme.scheme);
  const attempt = (fit: Kit['fit']): Promise<Drawing | undefined> =>
    inSlices(peleDrawing(header, request, { ...kit, fit }), request.distance, request.signal);
  const drawing = await attempt(fit);
  if (drawing) return drawing;
  // A small drawing is better than none.
  fit ??= (await loadFit().catch(() => undefined))?.fitToColumn;
  return (await attempt(fit ?? null))!;
}
