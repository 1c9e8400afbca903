/** Reads a label out of Pele's markup, wraps it at another width and writes it back. */
import type { TextMeasurer } from 'pele/core';
import { createTag, setAttributes, textIn } from '../../markup/query.js';
import { childTags, hasClass } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';
import { piecesOf } from '../words.js';

/** Pele's distance between lines, and from the middle of a line to its baseline, in ems. */
const [LINE_HEIGHT, BASELINE] = [1.3, 0.35];
/** Pixels beside an icon or a formula. */
const PICTURE_MARGIN = 2;
/** The letters, digits and punctuation of which identifiers are made. */
const LATIN = /[!-\u024f]/;

/** What a line never breaks inside: a word, a part of a long identifier, an icon or a formula. */
interface Piece {
  content: string | Tag;
  width: number;
  /** The width of the spaces at its end, which take none at the end of a line. */
  spaces: number;
}

interface Line {
  pieces: Piece[];
  width: number;
  height: number;
}

/** A label that has been wrapped. */
export interface Wrapped {
  lines: Line[];
  width: number;
  height: number;
  /** Whether a line ends at a seam of an identifier. */
  splitsIdentifier: boolean;
  /** Its tags, centred on `x` unless the anchor says otherwise. */
  draw(x: number, top: number, anchor?: 'start' | 'middle' | 'end'): Tag[];
}

export interface Label {
  /** The tags that it was read from. */
  tags: Tag[];
  /** Where Pele drew it. */
  was: { x: number; top: number; height: number };
  /** The width of its longest line when nothing is wrapped, and of its longest piece. */
  widest: number;
  narrowest: number;
  /** In lines of even length, of at most `limit` unless one piece is wider or there would be over `mostLines`. */
  wrap(limit: number, mostLines?: number): Wrapped;
  /** The same, but as wide as its longest identifier if need be. */
  wrapWholeWords(limit: number, mostLines?: number): Wrapped;
}

export interface Font {
  measurer: TextMeasurer;
  size: number;
  /** The size that Pele drew it in, if that was another. */
  oldSize?: number;
}

const isPicture = (tag: Tag): boolean =>
  tag.name !== 'text' && (hasClass(tag, 'icon') || hasClass(tag, 'math'));
export const isLabelPart = (tag: Tag): boolean => tag.name === 'text' || isPicture(tag);
const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);
const numberOf = (tag: Tag, name: string): number => Number(tag.attributes[name] ?? 0);

/** The tags that hold the text or pictures of each line, by the height of the line's middle. */
function linesOf(tags: Tag[], size: number): Map<number, Tag[]> {
  const runs = tags.flatMap((tag) => (isPicture(tag) || 'y' in tag.attributes ? tag : childTags(tag)));
  const middleOf = (run: Tag): number =>
    numberOf(run, 'y') + (isPicture(run) ? numberOf(run, 'height') / 2 : -size * BASELINE);
  const lines = new Map<number, Tag[]>();
  let middle = -Infinity;
  for (const run of runs.sort((a, b) => middleOf(a) - middleOf(b))) {
    if (middleOf(run) > middle + 1) lines.set((middle = middleOf(run)), []);
    lines.get(middle)!.push(run);
  }
  for (const line of lines.values()) line.sort((a, b) => numberOf(a, 'x') - numberOf(b, 'x'));
  return lines;
}

const heightOf = (contents: (Tag | string)[], size: number): number =>
  Math.max(
    Math.round(size * LINE_HEIGHT),
    ...contents.map((content) => (typeof content === 'string' ? 0 : numberOf(content, 'height') + 2)),
  );

const widthOf = (pieces: Piece[]): number =>
  pieces.reduce((total, { width, spaces }) => total + width + spaces, 0) - (pieces.at(-1)?.spaces ?? 0);

/** Joins the parts of each identifier. Other pieces are words by themselves. */
function wordsOf(pieces: Piece[]): Piece[][] {
  const words: Piece[][] = [];
  let isOpen = false;
  for (const piece of pieces) {
    const text = typeof piece.content === 'string' ? piece.content : '';
    if (isOpen && LATIN.test(text[0] ?? '')) words.at(-1)!.push(piece);
    else words.push([piece]);
    isOpen = LATIN.test(text.at(-1) ?? '');
  }
  return words;
}

/** Fills lines of at most `limit` with the words of each paragraph. Only a word wider than `widestWord` is split. */
function fill(paragraphs: Piece[][][], limit: number, widestWord = limit): Piece[][] {
  const lines: Piece[][] = [];
  for (const words of paragraphs) {
    let used = 0;
    lines.push([]);
    for (const word of words) {
      const whole = widthOf(word);
      for (const [i, piece] of word.entries()) {
        const needed = whole > widestWord ? piece.width : i ? -Infinity : whole;
        if (used && used + needed > limit) {
          lines.push([]);
          used = 0;
        }
        lines.at(-1)!.push(piece);
        used += piece.width + piece.spaces;
      }
    }
  }
  return lines;
}

/** The least limit, up to `most`, at which a text takes no more than `count` lines. */
function leastLimit(
  linesAt: (limit: number) => unknown[],
  count: number,
  least: number,
  most: number,
): number {
  while (most - least > 2) {
    const middle = (least + most) / 2;
    if (linesAt(middle).length > count) least = middle;
    else most = middle;
  }
  return most;
}

function drawn(lines: Line[], template: Tag['attributes'], size: number): Wrapped['draw'] {
  return (x, top, anchor = 'middle') => {
    const [spans, pictures]: [Tag[], Tag[]] = [[], []];
    for (const { pieces, width, height } of lines) {
      const middle = top + height / 2;
      top += height;
      const hasPictures = pieces.some(({ content }) => typeof content !== 'string');
      let left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
      let span: Tag | undefined;
      for (const { content, width, spaces } of pieces) {
        if (typeof content !== 'string') {
          const place = { x: left + PICTURE_MARGIN, y: middle - numberOf(content, 'height') / 2 };
          pictures.push(setAttributes({ ...content, attributes: { ...content.attributes } }, place));
          span = undefined;
        } else if (span) span.children[0] += content;
        else {
          const place = hasPictures ? { x: left, 'text-anchor': 'start' } : { x };
          spans.push((span = createTag('tspan', { ...place, y: middle + size * BASELINE }, [content])));
        }
        left += width + spaces;
      }
      if (span) span.children[0] = textIn(span).trimEnd();
    }
    // As in Pele's markup, a label of one line has no `tspan`.
    const { attributes, children } = spans.length === 1 ? spans[0]! : { attributes: {}, children: spans };
    const text = {
      name: 'text',
      attributes: { ...template, 'text-anchor': anchor, ...attributes },
      children,
    };
    return spans[0] ? [text, ...pictures] : pictures;
  };
}

/**
 * Reads the label that is among `parts`. Pele may have wrapped it already, so `authored` is asked for the
 * lines that its author wrote.
 */
export function readLabel(
  parts: Tag[],
  { measurer, size, oldSize = size }: Font,
  authored?: (text: string) => string[] | undefined,
): Label {
  const tags = parts.filter(isLabelPart);
  const template = { ...tags.find(({ name }) => name === 'text')?.attributes };
  delete template.x;
  delete template.y;
  if (size !== oldSize) template['font-size'] = String(size);
  const style = +('font-weight' in template);
  const measure = (text: string): number => measurer.width(text, size, style);

  const old = [...linesOf(tags, oldSize)];
  const contents = old.map(([, runs]) => runs.map((run) => (isPicture(run) ? run : textIn(run))));
  const written = !tags.some(isPicture) && authored?.(contents.flat().join(''));
  const pieceOf = (content: string | Tag): Piece => {
    if (typeof content !== 'string')
      return { content, width: numberOf(content, 'width') + 2 * PICTURE_MARGIN, spaces: 0 };
    const word = content.trimEnd();
    return { content, width: measure(word), spaces: measure(content.slice(word.length)) };
  };
  const lines = written ? written.map((line) => [line]) : contents;
  const whole = lines.map((line) => line.map(pieceOf));
  const widest = Math.max(0, ...whole.map(widthOf));
  // Most labels never wrap, and finding their words is most of the cost of reading them.
  let found: Piece[][][] | undefined;
  const paragraphs = (): Piece[][][] =>
    (found ??= lines.map((line) =>
      wordsOf(
        line.flatMap<string | Tag>((run) => (typeof run === 'string' ? piecesOf(run) : run)).map(pieceOf),
      ),
    ));
  const narrowest = (): number =>
    Math.max(
      0,
      ...paragraphs()
        .flat(2)
        .map(({ width }) => width),
    );
  const oldHeights = contents.map((line) => heightOf(line, oldSize));

  let unwrapped: Wrapped | undefined;
  function wrappedAs(filled: Piece[][], splitsIdentifier: boolean): Wrapped {
    const lines = filled.map((pieces) => ({
      pieces,
      width: widthOf(pieces),
      height: heightOf(
        pieces.map(({ content }) => content),
        size,
      ),
    }));
    return {
      lines,
      width: Math.max(0, ...lines.map(({ width }) => width)),
      height: sum(lines.map(({ height }) => height)),
      splitsIdentifier,
      draw: drawn(lines, template, size),
    };
  }

  return {
    tags,
    was: {
      x: old[0] ? numberOf(old[0][1][0]!, 'x') : 0,
      top: old[0] ? old[0][0] - oldHeights[0]! / 2 : 0,
      height: sum(oldHeights),
    },
    widest,
    get narrowest() {
      return narrowest();
    },
    wrapWholeWords(limit, mostLines) {
      const least = widest <= limit ? 0 : Math.max(...paragraphs().flat().map(widthOf));
      return this.wrap(Math.max(limit, least), mostLines);
    },
    wrap(limit, mostLines = Infinity) {
      if (widest <= limit) return (unwrapped ??= wrappedAs(whole, false));
      const words = paragraphs();
      // The label cannot be narrower than its widest piece, so the other lines may use that width too.
      const least = narrowest();
      limit = Math.max(limit, least);
      if (fill(words, limit).length > mostLines)
        limit = leastLimit((width) => fill(words, width), mostLines, limit, widest + 1);
      const evenly = (width: number): Piece[][] => fill(words, width, limit);
      return wrappedAs(
        evenly(leastLimit(evenly, evenly(limit).length, least, limit)),
        words.flat().some((word) => word[1] && widthOf(word) > limit),
      );
    },
  };
}
