/** Fetches, side by side, the code that Pele needs for one diagram. */
import { lazy } from '../../shared/async/load.js';
import type { Context } from '../../shared/context.js';
import { loadNarrowLayout } from '../column/load.js';
import type { Header } from '../header.js';
import { hasOwnChartCode, loadCharts, loadIconCode, mayHaveIcons } from '../loading/rare-code.js';
import type { EnginePlatform, Routed } from '../platform.js';
import type { LayoutTools } from './layout.js';
import { loadLegibilityFor, MONO } from './paint.js';
import { loadType } from './registry.js';

/** Pele draws icons in a square of this size. */
const ICON_SIZE = 24;

const loadFolding = lazy(() => import('../fold/pele.js'));

async function iconResolver(header: Header, context: Context): Promise<LayoutTools['icons']> {
  const { loadIcons, iconMarkup } = await loadIconCode();
  const icons = await loadIcons(header, context);
  return (name) => icons.get(name.trim()) && iconMarkup(icons.get(name.trim())!, ICON_SIZE);
}

export async function loadTools(diagram: Routed, platform: EnginePlatform): Promise<LayoutTools> {
  const { header, request, mendOptions } = diagram;
  const [options, icons, charts, folds] = await Promise.all([
    platform.peleOptions(diagram),
    mayHaveIcons(header) ? iconResolver(header, request.context) : undefined,
    hasOwnChartCode(header.type.name) ? loadCharts() : undefined,
    request.folded && loadFolding(),
    // A light page adjusts colours once it is idle. Node has no later moment, so it loads as for a dark page.
    loadLegibilityFor(header, platform.ruler ? 'dark' : request.theme.scheme, request.context),
    loadType(header.keyword),
  ]);
  return {
    ...options,
    ...mendOptions,
    ...(folds && { mends: [...(mendOptions.mends ?? []), folds.folding(request.folded!)] }),
    icons,
    chart: charts?.chartMarkup,
    narrowLayoutFor: loadNarrowLayout,
    fontFamily: request.theme.font,
    fontFamilyMono: MONO,
    idPrefix: 'pele',
  };
}
