import type { Context } from '../../../shared/context.js';
import { DiagramError } from '../../../shared/errors.js';
import type { Source } from '../../../shared/types.js';
import type { Warning } from '../../../shared/warning.js';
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

/** One translation: the work it has done, and what it has had to leave out. */
export class Progress {
  #steps = 0;
  #leftOut = new Map<string, number>();

  constructor(
    readonly source: Source,
    readonly context: Context,
  ) {
    checkLength(source, context);
  }

  /** Refuses a count that is past one of the site's limits. */
  checkLimit(name: keyof typeof REFUSALS, count: number, line: number): void {
    const limit = this.context.settings.limits[name];
    if (count > limit) throw new DiagramError('limit', t(REFUSALS[name], { limit }), line);
  }

  /** Lists and classes multiply a short text, so the work is stopped before the Mermaid text exists. */
  spend(steps: number, line: number): void {
    this.checkLimit('characters', (this.#steps += steps) / STEPS_A_CHARACTER, line);
  }

  leaveOut(name: string, line: number): void {
    this.#leftOut.set(name, Math.min(line, this.#leftOut.get(name) ?? line));
  }

  /** One warning lists all that was left out. Its line is that of the first. */
  get warnings(): Warning[] {
    const items = [...this.#leftOut].sort(([, a], [, b]) => a - b);
    if (!items.length) return [];
    const list = items
      .map(([name, line]) => t('languageLeftOutItem', { name: short(name), line }))
      .join(', ');
    return [
      {
        code: 'languageLeftOut',
        values: { list },
        line: items[0]![1],
        message: t('languageLeftOut', { list }),
      },
    ];
  }
}
