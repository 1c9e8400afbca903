/** Text widths in the fonts that will be painted, for both engines. */
import type { PeleTools } from '../../engines/pele/markup.js';
import { MONO } from '../../engines/pele/paint.js';
import { createContext } from './library.js';

/** The bits of a style, on which Pele and Mermaid 13 agree. */
const [BOLD, ITALIC, MONOSPACE, SUB_OR_SUP] = [1, 2, 4, 24];
/** No font has it, so it shows the box that stands for every missing character. */
const UNASSIGNED = '\u{10fffd}';
const INKED = /[^\s\p{C}\p{M}\p{Default_Ignorable_Code_Point}]/gu;
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/u;

let shared: CanvasRenderingContext2D | null;
let current = '';

function measure(font: string, text: string): TextMetrics | undefined {
  shared ??= createContext();
  if (shared && font !== current) shared.font = font;
  current = font;
  return shared?.measureText(text);
}

/** Two texts with the same shape are, for all practical purposes, the same glyphs. */
export function shapeOf(family: string, text: string): string {
  const metrics = measure(`200px ${family}`, text);
  return `${metrics?.width} ${metrics?.actualBoundingBoxRight} ${metrics?.actualBoundingBoxAscent} ${metrics?.actualBoundingBoxDescent}`;
}

/** The characters of a text that no font on this machine has. */
export function lackedBy(family: string, text: string): string[] {
  const missing = shapeOf(family, UNASSIGNED);
  // A font that has one character of ASCII has them all.
  return [...new Set(text.replace(/[!-~]+/g, 'a').match(INKED))].filter(
    (character) => shapeOf(family, character) === missing,
  );
}

export interface Measurer {
  forPele: NonNullable<PeleTools['measurer']>;
  forMermaid: object;
}

/**
 * For one diagram. A wide character that this machine lacks is given its em all the same, since an SVG
 * is read elsewhere. Nothing without a canvas: the engines then use their own tables of Arial's widths.
 */
export function measurerFor(font: string, source: string): Measurer | undefined {
  if (!measure('16px serif', '')) return undefined;
  const lacking = new Set(lackedBy(font, source).filter((each) => WIDE.test(each)));
  const widths = new Map<string, number>();

  function width(text: string, family: string, size: number, style: number): number {
    const em = style & SUB_OR_SUP ? size / 1.2 : size;
    const css = `${style & ITALIC ? 'italic' : ''} ${style & BOLD ? 'bold' : ''} ${em}px ${style & MONOSPACE ? MONO : family}`;
    const key = `${css}\n${text}`;
    if (!widths.has(key)) {
      const all = lacking.size ? [...text] : [text];
      const known = all.filter((each) => !lacking.has(each));
      widths.set(key, measure(css, known.join(''))!.width + (all.length - known.length) * em);
    }
    return widths.get(key)!;
  }

  type Font = { family: string; size: number; weight: number };
  return {
    forPele: { width: (text, size, style) => width(text, font, size, style) },
    forMermaid: {
      id: 'canvas',
      width: (text: string, { family, size, weight }: Font, style: number) =>
        width(text, family, size, style | +(weight >= 600)),
      metrics({ family, size }: Font) {
        const metrics = measure(`200px ${family}`, 'x')!;
        const ascent = (metrics.fontBoundingBoxAscent * size) / 200;
        const descent = (metrics.fontBoundingBoxDescent * size) / 200;
        return { ascent, descent, lineHeight: Math.max(ascent + descent, size * 1.15) };
      },
    },
  };
}
