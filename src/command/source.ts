/** What the command does with a diagram's text, without drawing it. */
import { standardSpelling } from '../engines/mend/spelling.js';
import { parse } from '../engines/pipeline.js';
import { readTitles, type Titles } from '../engines/titles.js';
import { nodeContext } from '../node/context.js';
import { cleanSource } from '../source/clean.js';
import { languageOf } from '../source/languages/identify.js';
import { fixSource, type Fixed } from '../source/repair/fix.js';
import type { Diagram, Run } from './types.js';

export function titlesOf({ text, options }: Diagram): Promise<Titles> {
  const context = nodeContext(options, () => {});
  return readTitles(cleanSource(text, 1, context).text, context);
}

/** Nothing if the diagram needs no repair, cannot be repaired, or is in another language. */
export async function repairsOf({ input, text, firstLine, options }: Diagram): Promise<Fixed | undefined> {
  const context = nodeContext(options, () => {});
  const { text: cleaned } = cleanSource(text, firstLine, context);
  if (languageOf(cleaned, { language: options.language, path: input.path }) !== 'mermaid') return undefined;
  return fixSource(text, { context, parse, firstLine, respell: standardSpelling });
}

/** The text as Mermaid, translated if it is in another language. */
export async function toMermaid(
  { report }: Run,
  { input, text, firstLine, options }: Diagram,
): Promise<string> {
  const context = nodeContext(options, () => {});
  const source = cleanSource(text, firstLine, context);
  const language = languageOf(source.text, { language: options.language, path: input.path });
  if (language === 'mermaid') return text.replace(/\n?$/, '\n');
  const { TRANSLATORS } = await import('../source/languages/translate.js');
  const translation = TRANSLATORS[language](source, context);
  for (const { line, message } of translation.warnings)
    report.warning(input.path, line ?? source.firstLine, message);
  return `${translation.text}\n`;
}
