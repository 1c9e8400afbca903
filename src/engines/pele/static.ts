/** Pele's drawing as markup that stands in a page without a script. */
import { characterEntities } from 'character-entities';
import { CHART } from '../../shared/diagram-types.js';
import type { MermaidConfig } from '../../shared/settings.js';
import type { Colors } from '../../shared/types.js';
import { chartMarkup } from '../column/charts.js';
import type { Header } from '../header.js';
import { checkLimits } from '../limits.js';
import { ALL_MENDS } from '../mend/all.js';
import * as allTypes from './all-types.js';
import { peleMarkup } from './markup.js';
import { registerType } from './registry.js';
import { peleProperties } from './render.js';

export interface StaticOptions {
  /** The width that charts are laid out for. */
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

/** Throws a `DiagramError` whose line is counted in the header's text. */
export function drawStatic(header: Header, { width, idPrefix, config, style }: StaticOptions): string {
  Object.values(allTypes).forEach(registerType);
  checkLimits(header, 'pele');
  const tools = { idPrefix, entity, config, mends: ALL_MENDS };
  const { svg } = /^(gantt|xychart)$/.test(header.type.name)
    ? chartMarkup(header, tools, width)
    : peleMarkup(header, tools, { maxWidth: header.type.is(CHART) ? width : 0 });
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
