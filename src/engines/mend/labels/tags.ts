/**
 * Tags in labels. Pele applies a few, and strips every other that HTML knows, in every type. So each
 * is left to Pele, said in a way that it takes, shown as the text that it is, or named as a gap.
 */
import { COLON_TEXT, HTML_LABELS } from '../../../shared/diagram-types.js';
import { readHead } from '../../../shared/head.js';
import { findAll, replaceText } from '../../markup/query.js';
import { unsupported, type Gap } from '../gaps.js';
import { lineAt } from '../../../shared/text.js';
import type { Mend, MendInput } from '../types.js';
import { replaceStrings } from './model-strings.js';
import { CLOSE_SPAN, drawSpans, MARKS, openSpan, spanOf, type SpanStyle } from './spans.js';

const TAG = /(?<!<)<(\/?)([a-z][\w-]*)(\s[^<>]*|\/)?>/gi;
const TAG_OR_COMMENT = new RegExp(`^[ \\t]*%%.*|${TAG.source}`, 'gim');
/** Anything else between `<` and `>` is prose, as in `a<b and c>d`. */
const ATTRIBUTES = /^(?:\s+[\w:-]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"']+))?)*\s*\/?$/;
const anyOf = (names: string): RegExp => new RegExp(`^(?:${names.replaceAll(' ', '|')})$`, 'i');

const APPLIED = anyOf('b strong i em cite dfn var code kbd samp tt sub sup u ins');
const WRAPPERS = anyOf('span font abbr bdi label time data');
const BLOCKS = 'center div p section article header footer figure figcaption';
const BLOCK = anyOf(BLOCKS);
const NEEDS_MERMAID = anyOf(
  'a img svg ul ol li dl dt dd table thead tbody tr th td h[1-6] hr pre blockquote address mark small big q ruby rt details summary math',
);
const STRUCK = anyOf('s del strike');
/** Tags that authors leave open and still mean as markup. */
const STANDS_ALONE = anyOf('b strong i em u center p li hr');
/** Where Pele has to draw these after all, their words must not run together. */
const OTHER_BLOCKS = 'ul ol li dl dt dd table tr th td h[1-6] hr pre blockquote summary';
const BLOCK_EDGES = new RegExp(
  `(?:</?(?:${`${BLOCKS} ${OTHER_BLOCKS}`.replaceAll(' ', '|')})/?>\\s*)+`,
  'gi',
);
/** A zero-width non-joiner. After a `<` it keeps Pele from seeing a tag. */
const SHIELD = '\u200c';
/** A zero-width space, at which Pele may break a line. */
const MAY_BREAK = '\u200b';
const COMMENT = /<!--[^]*?-->/g;
/** Tags that are not HTML and that a browser drops: `<align=left>` with its `</align>`, and `</>` after `<b>`. */
const MALFORMED = new RegExp(`<(\\w+)=[^<>]*>([^]{0,2000}?)<${SHIELD}?/\\1>|(<[biu]>[^<]*)</>`, 'gi');

interface Review {
  text: string;
  gaps: Gap[];
  spans: SpanStyle[];
}

/** For each tag that is closed or closes, the place of its opening tag. */
function pairsOf(text: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const open = new Map<string, number[]>();
  for (const { 1: closes, 2: name, index } of text.matchAll(TAG_OR_COMMENT)) {
    const key = name?.toLowerCase() ?? '';
    const stack = open.get(key) ?? open.set(key, []).get(key)!;
    if (!closes) stack.push(index);
    else if (stack.length) pairs.set(index, stack.at(-1)!).set(stack.at(-1)!, stack.pop()!);
  }
  return pairs;
}

function review(text: string, { type }: MendInput): Review {
  const lines = text.split('\n');
  // A title is plain text in every type.
  const bodyStart = lines.slice(0, readHead(lines).index).join('\n').length;
  const pairs = pairsOf(text);
  const gaps: Gap[] = [];
  const spans: SpanStyle[] = [];
  const closings = new Map<number | undefined, string>();

  function asText(tag: string): string {
    // The engines do this to a tag, so that its attributes can stand in a quoted label.
    return `<${SHIELD}${(type.is(COLON_TEXT) ? tag : tag.replace(/="([^"]*)"/g, "='$1'")).slice(1)}`;
  }

  function rewritten(tag: string, closes: string, name: string, attributes = '', at: number): string {
    if (!name) return tag;
    if (!ATTRIBUTES.test(attributes)) return `<${SHIELD}${tag.slice(1)}`;
    if (/^br$/i.test(name)) return closes || attributes.includes('=') ? '<br>' : tag;
    if (at < bodyStart || !type.is(HTML_LABELS)) return asText(tag);
    if (/^wbr$/i.test(name)) return MAY_BREAK;
    if (closes) return pairs.has(at) ? (closings.get(pairs.get(at)) ?? tag) : asText(tag);

    const isStyled = attributes.includes('=');
    // As in `List<Table>`, or a sentence about `<div>`.
    const isTypeName = /^[A-Z]/.test(name) && /\w/.test(text[at - 1] ?? '') && !/^hr$/i.test(name);
    const isWord =
      !pairs.has(at) && !isStyled && (isTypeName || /\w/.test(attributes) || !STANDS_ALONE.test(name));
    const isTaken = [APPLIED, WRAPPERS, BLOCK, STRUCK].some((kind) => kind.test(name));
    if (isWord || !(isTaken || NEEDS_MERMAID.test(name))) {
      closings.set(at, asText(`</${name}>`));
      return asText(tag);
    }
    if (isTaken && !isStyled && !STRUCK.test(name)) return tag;

    const span = isTaken && pairs.has(at) && spanOf(attributes, STRUCK.test(name));
    const mark = span && openSpan(span.style, spans);
    if (!span || mark === undefined) {
      gaps.push(unsupported('labelTag', `<${name.toLowerCase()}> in a label`, lineAt(text, at), true));
      return tag;
    }
    const inner = (slash: string): string => span.tags.map((each) => `<${slash}${each}>`).join('');
    closings.set(at, `${mark && CLOSE_SPAN}${inner('/')}</${name}>`);
    return `<${name}>${inner('')}${mark}`;
  }

  return { text: text.replace(TAG_OR_COMMENT, rewritten), gaps, spans };
}

/** A block starts a line and ends one, unless a line starts or ends there anyway. */
function withBreaks(label: string): string {
  const hasWords = (part: string): boolean => !!part.replace(TAG, '').replace(MARKS, '').trim();
  const broken = (line: string): string => {
    const parts = line.split(BLOCK_EDGES);
    const first = parts.findIndex(hasWords);
    return parts.map((part, i) => (i > first && hasWords(part) ? `<br>${part}` : part)).join('');
  };
  return label
    .split(/(<br\s*\/?>)/i)
    .map(broken)
    .join('');
}

const hasTags = ({ text }: MendInput): boolean => /<(?!br\s*\/?>)[/!]?[a-z-]/i.test(text);

export default {
  name: 'tags in labels',

  gaps: (input) => (hasTags(input) ? review(input.text, input).gaps : []),

  text: (text, input) => (hasTags(input) ? review(text, input).text : text),

  model(model, input) {
    if (!hasTags(input)) return;
    replaceStrings(model, (text, holder) => {
      if (!text.includes('<')) return text;
      // The diagram's title is plain text, from which Mermaid still takes comments.
      if (holder === model) return text.replace(COMMENT, '');
      return input.type.is(HTML_LABELS)
        ? withBreaks(text.replace(COMMENT, '').replace(MALFORMED, '$2$3'))
        : text;
    });
  },

  markup(svg, model, input) {
    if (!hasTags(input)) return;
    const mayBreak = /<wbr/i.test(input.text) ? MAY_BREAK : '';
    const unmarked = (text: string): string =>
      text.replaceAll(`<${SHIELD}`, '<').replace(MARKS, '').replaceAll(mayBreak, '');
    const { spans } = review(input.text, input);
    if (spans.length) drawSpans(svg, spans);
    replaceText(svg, unmarked);
    const ids: string[] = [];
    for (const { attributes } of findAll(svg, (tag) => tag.attributes['data-id'])) {
      const id = attributes['data-id']!;
      attributes['data-id'] = unmarked(id);
      if (attributes['data-id'] !== id) ids.push(id);
    }
    // Labels in the model keep their marks, by which `engines/model/` tells a tag from text that looks like one.
    replaceStrings(model, (text) => (ids.some((id) => id.includes(text)) ? unmarked(text) : text));
  },
} satisfies Mend;
