/** Draws Mermaid's named themes, its common `themeVariables`, and a font or a size from the config. */
import { legible, over, parseColor, toHex } from '../../../shared/color.js';
import { isRecord } from '../../header.js';
import type { Gap, Mend, Subject } from '../types.js';
import { choiceOf } from './choice.js';
import { colorFor, painted, ROOT_VARIABLES } from './paint.js';
import { belongsTo, partsOf, seriesNames } from './parts.js';
import { hexOf, lineageOf } from './variables.js';

const FAMILY = /^(["']?)[\p{L}\p{N}_ .-]+\1$/u;
const NOT_COLORS = /^(?:fontFamily|fontSize|darkMode)$/;
/** Variables that most themes set, and that many a type has no use for. */
const GENERAL =
  /^(?:(?:primary|secondary|tertiary)(?:Text|Border)?Color|background|(?:main|second|node|cluster)Bkg|(?:node|cluster)Border|(?:text|nodeText|line|defaultLink|title)Color|edgeLabelBackground)$/;
/** The types in which each of those that Mermaid uses has its part in Pele's drawing. */
const KNOWN_IN_FULL = /^(?:flowchart|sequence|class|state|gantt|pie)$/;
const HAS_SERIES = /^(?:pie|gitGraph|xychart|mindmap|timeline|radar)$/;
/** Their series are areas, on which Pele picks an ink. In the other types they are lines, which must show. */
const FILLED = /^(?:pie|timeline|treemap)$/;
/** Above this, a sequence diagram's numbers and tabs outgrow their fixed boxes. */
const LARGEST_IN_SEQUENCE = 20;

const asksForLook = ({ config, section }: Subject): boolean =>
  [config.theme, config.themeVariables, config.fontFamily, config.fontSize].some(Boolean) ||
  (isRecord(config[section]) && !!(config[section].theme || config[section].fontFamily));

const isFontList = (font: string): boolean => font.split(',').every((name) => FAMILY.test(name.trim()));

function fontOf(subject: Subject): string | undefined {
  const { own, stated } = choiceOf(subject);
  const section = subject.config[subject.section];
  const font =
    (isRecord(section) ? section.fontFamily : undefined) ??
    own.fontFamily ??
    subject.own.fontFamily ??
    stated.fontFamily ??
    subject.config.fontFamily;
  return font == null ? undefined : String(font).trim().replace(/;$/, '');
}

function fontSizeOf(subject: Subject): number | undefined {
  const isSequence = subject.type.name === 'sequence';
  const readsRoot = isSequence || /^(?:ishikawa|timeline)$/.test(subject.type.name);
  const said = (readsRoot && subject.config.fontSize) || choiceOf(subject).stated.fontSize;
  const [, amount, unit] = /^([\d.]+)\s*(\w*)$/.exec(String(said)) ?? [];
  const size = Number(amount) * (unit === 'pt' ? 4 / 3 : unit?.endsWith('em') ? 16 : 1);
  return size >= 4 ? Math.min(Math.round(size), isSequence ? LARGEST_IN_SEQUENCE : 72) : undefined;
}

export default {
  gaps(subject) {
    if (!asksForLook(subject)) return [];
    const { stated, own } = choiceOf(subject);
    const { name } = subject.type;
    const roles = [...partsOf(name).values()].flatMap(Object.values).join('/').split('/');
    const series = HAS_SERIES.test(name) ? seriesNames(name) : [];
    const used = new Set([...ROOT_VARIABLES, ...roles, ...series].flatMap(lineageOf));
    const gaps = Object.keys(stated).flatMap((variable): Gap[] => {
      const belongs = belongsTo(variable, name);
      const isOwn = variable in own;
      // A site's variables are for all of its types.
      const isUnneeded =
        (KNOWN_IN_FULL.test(name) || !isOwn) && (belongs === false || GENERAL.test(variable));
      const isTaken = used.has(variable) ? hexOf(stated[variable]) : isUnneeded || NOT_COLORS.test(variable);
      const needsMermaid = belongs && isOwn && !used.has(variable);
      return isTaken
        ? []
        : [
            {
              what: `the theme variable ${variable.replace(/^plot\d$/, 'xyChart.plotColorPalette')}`,
              needsMermaid,
            },
          ];
    });
    const font = fontOf(subject);
    return font && !isFontList(font) ? [...gaps, { what: `the font ${font}` }] : gaps;
  },

  look(subject) {
    if (!asksForLook(subject)) return undefined;
    const choice = choiceOf(subject);
    const { paper, backdrop } = choice;
    const { type, body } = subject;
    const isFilled = FILLED.test(type.name) || (type.name === 'xychart' && !/^\s*line\b/m.test(body));
    const series = seriesNames(type.name).map((name) => {
      const color = choice.value(name);
      if (!color || !paper || isFilled || choice.stated[name]) return color;
      return toHex(legible(over(parseColor(color)!, parseColor(paper)!), parseColor(paper)!, 3));
    });
    const font = fontOf(subject);
    return {
      series,
      backdrop,
      colors: paper ? { bg: paper, fg: colorFor('textColor/', choice)!.slice(0, 7) } : undefined,
      font: font && isFontList(font) ? font.replaceAll('"', "'") : undefined,
      fontSize: fontSizeOf(subject),
    };
  },

  // From these Pele picks the ink for text on a series' colour.
  config: ({ look, type }) =>
    look && {
      themeVariables: Object.fromEntries(seriesNames(type.name).map((name, i) => [name, look.series[i]])),
    },

  markup(svg, _, subject) {
    const { look, type } = subject;
    if (!look) return svg;
    const choice = choiceOf(subject);
    const colored = painted(svg, type.name, choice, look).replace(/^<svg[^>]*>/, (root) =>
      root
        .replace(/;--pele-series-\d:[^;"]*/g, '')
        .replace(/font-family:var\(--pele-font,.*?\)/, (whole) =>
          look.font ? `font-family:${look.font}` : whole,
        ),
    );
    const outline = colorFor(choice.stated.pieStrokeColor ? 'pieStrokeColor' : 'lineColor/', choice, 3);
    if (type.name !== 'pie' || !look.colors) return colored;
    // A theme's slices may be as pale as the page.
    return colored
      .replace(/(?<=<g class="pele-slices"[^>]* stroke=")[^"]*/, outline!)
      .replace(/<g class="pele-legend-item"[^>]*><rect/g, `$& stroke="${outline}"`);
  },
} satisfies Mend;
