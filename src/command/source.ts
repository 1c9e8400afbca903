/** What the command does with a diagram's text, without drawing it. */
import { readHeader } from '../engines/header.js';
import { loadType } from '../engines/pele/registry.js';
import { parseWithPele } from '../engines/pele/render.js';
import { parse } from '../engines/pipeline.js';
import { nodeContext } from '../node/context.js';
import { cleanSource } from '../source/clean.js';
import { languageOf } from '../source/languages/identify.js';
import { fixSource, type Fixed } from '../source/repair/fix.js';
import type { Diagram, Run } from './types.js';

export interface Titles {
  title?: string;
  caption?: string;
  accTitle?: string;
  accDescr?: string;
}

export async function titlesOf({ text, options }: Diagram): Promise<Titles> {
  const context = nodeContext(options, () => {});
  const header = readHeader(cleanSource(text, 1, context).text);
  let inBody: Titles = {};
  try {
    if (/title|accDescr/i.test(header.body) && (await loadType(header.keyword)))
      inBody = parseWithPele(header, header.text, context.settings.limits) as Titles;
  } catch {
    // It was drawn after a repair, or by Mermaid.
  }
  const { title, caption } = header.about;
  return { title: inBody.title || title, caption, accTitle: inBody.accTitle, accDescr: inBody.accDescr };
}

/** Nothing if the diagram needs no repair, cannot be repaired, or is in another language. */
export async function repairsOf({ input, text, firstLine, options }: Diagram): Promise<Fixed | undefined> {
  const context = nodeContext(options, () => {});
  const { text: cleaned } = cleanSource(text, firstLine, context);
  if (languageOf(cleaned, { language: options.language, path: input.path }) !== 'mermaid') return undefined;
  return fixSource(text, { context, parse, firstLine });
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
