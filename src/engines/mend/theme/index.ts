/** Draws Mermaid's named themes, its common `themeVariables`, and a font or a size from the config. */
import { legible, over, toHex } from '../../../shared/color.js';
import { isRecord } from '../../header.js';
import { themeProperty } from '../../markup/names.js';
import { byClass, byName, setAttributes } from '../../markup/query.js';
import { lineOfKey } from '../config/line.js';
import { unsupported, type Gap } from '../gaps.js';
import type { Mend, MendInput } from '../types.js';
import { choiceOf } from './choice.js';
import { colorFor, paint, ROOT_VARIABLES } from './paint.js';
import { belongsTo, partsOf, seriesNames } from './parts.js';
import { hexOf, lineageOf } from './variables.js';

const FAMILY = /^(["']?)[\p{L}\p{N}_ .-]+\1$/u;
const NOT_COLORS = /^(?:fontFamily|fontSize|darkMode)$/;
/** Variables that most themes set, and that many a type has no use for. */
const GENERAL =
  /^(?:(?:primary|secondary|tertiary)(?:Text|Border)?Color|background|(?:main|second|node|cluster)Bkg|(?:node|cluster)Border|(?:text|nodeText|line|defaultLink|title)Color|edgeLabelBackground)$/;
/** In these types, every general variable that Mermaid uses is applied to Pele's drawing too. */
const KNOWN_IN_FULL = /^(?:flowchart|sequence|class|state|gantt|pie)$/;
const HAS_SERIES = /^(?:pie|gitGraph|xychart|mindmap|timeline|radar)$/;
/** In these types the series are areas. In the others they are lines, which must stand out from the background. */
const FILLED = /^(?:pie|timeline|treemap)$/;
/** Above this, a sequence diagram's numbers and tabs outgrow their fixed boxes. */
const LARGEST_IN_SEQUENCE = 20;

const asksForTheme = ({ config, section }: MendInput): boolean =>
  [config.theme, config.themeVariables, config.fontFamily, config.fontSize].some(Boolean) ||
  (isRecord(config[section]) && !!(config[section].theme || config[section].fontFamily));

const isFontList = (font: string): boolean => font.split(',').every((name) => FAMILY.test(name.trim()));

function fontOf(input: MendInput): string | undefined {
  const { own, stated } = choiceOf(input);
  const section = input.config[input.section];
  const font =
    (isRecord(section) ? section.fontFamily : undefined) ??
    own.fontFamily ??
    input.own.fontFamily ??
    stated.fontFamily ??
    input.config.fontFamily;
  return font == null ? undefined : String(font).trim().replace(/;$/, '');
}

function fontSizeOf(input: MendInput): number | undefined {
  const isSequence = input.type.name === 'sequence';
  const readsRoot = isSequence || /^(?:ishikawa|timeline)$/.test(input.type.name);
  const said = (readsRoot && input.config.fontSize) || choiceOf(input).stated.fontSize;
  const [, amount, unit] = /^([\d.]+)\s*(\w*)$/.exec(String(said)) ?? [];
  const size = Number(amount) * (unit === 'pt' ? 4 / 3 : unit?.endsWith('em') ? 16 : 1);
  return size >= 4 ? Math.min(Math.round(size), isSequence ? LARGEST_IN_SEQUENCE : 72) : undefined;
}

export default {
  name: 'themes',

  gaps(input) {
    if (!asksForTheme(input)) return [];
    const { stated, own } = choiceOf(input);
    const { name } = input.type;
    const roles = [...partsOf(name).values()].flatMap(Object.values).join('/').split('/');
    const series = HAS_SERIES.test(name) ? seriesNames(name) : [];
    const used = new Set([...ROOT_VARIABLES, ...roles, ...series].flatMap(lineageOf));
    const gaps = Object.keys(stated).flatMap((variable): Gap[] => {
      const belongs = belongsTo(variable, name);
      const isOwn = variable in own;
      // A site's variables serve all types of diagram, so one that this type does not use is no fault.
      const isUnneeded =
        (KNOWN_IN_FULL.test(name) || !isOwn) && (belongs === false || GENERAL.test(variable));
      const isTaken = used.has(variable) ? hexOf(stated[variable]) : isUnneeded || NOT_COLORS.test(variable);
      const needsMermaid = belongs && isOwn && !used.has(variable);
      const written = variable.replace(/^plot\d$/, 'xyChart.plotColorPalette');
      return isTaken
        ? []
        : [
            unsupported(
              'themeVariable',
              `the theme variable ${written}`,
              lineOfKey(input, written),
              needsMermaid,
            ),
          ];
    });
    const font = fontOf(input);
    return font && !isFontList(font)
      ? [...gaps, unsupported('font', `the font ${font}`, lineOfKey(input, 'fontFamily'))]
      : gaps;
  },

  ownTheme(input) {
    if (!asksForTheme(input)) return undefined;
    const choice = choiceOf(input);
    const { paper, backdrop, parseColor } = choice;
    const { type, body } = input;
    const isFilled = FILLED.test(type.name) || (type.name === 'xychart' && !/^\s*line\b/m.test(body));
    const series = seriesNames(type.name).map((name) => {
      const color = choice.value(name);
      if (!color || !paper || isFilled || choice.stated[name]) return color;
      return toHex(legible(over(parseColor(color)!, parseColor(paper)!), parseColor(paper)!, 3));
    });
    const font = fontOf(input);
    return {
      series,
      backdrop,
      colors: paper ? { bg: paper, fg: colorFor('textColor/', choice)!.slice(0, 7) } : undefined,
      font: font && isFontList(font) ? font.replaceAll('"', "'") : undefined,
      fontSize: fontSizeOf(input),
    };
  },

  // Pele reads these to choose dark or light text on each series' colour.
  config: ({ ownTheme, type }) =>
    ownTheme && {
      themeVariables: Object.fromEntries(seriesNames(type.name).map((name, i) => [name, ownTheme.series[i]])),
    },

  markup(svg, _, input) {
    const { ownTheme, type } = input;
    if (!ownTheme) return;
    const choice = choiceOf(input);
    paint(svg, type.name, choice, ownTheme);
    // Pele has copied the series' colours from the config to the root, where they would hide the page's.
    const style = svg.attributes
      .style!.split(';')
      .filter((each) => !each.startsWith(themeProperty('series-')));
    svg.attributes.style = style
      .map((each) =>
        ownTheme.font && each.startsWith('font-family:') ? `font-family:${ownTheme.font}` : each,
      )
      .join(';');
    if (type.name !== 'pie' || !ownTheme.colors) return;
    // A theme's slices may be as pale as the page, so they get an outline.
    const stroke = colorFor(choice.stated.pieStrokeColor ? 'pieStrokeColor' : 'lineColor/', choice, 3);
    const swatches = byClass(svg, 'legend-item').flatMap((item) => byName(item, 'rect'));
    for (const tag of [...byClass(svg, 'slices'), ...swatches]) setAttributes(tag, { stroke });
  },
} satisfies Mend;
