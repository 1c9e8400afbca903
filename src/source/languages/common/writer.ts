import { anyOf } from '../../../shared/text.js';
import type { Translation } from '../translation.js';
import { type Progress } from './progress.js';

/** What cannot be an id in a flowchart or a block diagram. */
const RESERVED = anyOf({
  keyword: /^(?:end|graph|flowchart|subgraph|swimlane|block|space|columns|default|interpolate|root)$/,
  statement: /^(?:style|linkStyle|class|classDef|click|call|href|accTitle|accDescr)$|direction$/,
  linkTarget: /^_(?:self|blank|parent|top)$/,
  keywordAfterNumber: /^\d+\D/,
});
const LONGEST_ID = 40;

/** CSS properties. One with no value is not written. */
export type Css = Record<string, string | false | undefined>;

export function declarations(css: Css): string {
  return Object.entries(css)
    .flatMap(([name, value]) => (value ? `${name}:${value}` : []))
    .join(',');
}

/** Writes Mermaid text, and notes the author's line for each of its own. */
export class Writer {
  #text: string[] = [];
  #lines: number[] = [];
  #length = 0;
  #taken = new Map<string, number>();
  #styles = new Map<string, { ids: string[]; line: number; name: string | undefined }>();

  constructor(private readonly progress: Progress) {}

  write(depth: number, text: string, line: number): void {
    this.progress.checkLimit('characters', (this.#length += depth * 2 + text.length + 1), line);
    this.#text.push('  '.repeat(depth) + text);
    this.#lines.push(line);
  }

  /** A new id: the author's name where Mermaid allows it, or else something near it. */
  id(name: string, fallback: string): string {
    const ascii = name.slice(0, LONGEST_ID).normalize('NFD').replace(/\p{M}/gu, '');
    let stem = ascii.match(/\w+/g)?.join('_') ?? fallback;
    if (RESERVED.test(stem) || stem in Object.prototype) stem = /^\d/.test(stem) ? `n${stem}_` : `${stem}_`;
    let id = stem;
    while (this.#taken.has(id)) {
      const count = this.#taken.get(stem)! + 1;
      this.#taken.set(stem, count);
      id = `${/^\d/.test(stem) ? 'n' : ''}${stem}_${count}`;
    }
    this.#taken.set(id, 1);
    return id;
  }

  /** Styles a node. Those that look alike share a class, called `name` if there is one. */
  style(id: string, css: Css, line: number, name?: string): void {
    const key = declarations(css);
    if (!key) return;
    if (!this.#styles.has(key)) this.#styles.set(key, { ids: [], line, name });
    this.#styles.get(key)!.ids.push(id);
  }

  finish(): Translation {
    for (const [css, { ids, line, name }] of this.#styles) {
      if (ids.length === 1 && !name) this.write(1, `style ${ids[0]} ${css}`, line);
      else {
        const className = this.id(name ?? '', 'look');
        this.write(1, `classDef ${className} ${css}`, line);
        this.write(1, `class ${ids.join(',')} ${className}`, line);
      }
    }
    return { text: this.#text.join('\n'), lines: this.#lines, warnings: this.progress.warnings };
  }
}
