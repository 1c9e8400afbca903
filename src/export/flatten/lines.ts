/** Text as every reader draws it alike: one `<text>` a line, placed by its alphabetic baseline. */
import type { Platform } from '../platform.js';
import type { Attributes } from '../svg/xml.js';
import { unless } from './style.js';

export interface Run {
  text: string;
  attributes: Attributes;
}

export interface Line {
  x: number;
  y: number;
  anchor: string;
  rtl: boolean;
  runs: Run[];
}

export interface Metrics {
  ascent: number;
  descent: number;
  xHeight: number;
}

/** Browsers round metrics to whole pixels, which matters less at a large size. */
const PROBE_SIZE = 200;
/** Arial's, in ems, for where there is no canvas to ask. */
const USUAL: Metrics = { ascent: 0.905, descent: 0.212, xHeight: 0.519 };
let context: CanvasRenderingContext2D | null;

/** The metrics of a style's first font, in pixels. */
export function metricsOf(style: CSSStyleDeclaration, platform: Platform): Metrics {
  const size = parseFloat(style.fontSize);
  context ??= platform.createContext();
  if (!context)
    return { ascent: USUAL.ascent * size, descent: USUAL.descent * size, xHeight: USUAL.xHeight * size };
  context.font = `${style.fontWeight} ${PROBE_SIZE}px ${style.fontFamily}`;
  const measured = context.measureText('x');
  const scale = size / PROBE_SIZE;
  return {
    ascent: measured.fontBoundingBoxAscent * scale,
    descent: measured.fontBoundingBoxDescent * scale,
    xHeight: measured.actualBoundingBoxAscent * scale,
  };
}

/** `before` is the character that precedes the text, if any. */
export function casedAsShown(text: string, { textTransform }: CSSStyleDeclaration, before = ' '): string {
  if (textTransform === 'uppercase') return text.toUpperCase();
  if (textTransform === 'lowercase') return text.toLowerCase();
  if (textTransform !== 'capitalize') return text;
  return (before + text).replace(/(?<=\s)\S/gu, (first) => first.toUpperCase()).slice(1);
}

/** librsvg lays each span out apart from the next, which breaks kerning and right-to-left order. */
function merged(runs: Run[]): Run[] {
  const joined: Run[] = [];
  const styleOf = ({ attributes }: Run): string => JSON.stringify(attributes);
  for (const run of runs) {
    const last = joined.at(-1);
    if (last && !run.attributes.dx && !run.attributes.dy && styleOf(last) === styleOf(run))
      last.text += run.text;
    else joined.push(run);
  }
  return joined;
}

function trimmed(runs: Run[]): Run[] {
  const inked = runs.map(({ text }) => /[^ ]/.test(text));
  const kept = runs.slice(inked.indexOf(true), inked.lastIndexOf(true) + 1);
  if (kept.length) kept.at(-1)!.text = kept.at(-1)!.text.replace(/ +$/, '');
  return kept;
}

export function writeLines(lines: Line[], { create }: Platform): SVGElement[] {
  return lines.flatMap(({ x, y, anchor, rtl, runs }) => {
    const shown = trimmed(merged(runs));
    if (!shown.length) return [];
    const spaced = /^ | {2}/.test(shown.map(({ text }) => text).join(''));
    const place = {
      x,
      y,
      'text-anchor': unless(anchor, 'start'),
      direction: rtl ? 'rtl' : undefined,
      // librsvg drops the spaces at the ends of a span unless told not to.
      'xml:space': spaced || shown.length > 1 ? 'preserve' : undefined,
    };
    if (shown.length === 1) return create('text', { ...place, ...shown[0]!.attributes }, [shown[0]!.text]);
    return create(
      'text',
      place,
      shown.map(({ text, attributes }) => create('tspan', attributes, [text])),
    );
  });
}
