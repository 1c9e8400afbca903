/** Gathers a call's warnings, each with a line of the author's. */
import { anyOf } from '../shared/text.js';
import type { Source } from '../shared/types.js';
import type { Warning } from './types.js';

/** The ways in which a message names its cause. */
const CAUSE = new RegExp(
  anyOf({
    quoted: /["“`](.+?)["”`]/,
    tag: /(<\w+)/,
    askedFor: /([\w.-]*\w)(?: edge)?, which/,
  }),
  'g',
);
/** What a page's owner would do about a missing icon pack. */
const ADVICE_FOR_A_PAGE = /Register one: .*/;

export class Warnings {
  readonly list: Warning[] = [];

  constructor(private readonly source: Source) {}

  /** `line` counts from the start of the source. Without it, the line is the first that has what the message names. */
  add = (said: string, line?: number): void => {
    const message = said.replace(ADVICE_FOR_A_PAGE, 'Give it among the icon packs.');
    if (this.list.some((earlier) => earlier.message === message)) return;
    const stated = Number(/\b[Ll]ine (\d+)/.exec(message)?.[1]);
    this.list.push({ message, line: stated || this.source.firstLine - 1 + (line || this.#find(message)) });
  };

  #find(message: string): number {
    const lines = this.source.text.toLowerCase().split('\n');
    for (const [, ...groups] of message.toLowerCase().matchAll(CAUSE)) {
      const cause = groups.join('');
      // A config key is written one part to a line, and `link` and `animate` are named as "links" and "animated".
      for (const sought of [cause, cause.split('.').at(-1)!, cause.replace(/[sd]$/, '')]) {
        const index = lines.findIndex((line) => line.includes(sought));
        if (index >= 0) return index + 1;
      }
    }
    return 1;
  }
}
