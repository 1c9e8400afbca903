/** Picks a document's diagrams out of its blocks. */
import type { Token } from 'markdown-it';
import { fenceAttributes } from '../../integrations/markdown/fence-attributes.js';
import type { Language } from '../../source/languages/identify.js';
import { TAG } from './blocks.js';

export interface Fence {
  /** The diagram, without MyST's options. */
  text: string;
  /** Undefined for Mermaid, which is told from the other languages by its text. */
  language?: Language;
  attributes: Record<string, string | undefined>;
  /** Its first line, the first line of `text`, and the line after its last, counted from 0. */
  start: number;
  textStart: number;
  end: number;
  /** What stands before the opening mark: indentation, `>` and list markers. */
  lead: string;
  /** The same for the lines that follow. */
  indent: string;
  /** The mark that it lacks, if it was never closed. */
  unclosed?: string;
  /** Why it is not drawn: it has plainly run on past the end of its diagram. */
  overrun?: string;
  /** It may have run on into the prose below, so its text must stay in the document. */
  mayHoldProse: boolean;
  /** The file that it names in place of a diagram. */
  included?: string;
  /** Whether a line of text in its place would run into the block above it, or change the one below. */
  joins: { above: boolean; below: boolean };
}

const FOR_PICTURES = ['scale', 'width', 'background', 'scheme'];
/** In braces, the language is the first class, and an id may come before it. */
const LANGUAGE = /^\s*(?:\{\s*(?:#\S+\s+)?\.?)?([\w-]+)(.*)/s;
const MYST_DIRECTIVE = /^\s*\{mermaid\}\s*(.*)/i;
const MYST_OPTIONS = /^\s*:[\w-]+:.*(?:\n[ \t]*:.*)*/;
/** MyST's options as YAML. On their own they pass for front matter, but a diagram cannot have two of those. */
const MYST_YAML_OPTIONS = /^---\n(?:(?!---).*\n)*---(?=\s*\n---\n)/;
const MYST_OPTIONS_READ = ['alt', 'caption', 'title', 'config'];
const MKDOCS_SNIPPET = /^\s*-+8<-+\s+["']?([^"'\n]+)["']?\s*$/;
const STARTS_WITH_TAG = new RegExp(`^[>\\s]*${TAG.source}`);

export const isBlank = (line = ''): boolean => !/[^>\s]/.test(line);
export const languageOfFence = ({ info }: Token): string => LANGUAGE.exec(info)?.[1]!.toLowerCase() ?? '';

/** The options that open a MyST directive: `:name: value`, with more of a value after a lone colon. */
function mystOptions(body: string[]): [options: Fence['attributes'], lineCount: number] {
  const text = body.join('\n');
  const [block = ''] = MYST_OPTIONS.exec(text) ?? MYST_YAML_OPTIONS.exec(text) ?? [];
  const options: Fence['attributes'] = {};
  for (const [, name, value] of block.replace(/\n\s*:\s+/g, ' ').matchAll(/^(?:\s*:)?([\w-]+):(.*)/gm))
    if (MYST_OPTIONS_READ.includes(name!)) options[name!] = value!.trim();
  return [options, block ? block.split('\n').length : 0];
}

/** Several diagram types take any sentence as a label, so the parser alone would not notice. */
function overrunOf({ markup, meta, map }: Token, body: string[]): string | undefined {
  const opening = 'The fence that opens here is not closed';
  const isColons = markup.startsWith(':');
  for (const [i, text] of body.map((line) => line.trim()).entries()) {
    const line = map![0] + i + 2;
    const isMark = /^(`{3,}|~{3,}|:{3,})$/.test(text);
    if (isMark && text.startsWith(markup))
      return `${opening}: the ${text} on line ${line} is indented too far to close it.`;
    const opensFence = text.startsWith(markup) && /^[`~]+\s*[\w{]/.test(text);
    if (isColons ? /^(```|:::+\s*\{?mermaid)/.test(text) : opensFence)
      return `${opening} before the next one, on line ${line}. End it with ${markup}.`;
    if (!isColons && (text.startsWith(markup) || text.endsWith(markup)) && !text.startsWith('%%'))
      return `${opening}: the ${markup} on line ${line} needs a line of its own.`;
    if (isMark && !meta?.isClosed) return `${opening}: line ${line} has ${text}, and it needs ${markup}.`;
  }
  return !meta?.isClosed && hasParagraph(body)
    ? `${opening}, so the text below would be drawn with it. End it with ${markup}.`
    : undefined;
}

/** Whether text at the left margin follows a blank line, as prose would. */
const hasParagraph = (body: string[]): boolean => /\n\s*\n\S/.test(body.join('\n').trim());

const hasLineAtMargin = (body: string[]): boolean => /\n\S/.test(body.join('\n').trim());

/** One unbroken block that is indented below its first line, and so holds no prose. */
const isOneBlock = (body: string[]): boolean => /^.+(?:\n[ \t]+\S.*)+$/.test(body.join('\n').trim());

function followsHtml(lines: string[], start: number): boolean {
  for (let line = start - 1; !isBlank(lines[line]); line--)
    if (STARTS_WITH_TAG.test(lines[line]!)) return true;
  return false;
}

function joinsOf(blocks: Token[], index: number, lines: string[], isMdx: boolean): Fence['joins'] {
  const { map, level } = blocks[index]!;
  const [start, end] = map!;
  const above = blocks[index - 1]?.map![1] === start ? blocks[index - 1] : undefined;
  const below = blocks[index + 1]?.map![0] === end ? blocks[index + 1] : undefined;
  const endsText =
    below?.type === 'paragraph_open'
      ? below.level === level
      : below?.type === 'list_item_open' || below?.type === 'fence' || below?.markup.startsWith('#');
  return {
    above:
      above?.type === 'tr_open' ||
      (above?.type === 'inline' && above.level > level + 1) ||
      (!isMdx && followsHtml(lines, start)),
    below: !isBlank(lines[end]) && !endsText,
  };
}

/**
 * A fence that lacks its closing mark takes the opening of the next one that has no language. That one's
 * closing mark then opens a fence, which is never closed or runs over the opening of another.
 */
function isStrayFence({ type, info, markup, content, meta }: Token): boolean {
  if (type !== 'fence' || info) return false;
  return !meta?.isClosed || content.split('\n').some((line) => line.startsWith(markup));
}

/** `lines` are the document's. Fences in the other `languages` count too. */
export function fencesIn(blocks: Token[], lines: string[], isMdx: boolean, languages: Language[]): Fence[] {
  const lastStray = blocks.findLastIndex(isStrayFence);
  return blocks.flatMap((block, index) => {
    const { type, info, content, markup, map, meta } = block;
    const word = type === 'fence' ? languageOfFence(block) : '';
    const language = languages.find((name) => name === word);
    if (!language && !/^mermaid(js)?$/.test(word)) return [];
    const [start, end] = map!;
    const lead = lines[start]!.slice(0, lines[start]!.indexOf(markup));
    const body = content.split('\n');
    const argument = MYST_DIRECTIVE.exec(info)?.[1];
    const [options, optionLines] = language ? [{}, 0] : mystOptions(body);
    const diagram = body.slice(optionLines);
    const text = diagram.join('\n');
    const endsDocument = lines.length - end <= 1;
    return {
      text,
      language,
      attributes: { ...fenceAttributes(['mermaid', LANGUAGE.exec(info)![2]!], [], FOR_PICTURES), ...options },
      start,
      textStart: start + 1 + optionLines,
      end,
      lead,
      indent: lead.replace(/[^>\s]/g, ' '),
      unclosed: meta?.isClosed ? undefined : markup,
      overrun: overrunOf(block, body),
      mayHoldProse: meta?.isClosed
        ? index < lastStray && hasLineAtMargin(diagram)
        : !(endsDocument && isOneBlock(diagram)),
      included: text.trim() ? MKDOCS_SNIPPET.exec(text)?.[1] : argument?.trim() || undefined,
      joins: joinsOf(blocks, index, lines, isMdx),
    };
  });
}
