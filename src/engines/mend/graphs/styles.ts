/**
 * What `style`, `classDef` and `linkStyle` say beyond the properties that Pele applies. Such a property
 * is handed to Pele under the name of one that it does apply. Pele then works out which parts it is for,
 * and `restyle.ts` finds it on them in the markup.
 */
import type { FlowchartModel } from 'pele/lazy';
import { FLOW_SYNTAX, HTML_LABELS, INDENTED } from '../../../shared/diagram-types.js';
import { maskText } from '../../../shared/mask.js';
import { unsupported } from '../gaps.js';
import { lineAt } from '../../../shared/text.js';
import type { Mend, MendInput } from '../types.js';
import { arrowheads } from './arrowheads.js';
import { alignLines, removeHidden } from './restyle.js';
import { strayStyles } from './stray-styles.js';

/** Its keyword and names, and its declarations, which end at a `;` that no other declaration follows. */
const STATEMENT =
  /((?:^|;)[ \t]*(style|classDef|linkStyle)[ \t]+\S+[ \t])((?:[^;\n]|;(?=[ \t]*[a-z-]+:[^:]))*)/gm;
const DECLARATION = /(?<![\w-])([a-z-]+)[ \t]*:[ \t]*([^,;]*)/gi;
const HONOURED =
  /^(?:(?:fill-|stroke-)?opacity|fill|stroke(?:-(?:width|dash(?:array|offset)|line(?:cap|join)))?|r[xy]|color|font-(?:size|family|weight|style)|text-(?:decoration|align)|(?:letter|word)-spacing|display|visibility)$/;
const HIDDEN = 'stroke-dashoffset:hidden';
/** Pixels in each unit of a font's size. Pele lays a label out larger only for a size in pixels. */
const UNITS: Record<string, number> = { em: 16, rem: 16, pt: 4 / 3, '%': 0.16 };

const applies = ({ type }: MendInput): boolean =>
  (type.is(HTML_LABELS) && !type.is(INDENTED)) || /^(?:treemap|venn)$/.test(type.name);

/** Calls `replace` with the declarations of each statement and their place. The same words in a label are left. */
function replaceDeclarations(text: string, replace: (list: string, at: number) => string): string {
  let masked: string | undefined;
  return text.replace(STATEMENT, (whole, start: string, keyword: string, list: string, at: number) => {
    masked ??= maskText(text);
    const isCode = masked.startsWith(keyword, at + start.indexOf(keyword));
    return isCode ? start + replace(list, at + start.length) : whole;
  });
}

/** `display` stays in front of its replacement, since a class diagram's first property may have no hyphen. */
function forPele(declaration: string, property: string, value: string): string {
  const [, amount, word = ''] = /^([\d.]*)([a-z%]*)/.exec(value)!;
  if (property === 'display' || property === 'visibility')
    return `${declaration},${/^(?:none|hidden|collapse)$/.test(word) ? HIDDEN : 'stroke-dashoffset:0'}`;
  if (property === 'text-align')
    return `word-spacing:${/^(?:left|start|justify)$/.test(word) ? 'left' : word === 'right' ? word : 0}`;
  return property === 'font-size' && amount && UNITS[word]
    ? `font-size:${Math.round(+amount * UNITS[word])}px`
    : declaration;
}

/** Whether some styles from Pele's model, lowest precedence first, hide what they are for. */
export const hides = (styles: unknown[]): boolean =>
  styles
    .join()
    .match(/stroke-dashoffset:\w+/g)
    ?.at(-1) === HIDDEN;

const styles: Mend = {
  name: 'styles',

  gaps(input) {
    const places = new Map<string, number>();
    if (applies(input)) {
      replaceDeclarations(input.text, (list, at) => {
        for (const [, written] of list.matchAll(DECLARATION)) {
          const property = written!.toLowerCase();
          if (!HONOURED.test(property) && !places.has(property)) places.set(property, at);
        }
        return list;
      });
    }
    return [...places].map(([property, at]) =>
      property.startsWith('animation')
        ? unsupported('animation', 'an animation', lineAt(input.text, at), true)
        : unsupported('style', `the style ${property}`, lineAt(input.text, at)),
    );
  },

  text: (text, input) =>
    applies(input) ? replaceDeclarations(text, (list) => list.replace(DECLARATION, forPele)) : text,

  model(model, { type }) {
    if (!type.is(FLOW_SYNTAX)) return;
    const { edges, classes, defaultEdgeStyle = [] } = model as unknown as FlowchartModel;
    for (const edge of edges) {
      if (hides([edge.classes.map((name) => classes.get(name)?.styles), defaultEdgeStyle, edge.style]))
        Object.assign(edge, { stroke: 'invisible', text: '' });
    }
  },

  markup(svg, _, input) {
    if (!applies(input)) return;
    if (/display|visibility/.test(input.text)) removeHidden(svg, HIDDEN);
    if (input.text.includes('text-align')) alignLines(svg);
  },
};

export default [styles, strayStyles, arrowheads];
