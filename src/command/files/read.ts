/** An input's bytes, its text, and what kind of file it is. */
import { readFileSync } from 'node:fs';
import { DiagramError } from '../../shared/errors.js';
import { decode, type Decoded } from '../../source/file/decode.js';
import { MARKDOWN_FILE, type Flags } from '../options/flags.js';
import type { Input } from './inputs.js';

export interface Content extends Decoded {
  kind: 'diagram' | 'markdown' | 'mdx' | 'picture';
  bytes: Uint8Array;
}

const PICTURE = /^(?:\ufffdPNG|\s*<(?:\?xml|svg|!DOCTYPE svg))/;
const FENCE = /^[>\s]{0,80}(?:[-*+] +|\d+[.)] +)?(?:```+|~~~+|:::+) *\{?\.?mermaid/im;
/** DOS tools end a file with Ctrl+Z, and some exports pad it with zeros. */
export const PADDING = ['\0', '\x1a'];

export const linesIn = (text: string): string[] => text.split(/\r\n?|\n/);

async function readAll(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of stream) chunks.push(chunk);
  return Buffer.concat(chunks);
}

function kindOf(path: string, bytes: Buffer, text: string, { language, output }: Flags): Content['kind'] {
  if (language === 'markdown' || language === 'mdx') return language;
  if (MARKDOWN_FILE.test(path)) return /\.mdx$/i.test(path) ? 'mdx' : 'markdown';
  if (/\.(svg|png)$/i.test(path) || PICTURE.test(bytes.toString('utf8', 0, 200))) return 'picture';
  if (path !== '-' || language) return 'diagram';
  // A diagram that was copied with its fence is still one diagram.
  const isProse =
    FENCE.test(text) &&
    text
      .trim()
      .split(/^\s*(?:```|~~~|:::).*/m)
      .filter(Boolean).length > 1;
  return isProse || MARKDOWN_FILE.test(output ?? '') ? 'markdown' : 'diagram';
}

export async function read({ path }: Input, flags: Flags): Promise<Content> {
  if (path === '-' && process.stdin.isTTY && !flags.quiet)
    console.error('Reading a diagram from standard input. End it with Ctrl+D.');
  return contentOf(path, path === '-' ? await readAll(process.stdin) : readFileSync(path), flags);
}

export function contentOf(path: string, bytes: Buffer, flags: Flags): Content {
  const decoded = decode(bytes, flags.encoding);
  let end = decoded.text.length;
  while (PADDING.includes(decoded.text[end - 1]!)) end--;
  const text = decoded.text.slice(0, end).replace(/^\ufeff/, '');
  return { ...decoded, text, bytes, kind: kindOf(path, bytes, text, flags) };
}

/** The fault of `text`, a part of the file that starts on `firstLine`, if it did not survive decoding. */
export function encodingFault(
  { valid, encoding }: Decoded,
  text: string,
  firstLine = 1,
): DiagramError | undefined {
  const index = valid ? -1 : linesIn(text).findIndex((line) => line.includes('\ufffd'));
  if (index < 0) return undefined;
  return new DiagramError(
    'src',
    `This line is not valid ${encoding.toUpperCase()}. Save the file as UTF-8, or name its encoding, as in --encoding windows-1252.`,
    firstLine + index,
  );
}

/** Throws if a diagram's text is binary, or did not survive decoding. */
export function checkText(decoded: Decoded, text: string, firstLine = 1): void {
  if (text.includes('\0')) throw new DiagramError('src', 'This is a binary file, not a diagram.');
  const fault = encodingFault(decoded, text, firstLine);
  if (fault) throw fault;
}
