/**
 * What `style`, `classDef` and `linkStyle` say beyond the properties that Pele applies. Such a
 * property travels under the name of one that it does apply, so that Pele works out whom it is for.
 */
import type { FlowchartModel } from 'pele/lazy';
import { FLOW_SYNTAX, HTML_LABELS, INDENTED } from '../../../shared/diagram-types.js';
import type { Mend, Subject } from '../types.js';
import { withAlignedLines, withLargerHeads, withoutHidden } from './restyle.js';

/** Its start, and its declarations, which end at a `;` that no other follows. */
const STATEMENT =
  /((?:^|;)[ \t]*(?:style|classDef|linkStyle)[ \t]+\S+[ \t])((?:[^;\n]|;(?=[ \t]*[a-z-]+:[^:]))*)/gm;
const DECLARATION = /(?<![\w-])([a-z-]+)[ \t]*:[ \t]*([^,;]*)/gi;
const HONOURED =
  /^(?:(?:fill-|stroke-)?opacity|fill|stroke(?:-(?:width|dash(?:array|offset)|line(?:cap|join)))?|r[xy]|color|font-(?:size|family|weight|style)|text-(?:decoration|align)|(?:letter|word)-spacing|display|visibility)$/;
const HIDDEN = 'stroke-dashoffset:hidden';
/** Pixels in each unit of a font's size. Pele makes room only for a size in pixels. */
const UNITS: Record<string, number> = { em: 16, rem: 16, pt: 4 / 3, '%': 0.16 };

const applies = ({ type }: Subject): boolean =>
  (type.is(HTML_LABELS) && !type.is(INDENTED)) || /^(?:treemap|venn)$/.test(type.name);

/** A declaration, and after it what Pele is to make of it. A class diagram's first may have no hyphen in its name. */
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

export default {
  gaps(subject) {
    if (!applies(subject)) return [];
    return [...subject.body.matchAll(STATEMENT)]
      .flatMap(([, , list]) => [...list!.matchAll(DECLARATION)])
      .map(([, property]) => property!.toLowerCase())
      .filter((property) => !HONOURED.test(property))
      .map((property) =>
        property.startsWith('animation')
          ? { what: 'an animation', needsMermaid: true }
          : { what: `the style ${property}` },
      );
  },

  text: (text, subject) =>
    applies(subject)
      ? text.replace(
          STATEMENT,
          (_, start: string, list: string) => start + list.replace(DECLARATION, forPele),
        )
      : text,

  model(model, { type }) {
    if (!type.is(FLOW_SYNTAX)) return;
    const { edges, classes, defaultEdgeStyle = [] } = model as unknown as FlowchartModel;
    for (const edge of edges) {
      const styles = [edge.classes.map((name) => classes.get(name)?.styles), defaultEdgeStyle, edge.style];
      if (
        styles
          .join()
          .match(/stroke-dashoffset:\w+/g)
          ?.at(-1) === HIDDEN
      )
        Object.assign(edge, { stroke: 'invisible', text: '' });
    }
  },

  markup: (svg, _, subject) =>
    applies(subject) ? withLargerHeads(withAlignedLines(withoutHidden(svg, HIDDEN))) : svg,
} satisfies Mend;
