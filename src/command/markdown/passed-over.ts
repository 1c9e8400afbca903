/** Finds what looks like a diagram in a document and is not drawn, so that none is skipped in silence. */
import type { Token } from 'markdown-it';
import { anyOf } from '../../shared/text.js';
import { languageNamed } from '../../source/languages/identify.js';
import type { Document } from './document.js';
import { languageOfFence } from './fences.js';

export interface PassedOver {
  /** Counted from 1. */
  line: number;
  message: string;
}

const OPENING = /(?:``+|~~~+|:::+)[ \t]*(?:\{[ \t]*\.?)?mermaid(?:js)?(?![\w-])/.source;
/** Within a sentence, the same characters are prose about fences. */
const FENCE = new RegExp(`^(?:[>\\s]|[-*+:]\\s|\\d+[.)]\\s|<[^<>]*>)*${OPENING}|${OPENING}\\}?\\s*$`, 'i');
const OTHER_MARKUP = new RegExp(
  anyOf({
    element: /<mermaid(?:-diagram)?(?=[\s/>]|$)/,
    byClass: /<(?:div|pre|code)\b[^<>]*\bclass(?:Name)?=["']?(?:[\w -]* )?(?:language-)?mermaid(?![\w-])/,
    shortcode: /\{(?:\{[<%]|%-?)\s*mermaid\b/,
    sphinxDirective: /^\s*\.\. mermaid::/,
  }),
  'i',
);
const CODE_SPAN = /(?<!`)(`+)[^`].*?(?<!`)\1(?!`)|<!--.*?-->/g;
/** First lines that no other language has. */
const DIAGRAM_START =
  /^\s*(?:(?:graph|flowchart) +(?:TD|TB|BT|LR|RL)|\w+Diagram(?:-v2)?|gitGraph|gantt|mindmap|\w+-beta);?[ \t]*\n/;
const SHOWS_SOURCE = /^(?:md|markdown|myst|code|code-block|code-cell|sourcecode|text|mermaid-example)$/;
/** A misspelling, or another tool's name for the language, such as `kroki-mermaid`. */
const NEAR_MISS = /m[ae]rm/i;

/** Why a fence that is not one of the document's diagrams may have been meant as one. */
function doubtAbout(block: Token): string | undefined {
  const language = languageOfFence(block);
  if (languageNamed(language)) return `This ${language} fence is not drawn without --fences ${language}.`;
  const { info, content } = block;
  const mayMeanMermaid = !language || (NEAR_MISS.test(info) && !SHOWS_SOURCE.test(language));
  const holdsDiagram = DIAGRAM_START.test(content.replace(/^\s*mermaid\s*\n/i, ''));
  if (language === 'mmd' || (mayMeanMermaid && holdsDiagram) || DIAGRAM_START.test(`${info}\n`))
    return 'This looks like a diagram, and is not drawn because the language of its fence is not "mermaid".';
  return undefined;
}

/** Whether a diagram inside this fence is there on purpose, as an example. */
function isExample(block: Token, line: string): boolean {
  if (SHOWS_SOURCE.test(languageOfFence(block))) return true;
  const isDirective = /^\s*\{[\w:-]+\}/.test(block.info);
  const holdsWholeFence = !line.includes(block.markup) || /^\s{4}/.test(line);
  return !isDirective && !!block.meta?.isClosed && holdsWholeFence;
}

function reasonIn(block: Token | undefined): string {
  if (block?.type === 'code_block') return 'it is indented as a block of code';
  if (block?.type === 'html_block') return `it is inside the HTML of line ${block.map![0] + 1}`;
  if (block?.type === 'fence') return `it is inside the fence that opens on line ${block.map![0] + 1}`;
  return 'Markdown has no fence here';
}

export function passedOver({ blocks, lines, fences }: Document): PassedOver[] {
  const found: PassedOver[] = [];
  const diagramAt = new Map(fences.map((fence) => [fence.start, fence]));
  /** For each line, the innermost block that has it. */
  const blockAt: (Token | undefined)[] = lines.map(() => undefined);
  for (const block of blocks) blockAt.fill(block, ...block.map!);

  const messageFor = (text: string, index: number): string | undefined => {
    const block = blockAt[index];
    if (block?.type === 'comment') return undefined;
    if (block?.type === 'fence') {
      const [start] = block.map!;
      const diagram = diagramAt.get(start);
      if (index === start) return diagram ? undefined : doubtAbout(block);
      if (diagram ? !diagram.overrun : isExample(block, text)) return undefined;
    }
    if (FENCE.test(text) && !/^[>\s]*``[^`]+``/.test(text))
      return `This looks like a diagram, and is not drawn because ${reasonIn(block)}.`;
    if (block?.type !== 'code_block' && OTHER_MARKUP.test(text.replace(CODE_SPAN, '')))
      return 'This looks like a diagram, and is not drawn because the command reads only fences.';
    return undefined;
  };
  lines.forEach((text, index) => {
    const isCandidate = /mermaid/i.test(text) || blockAt[index]?.map![0] === index;
    const message = isCandidate && messageFor(text, index);
    if (message) found.push({ line: index + 1, message });
  });
  return found;
}
