/**
 * Text art and the copy of a document have no place for a mark of ours. A hash of each is kept in the
 * user's cache folder, so that a later run knows the file even after its input has been rewritten.
 */
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { realPath } from './project.js';

export const digest = (data: string | Uint8Array): string => createHash('sha256').update(data).digest('hex');

function entryFor(path: string): string {
  const cache = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), '.cache');
  return join(cache, 'mermaid-diagram', digest(realPath(path)));
}

export function record(path: string, bytes: Uint8Array): void {
  try {
    const entry = entryFor(path);
    mkdirSync(dirname(entry), { recursive: true });
    writeFileSync(entry, digest(bytes));
  } catch {
    // With no cache folder, the file is later judged by its content alone.
  }
}

export function isRecorded(path: string, bytes: Uint8Array): boolean {
  try {
    return readFileSync(entryFor(path), 'utf8') === digest(bytes);
  } catch {
    return false;
  }
}
