/**
 * librsvg and Inkscape draw a colour emoji as a black blot. A line that has one gets a second form for
 * them, in which each emoji is a picture. Browsers keep to the first form, which is plain text.
 */
import { numberOf } from '../../shared/shapes/matrix.js';
import type { Platform } from '../platform.js';
import { RIGHT_TO_LEFT } from './direction.js';
import { layOutRuns, setFont } from './text-layout.js';
import { forBrowsers, setAttributes } from './xml.js';

const EMOJI = /\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20e3/u;
/** Pixels of the picture's font size, and its canvas in ems around the start of the baseline. */
const EM = 64;
const BOX = { x: -0.25, y: -1.25, width: 2, height: 1.75 };

/** Nothing for a character that is drawn in the text's own colour. */
function pictureOf(emoji: string, run: Element, platform: Platform): string | undefined {
  const size = { width: BOX.width * EM, height: BOX.height * EM };
  const context = platform.createContext(size, { willReadFrequently: true })!;
  const { canvas } = context;
  setFont(context, run, EM);
  context.fillStyle = '#f0f';
  context.fillText(emoji, -BOX.x * EM, -BOX.y * EM);
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  return data.some((green, i) => i % 4 === 1 && green > 20 && data[i + 2]! > 200)
    ? canvas.toDataURL()
    : undefined;
}

/** Whether the line's emoji show where they are written. Between words that read the other way they change places. */
function keepsItsOrder(line: Element): boolean {
  const rtl = line.getAttribute('direction') === 'rtl';
  const readsTheOtherWay = (piece: string): boolean =>
    (piece.match(/\p{L}/gu) ?? []).some((letter) => RIGHT_TO_LEFT.test(letter) !== rtl);
  const { length } = line.textContent.split(EMOJI).filter(readsTheOtherWay);
  return !length || (length === 1 && line.children.length < 2);
}

export function addEmojiPictures(root: Element, platform: Platform): void {
  const { create } = platform;
  const lines = [...root.querySelectorAll('text')].filter(
    (line) => EMOJI.test(line.textContent) && keepsItsOrder(line),
  );
  const context = lines.length && platform.createContext();
  if (!context) return;
  const segmenter = new Intl.Segmenter();
  const ids = new Map<string, string | undefined>();

  function idOf(emoji: string, run: Element): string | undefined {
    if (!ids.has(emoji)) {
      const picture = pictureOf(emoji, run, platform);
      const id = picture && `emoji-${[...emoji].map((each) => each.codePointAt(0)!.toString(16)).join('-')}`;
      if (id) root.querySelector('defs')!.append(create('image', { id, ...BOX, 'xlink:href': picture }));
      ids.set(emoji, id);
    }
    return ids.get(emoji);
  }

  for (const line of lines) {
    const parts: SVGElement[] = [];
    const rtl = line.getAttribute('direction') === 'rtl';
    for (const { run, x, y, width } of layOutRuns(context, line)) {
      setFont(context, run);
      const text = run.textContent;
      const xAt = (index: number): number => {
        const advance = context.measureText(text.slice(0, index)).width;
        return x + (rtl ? width - advance : advance);
      };
      let from = 0;
      const writeUpTo = (end: number): void => {
        const words = text.slice(from, end).trim();
        if (!words) return;
        const start = text.indexOf(words, from);
        const piece = create('text', {}, [words]);
        for (const { name, value } of run.attributes)
          if (!/^d[xy]$/.test(name)) setAttributes(piece, { [name]: value });
        // In a wider font, words grow away from the emoji.
        const leads = (rtl ? !from : !parts.length) && end < text.length;
        setAttributes(piece, {
          x: xAt(leads ? start + words.length : start),
          y,
          'text-anchor': leads ? 'end' : 'start',
          direction: rtl ? 'rtl' : undefined,
        });
        parts.push(piece);
      };
      for (const { segment, index } of segmenter.segment(text)) {
        const id = EMOJI.test(segment) && idOf(segment, run);
        if (!id) continue;
        writeUpTo(index);
        from = index + segment.length;
        const size = numberOf(run, 'font-size');
        const transform = `matrix(${size} 0 0 ${size} ${xAt(rtl ? from : index).toFixed(2)} ${y.toFixed(2)})`;
        parts.push(create('use', { transform, 'xlink:href': `#${id}` }));
      }
      writeUpTo(text.length);
    }
    if (parts.some(({ localName }) => localName === 'use')) {
      line.replaceWith(forBrowsers(line.cloneNode(true) as Element, parts, create));
    }
  }
}
