/** The one place where the command writes, and the rule for which files it may replace. */
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { reasonOf, shown, type Report } from '../report.js';
import { statOf } from './inputs.js';
import { originOf, type IsOurs } from './origin.js';
import { realPath } from './project.js';
import { isRecorded, record } from './record.js';
import { replaceFile } from './replace.js';

export type Data = string | Uint8Array;

/** Standard output has to stay a stream, even where the shell has pointed it at a file. */
export const isStdout = (path?: string): boolean => path === '-' || path === '/dev/stdout';

export interface Writing {
  /** The user gave this path. A symbolic link is then followed, and the file keeps its owner. */
  isNamed?: boolean;
  /** The caller has seen to it that what is there may go. */
  mayReplace?: boolean;
  /** For text, which carries no mark: whether what is there looks like an earlier run's. */
  isOurs?: IsOurs;
}

function holds(path: string, bytes: Uint8Array): boolean {
  const old = statOf(path);
  return old?.size === bytes.length && originOf(path, (held) => held.equals(bytes)) !== 'other';
}

function put(path: string, bytes: Uint8Array, { isNamed }: Writing): void {
  const old = statOf(path);
  try {
    // A pipe or a device has to stay what it is.
    if (isNamed && old && !old.isFile()) writeFileSync(path, bytes);
    else replaceFile(isNamed ? realPath(path) : path, bytes, old?.isFile() ? old : undefined, isNamed);
  } catch (error) {
    throw new Error(`${shown(path)} could not be written. ${reasonOf(error)}`, { cause: error });
  }
}

export class Writer {
  written = new Set<string>();
  unchanged = 0;
  #inputs: Set<string>;
  #owners = new Map<string, string>();

  /** `protect` lists the inputs. With `replacesAny`, the call has asked for its files, whatever is there. */
  constructor(
    protect: string[],
    readonly replacesAny: boolean,
    readonly report: Report,
  ) {
    this.#inputs = new Set(protect.map(realPath));
  }

  isInput(path: string): boolean {
    return this.#inputs.has(realPath(path));
  }

  isClaimedByAnother(path: string, owner: string): boolean {
    return (this.#owners.get(resolve(path)) ?? owner) !== owner;
  }

  /** Reserves a name for an input, before it is drawn, so that it is always the later one that fails. */
  claim(path: string, owner: string): void {
    if (isStdout(path)) return;
    if (this.isInput(path))
      throw new Error(
        `${shown(path)} is an input, and is not overwritten. Write elsewhere, or pass --force.`,
      );
    if (this.isClaimedByAnother(path, owner)) {
      const earlier = this.#owners.get(resolve(path))!;
      throw new Error(`${shown(path)} is already drawn from ${shown(earlier)}. Rename one of the two.`);
    }
    this.#owners.set(resolve(path), owner);
  }

  /** Throws if a name that the command chose holds a file that it cannot tell to be its own. */
  checkFree(path: string, { isNamed, mayReplace, isOurs }: Writing = {}): void {
    if (this.replacesAny || isNamed || mayReplace || isStdout(path)) return;
    if (originOf(path, isOurs && ((bytes) => isRecorded(path, bytes) || isOurs(bytes))) === 'other')
      throw new Error(
        `${shown(path)} exists, and may be other work than this command's. Move it, write elsewhere, or pass --force.`,
      );
  }

  /**
   * A file that would not change is left alone, so that watchers and `make` stay quiet. A symbolic link
   * that the user did not name is replaced, since a project's own links could lead anywhere.
   */
  write(path: string, data: Data, writing: Writing = {}): void {
    if (isStdout(path)) {
      this.report.clearProgress();
      process.stdout.write(data);
      return;
    }
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    if (holds(path, bytes)) this.unchanged++;
    else {
      this.checkFree(path, writing);
      put(path, bytes, writing);
      this.written.add(path);
    }
    if (writing.isOurs && !writing.isNamed) record(path, bytes);
  }
}
