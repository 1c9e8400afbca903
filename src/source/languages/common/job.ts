import { DiagramError } from '../../../shared/errors.js';
import { settings } from '../../../shared/settings.js';
import type { Source } from '../../../shared/types.js';
import { checkLength } from '../../refusal.js';
import { strings, t } from '../strings.js';

/** Steps of work that each allowed character pays for. A text with no lists or classes needs about three. */
const STEPS_A_CHARACTER = 10;

const short = (text: string): string => (text.length > 60 ? `${text.slice(0, 60)}…` : text);

/** An error in the author's text. */
export function fault(key: keyof typeof strings, line: number, values: Record<string, string> = {}): Error {
  const quoted = Object.entries(values).map(([name, value]) => [name, short(value)]);
  const isSound = /Untranslatable|Coordinate|OtherKind/.test(key);
  return new DiagramError(isSound ? 'unsupported' : 'syntax', t(key, Object.fromEntries(quoted)), line);
}

const REFUSALS = {
  characters: 'languageTooLong',
  edges: 'languageTooManyEdges',
  depth: 'languageTooDeep',
} as const;

/** Refuses a count that is past one of the site's limits. */
export function checkLimit(name: keyof typeof REFUSALS, count: number, line: number): void {
  const limit = settings.limits[name];
  if (count > limit) throw new DiagramError('limit', t(REFUSALS[name], { limit }), line);
}

/** One translation: the work it has done, and what it has had to leave out. */
export class Job {
  #steps = 0;
  #leftOut = new Map<string, number>();

  constructor(readonly source: Source) {
    checkLength(source);
  }

  /** Lists and classes multiply a short text, so the work is stopped before the Mermaid text exists. */
  spend(steps: number, line: number): void {
    checkLimit('characters', (this.#steps += steps) / STEPS_A_CHARACTER, line);
  }

  leaveOut(name: string, line: number): void {
    this.#leftOut.set(name, Math.min(line, this.#leftOut.get(name) ?? line));
  }

  get warnings(): string[] {
    const items = [...this.#leftOut]
      .sort(([, a], [, b]) => a - b)
      .map(([name, line]) => t('languageLeftOutItem', { name: short(name), line }));
    return items.length ? [t('languageLeftOut', { list: items.join(', ') })] : [];
  }
}
