/** All that the command says. It goes to standard error, as standard output may be a file. */
import { isAbsolute, relative } from 'node:path';
import { messageOf } from '../shared/errors.js';

/** Milliseconds before a run shows its progress, and between updates. */
const PROGRESS_AFTER = 400;
const PROGRESS_EVERY = 100;
const CONTROLS = /(?!\r\n)[^\P{Cc}\t\n]/gu;

const REASONS: Record<string, string | undefined> = {
  ENOENT: 'No such file or folder.',
  EACCES: 'Permission denied.',
  EPERM: 'Permission denied.',
  EISDIR: 'It is a folder.',
  ENOTDIR: 'A part of the path is not a folder.',
  EEXIST: 'A part of the path is not a folder.',
  ENOSPC: 'The disk is full.',
  EROFS: 'The file system is read-only.',
  ENAMETOOLONG: 'The name is too long.',
};

/** An author's text, less the characters that would give a terminal orders. */
export const printable = (text: string): string => text.replace(CONTROLS, '\ufffd');

export const reasonOf = (error: unknown): string =>
  REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);

/** A path as the user would type it. */
export function shown(path: string): string {
  if (path === '-') return '<stdin>';
  const near = relative('', path);
  return near.startsWith('..') && isAbsolute(path) ? path : near || '.';
}

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

export class Report {
  errors = 0;
  diagrams = 0;
  #drawn = 0;
  #said = new Set<string>();
  #nextProgress = performance.now() + PROGRESS_AFTER;
  #showsProgress = false;

  constructor(readonly quiet = false) {}

  error(path: string, error: unknown): void {
    this.errors++;
    this.#at(path, (error as { line?: number }).line, reasonOf(error));
  }

  warning(path: string, line: number | undefined, message: string): void {
    this.#at(path, line, `warning: ${message}`);
  }

  /** A repair that `--fix` has written. */
  fixed(path: string, line: number | undefined, message: string): void {
    if (!this.quiet) this.#at(path, line, `fixed: ${message}`);
  }

  /** About the call, not about a diagram. */
  note(message: string): void {
    this.#say(`mermaid-diagram: ${message}`);
  }

  info(message: string): void {
    if (!this.quiet) this.#say(message);
  }

  /** Called after each drawing, with how many of the files are `done`. */
  progress(done: number, total: number): void {
    this.#drawn++;
    if (this.quiet || !process.stderr.isTTY || performance.now() < this.#nextProgress) return;
    this.#nextProgress = performance.now() + PROGRESS_EVERY;
    this.#showsProgress = true;
    const files = total > 1 ? `, ${done} of ${total} files done` : '';
    process.stderr.write(`\r${count(this.#drawn, 'drawing')}${files}\x1b[K`);
  }

  clearProgress(): void {
    if (this.#showsProgress) process.stderr.write('\r\x1b[K');
    this.#showsProgress = false;
  }

  #at(path: string, line: number | undefined, message: string): void {
    this.#say(`${shown(path)}${line ? `:${line}` : ''}: ${message}`);
  }

  /** On one line, for tools that read it, and once, as both pictures of a pair give the same warning. */
  #say(message: string): void {
    if (this.#said.has(message)) return;
    this.#said.add(message);
    this.clearProgress();
    process.stderr.write(`${printable(message.replace(/\s*\n\s*/g, ' '))}\n`);
  }
}
