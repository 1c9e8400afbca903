/** Writes files whole or not at all, and never one over another. */
import { chmodSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { reasonOf, shown, type Report } from '../report.js';
import { statOf } from './inputs.js';
import { realPath } from './project.js';

export type Data = string | Uint8Array;

/** Standard output has to stay a stream, even where the shell has pointed it at a file. */
export const isStdout = (path?: string): boolean => path === '-' || path === '/dev/stdout';

function replaceFile(path: string, bytes: Uint8Array, mode?: number): void {
  mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.mermaid-diagram-${process.pid}.tmp`);
  try {
    rmSync(draft, { force: true });
    writeFileSync(draft, bytes, { flag: 'wx' });
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

export class Writer {
  written: string[] = [];
  unchanged = 0;
  #inputs: Set<string>;
  #owners = new Map<string, string>();

  /** `protect` lists the files that may not be overwritten. */
  constructor(
    protect: string[],
    readonly report: Report,
  ) {
    this.#inputs = new Set(protect.map(realPath));
  }

  isInput(path: string): boolean {
    return this.#inputs.has(realPath(path));
  }

  /** Reserves a name for an input, before it is drawn, so that it is always the later one that fails. */
  claim(path: string, owner: string): void {
    if (isStdout(path)) return;
    if (this.isInput(path))
      throw new Error(
        `${shown(path)} is an input, and is not overwritten. Write elsewhere, or pass --force.`,
      );
    const earlier = this.#owners.get(resolve(path)) ?? owner;
    if (earlier !== owner)
      throw new Error(`${shown(path)} is already drawn from ${shown(earlier)}. Rename one of the two.`);
    this.#owners.set(resolve(path), owner);
  }

  /**
   * A file that would not change is left alone, so that watchers and `make` stay quiet. A symbolic link is
   * replaced, unless the user `named` it: a project's own links could lead anywhere.
   */
  write(path: string, data: Data, named = false): void {
    if (isStdout(path)) {
      this.report.clearProgress();
      process.stdout.write(data);
      return;
    }
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    const old = statOf(path);
    try {
      if (old?.isFile() && old.size === bytes.length && readFileSync(path).equals(bytes)) {
        this.unchanged++;
        return;
      }
      if (named && old && !old.isFile()) writeFileSync(path, bytes);
      else replaceFile(named ? realPath(path) : path, bytes, old?.isFile() ? old.mode : undefined);
      this.written.push(path);
    } catch (error) {
      throw new Error(`${shown(path)} could not be written. ${reasonOf(error)}`, { cause: error });
    }
  }
}
