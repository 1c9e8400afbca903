import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { parse, resolve } from 'node:path';
import { DiagramError, messageOf } from '../../shared/errors.js';
import type { Warn } from '../../shared/warning.js';
import { canvasLibrary } from './library.js';
import { warning } from './warnings.js';

export interface FontFile {
  path: string;
  /** The family that it is registered as. */
  name: string;
  /** An `@font-face` rule with the file inside, for an SVG. */
  rule(warn: Warn): string;
}

/** Bytes, as in the element's export. */
const LARGEST_FACE = 2_000_000;

/** By path and time of change, since a face may be many megabytes, and is asked for with each diagram. */
const known = new Map<string, FontFile>();

function register(path: string): FontFile {
  const bytes = readFileSync(path);
  // By its content, so that two files of one name stay apart.
  const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 8);
  const name = `${parse(path).name.replace(/[^\w-]+/g, '-')}-${hash}`;
  if (canvasLibrary()?.GlobalFonts.register(bytes, name) === null) throw new Error('It is not a font.');
  function rule(warn: Warn): string {
    if (bytes.length <= LARGEST_FACE)
      return `@font-face{font-family:"${name}";src:url(data:application/octet-stream;base64,${bytes.toString('base64')})}`;
    warn(warning('fontFileTooLarge', { path }));
    return '';
  }
  return { path, name, rule };
}

export function fontFileAt(given: string, warn: Warn): FontFile {
  const path = resolve(given);
  if (!canvasLibrary()) warn(warning('fontFileNotMeasured'));
  try {
    const key = `${path} ${statSync(path).mtimeMs}`;
    if (!known.has(key)) known.set(key, register(path));
    return known.get(key)!;
  } catch (error) {
    throw new DiagramError('export', `The font file ${given} could not be read. ${messageOf(error)}`);
  }
}
