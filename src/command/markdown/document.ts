/** A Markdown or MDX input, read once. */
import type { Token } from 'markdown-it';
import type { Input } from '../files/inputs.js';
import { linesIn, type Content } from '../files/read.js';
import type { Flags } from '../options/flags.js';
import { blocksOf } from './blocks.js';
import { fencesIn, type Fence } from './fences.js';

export interface Document {
  input: Input;
  content: Content;
  isMdx: boolean;
  lines: string[];
  blocks: Token[];
  fences: Fence[];
}

export function readDocument(input: Input, content: Content, flags: Flags): Document {
  if (content.text.includes('\0') && !/mermaid/i.test(content.text))
    throw new Error('This is not text in a known encoding. Save the file as UTF-8.');
  const isMdx = content.kind === 'mdx';
  const lines = linesIn(content.text);
  const blocks = blocksOf(content.text, isMdx ? 'mdx' : flags.asMmdc ? 'mmdc' : 'markdown');
  return { input, content, isMdx, lines, blocks, fences: fencesIn(blocks, lines, isMdx, flags.fences) };
}
