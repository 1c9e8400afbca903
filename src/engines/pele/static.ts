/** Pele's drawing as markup that stands in a page without a script. */
import { characterEntities } from 'character-entities';
import { atOnce } from '../../shared/async/slices.js';
import { parseColor, toHex } from '../../shared/color.js';
import { pageContext } from '../../shared/context.js';
import { CHART } from '../../shared/diagram-types.js';
import type { MermaidConfig } from '../../shared/settings.js';
import type { Colors } from '../../shared/types.js';
import { chartMarkup } from '../column/charts.js';
import { fitToColumn } from '../column/fit.js';
import { medianLabelSize } from '../column/label-size.js';
import { isCramped } from '../column/readable.js';
import type { Header } from '../header.js';
import { checkLimits } from '../limits.js';
import { ALL_MENDS } from '../mend/all.js';
import * as allTypes from './all-types.js';
import { peleMarkup, type PeleMarkup, type PeleTools } from './markup.js';
import { registerType } from './registry.js';
import { peleProperties } from './render.js';

export interface StaticOptions {
  /** The width of the column that it is laid out for. */
  width: number;
  idPrefix: string;
  /** The site's config, which lies under the diagram's own. */
  config?: MermaidConfig;
  /** The root's style. Without one, the markup has no `style` attribute at all. */
  style?: (usedBy: string) => string;
}

const entity = (name: string): string | undefined =>
  Object.hasOwn(characterEntities, name) ? characterEntities[name] : undefined;

const PRESENTATION = /^(fill|stroke|opacity|color|font-|text-decoration|r[xy]$)/;

/** As the element lays it out for a column of this width, so that nothing moves when it takes over. */
function layOut(header: Header, tools: PeleTools, width: number): PeleMarkup {
  if (/^(gantt|xychart)$/.test(header.type.name)) return chartMarkup(header, tools, width);
  if (header.type.is(CHART)) return peleMarkup(header, tools, { maxWidth: width });
  const natural = peleMarkup(header, tools);
  return isCramped(natural, medianLabelSize(natural.svg), width, false)
    ? atOnce(fitToColumn(header, tools, natural, { width, height: Infinity }))
    : natural;
}

/** A theme's colours were chosen for its own background, and the page's is not known yet. */
function withBackdrop({ svg, look }: PeleMarkup): string {
  const own = look?.colors && parseColor(look.colors.bg);
  if (!own) return svg;
  const color = toHex(own);
  const [x, y, width, height] = / viewBox="([^"]*)"/.exec(svg)![1]!.split(' ');
  const backdrop = `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${color}"/>`;
  return svg.replace('>', `>${backdrop}`).replace(/<[^<>]*>/g, (tag) => tag.replaceAll('var(--_bg)', color));
}

/** Throws a `DiagramError` whose line is counted in the header's text. */
export function drawStatic(header: Header, { width, idPrefix, config, style }: StaticOptions): string {
  Object.values(allTypes).forEach(registerType);
  checkLimits(header, 'pele');
  const tools = { context: pageContext(), idPrefix, entity, config, mends: ALL_MENDS };
  const svg = withBackdrop(layOut(header, tools, width));
  const [attribute, rootStyle] = / style="([^"]*)"/.exec(svg)!;
  return style
    ? svg.replace(attribute, () => ` style="${rootStyle};${style(svg)}"`)
    : withoutStyles(svg.replace(attribute, ''), rootStyle!);
}

/** The declarations that colour a drawing; with `usedBy`, only those that it reads. */
export function staticPaint(colors: Colors, font: string, radius: string, usedBy?: string): string {
  return Object.entries({ ...peleProperties(colors), '--pele-font': font, '--pele-radius': radius })
    .filter(([name]) => usedBy?.includes(`var(${name},`) ?? true)
    .map(([name, value]) => `${name}:${value}`)
    .join(';');
}

function declarationsOf(style: string): [string, string][] {
  return [...style.matchAll(/([\w-]+)\s*:((?:&#?\w+;|[^;])+)/g)].map(([, name, value]) => [
    name!,
    value!.replace('!important', '').trim(),
  ]);
}

/** Says in presentation attributes what the styles said, as far as SVG allows. */
function withoutStyles(svg: string, rootStyle: string): string {
  const variables = new Map(declarationsOf(rootStyle));
  return svg.replace(/<(\w+)((?: [\w:-]+="[^"]*")+)/g, (_, tag: string, list: string) => {
    const attributes = new Map(
      [...list.matchAll(/([\w:-]+)="([^"]*)"/g)].map(([, name, value]) => [name!, value!]),
    );
    for (const [name, value] of declarationsOf(attributes.get('style') ?? '')) {
      // Unlike paint, geometry cannot read a variable from an attribute.
      if (PRESENTATION.test(name))
        attributes.set(name, /^r[xy]$/.test(name) ? value.replace(/var.*/, '6') : value);
    }
    attributes.delete('style');
    const expand = (value: string): string =>
      value.replace(/var\((--_\w+)\)/g, (whole, name: string) => variables.get(name) ?? whole);
    return `<${tag}${[...attributes].map(([name, value]) => ` ${name}="${expand(value)}"`).join('')}`;
  });
}
