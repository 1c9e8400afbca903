/** Where an input's files go. */
import { basename, dirname, extname, join } from 'node:path';
import { MARKDOWN_FILE, type Flags, type Format } from '../options/flags.js';
import type { Input } from './inputs.js';
import { isStdout } from './write.js';

export const withoutExtension = (path: string): string => path.slice(0, path.length - extname(path).length);

/** The second file of a pair. */
export const darkName = (path: string): string => `${withoutExtension(path)}.dark${extname(path)}`;

export const isHashName = (path: string): boolean => /^[\da-f]{16}\.\w+$/.test(basename(path));

/** Whether a file is named as the command names a picture of the document `stem`: by a number or a hash. */
export const isPictureName = (path: string, stem: string): boolean =>
  isHashName(path) || /^(.*)-\d+\.(?:svg|png|pdf)$/.exec(basename(path))?.[1] === basename(stem);

/** The path of an input's files, less their extension. */
function stemOf({ path, name }: Input, flags: Flags): string {
  const folder = flags['out-dir'];
  if (path === '-') return join(folder ?? '.', 'out');
  if (folder !== undefined) return join(folder, withoutExtension(name));
  return flags.asMmdc ? path : withoutExtension(path);
}

/** The file for an input that is one diagram; `-` for standard output. */
export function outputOf(input: Input, flags: Flags, format: Format): string {
  if (flags.output !== undefined) return flags.output;
  // mmdc writes out.svg for standard input, in the formats that it has.
  const isPiped = input.path === '-' && (!flags.asMmdc || format === 'json' || format === 'mmd');
  if (flags['out-dir'] === undefined && (format === 'txt' || isPiped)) return '-';
  return `${stemOf(input, flags)}.${format}`;
}

export interface Places {
  /** Where the document goes with links in place of its fences, if anywhere. */
  document?: string;
  /** The pictures' path, less their number and extension. */
  stem: string;
}

export function placesOf(input: Input, flags: Flags): Places {
  const { output, artefacts } = flags;
  const own = output === undefined || isStdout(output) ? stemOf(input, flags) : withoutExtension(output);
  const stem = artefacts === undefined ? own : join(artefacts, basename(own));
  if (flags['in-place']) return { stem, document: input.path };
  if (output !== undefined)
    return { stem, document: isStdout(output) || MARKDOWN_FILE.test(output) ? output : undefined };
  if (flags['out-dir'] !== undefined) return { stem, document: own + (extname(input.name) || '.md') };
  return { stem, document: input.path === '-' && !flags.asMmdc ? '-' : undefined };
}

export const folderOf = (document: string): string => (isStdout(document) ? '.' : dirname(document));
