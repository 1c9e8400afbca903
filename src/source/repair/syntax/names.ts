/** Names that the parser refuses: keywords, names in quotes, and names with spaces or punctuation. */
import type { Work } from '../../../shared/async/slices.js';
import { LONGEST_LINE, type Mention, type Naming, type Placed } from './grammar.js';
import { unquote } from './text.js';

/** Anything else in a bare name is more likely a piece of broken syntax. */
const NAME_CHARACTERS =
  /^(?=.*[\p{L}\p{So}])(?!\w+（)(?:[\p{L}\p{N}\p{M}\p{So}\u200d_ ./()'+（）、·-]|::|\[\]$)+$/u;

export class Renamer {
  /** The id that each name has been given. */
  #ids = new Map<string, string>();
  #taken: Set<string>;
  /** The mentions in each line, and the text that they were read from. */
  #read: [text: string, mentions: Placed[]][] = [];

  constructor(
    private readonly naming: Naming,
    lines: string[],
    private readonly parses: (statements: string) => Work<boolean>,
    private readonly blockOf: (index: number) => string,
  ) {
    this.#taken = new Set(lines.join('\n').match(/[\p{L}\p{N}_]+/gu));
  }

  /** Respells each refused name of one line, wherever it stands. Returns the text after each name. */
  *rename(lines: string[], index: number): Work<string[][]> {
    const versions: string[][] = [];
    if (lines[index]!.length > LONGEST_LINE) return versions;
    const used = this.#mentionsIn(lines, index).filter(({ role }) => role !== 'title');
    for (const written of new Set(used.map(({ name }) => name))) {
      if (yield* this.#isUsable(written)) continue;
      const name = unquote(written);
      const all = lines.flatMap((_, i) => this.#mentionsIn(lines, i));
      const mentions = all.filter((mention) => mention.name.includes(name) && unquote(mention.name) === name);
      if (!mentions.length || !this.#isCertain(written, lines, index, mentions, all)) continue;

      const spelling = yield* this.#spellingOf(name);
      const repaired = spelling
        ? respell(lines, mentions, () => spelling)
        : this.#withId(name, lines, mentions, all);
      if (repaired.some((line, i) => line !== lines[i])) versions.push((lines = repaired));
    }
    return versions;
  }

  #mentionsIn(lines: string[], index: number): Placed[] {
    const text = lines[index]!;
    if (this.#read[index]?.[0] !== text) {
      // An earlier repair may have added a line to this entry.
      const mentions = [...text.matchAll(/\S.*/g)].flatMap(({ 0: line, index: offset }) =>
        this.naming.mentions(line.trimEnd(), this.blockOf(index)).map((mention) => ({
          ...mention,
          index,
          start: offset + mention.start,
          startsLine: !mention.start,
        })),
      );
      this.#read[index] = [text, mentions];
    }
    return this.#read[index][1];
  }

  #isUsable(name: string): Work<boolean> {
    return this.parses(this.naming.probe(name));
  }

  /** A way to write the name itself, bare or quoted, if there is one. */
  *#spellingOf(name: string): Work<string | undefined> {
    if (!/\s/.test(name) && (yield* this.#isUsable(name))) return name;
    const quoted = this.naming.quote?.(name);
    return quoted && (yield* this.#isUsable(quoted)) ? quoted : undefined;
  }

  #isCertain(written: string, lines: string[], index: number, mentions: Placed[], all: Placed[]): boolean {
    const name = unquote(written);
    if (this.#ids.has(name) && all.some((mention) => mention.name === this.#ids.get(name))) return true;
    const isQuoted = name !== written;
    if (!isQuoted && !NAME_CHARACTERS.test(name)) return false;
    if (!isQuoted && !name.includes(' ')) return true;
    if (!isQuoted && this.naming.isOneName?.(name, lines[index]!, all) === false) return false;
    if (mentions.every(({ role }) => role === 'reference')) return false;
    // Where something else has this for its label, the name may mean that thing or a new one.
    const asLabel = [
      `[${name}]`,
      `(${name})`,
      `{${name}}`,
      `["${name}"]`,
      `("${name}")`,
      `{"${name}"}`,
      `"${name}" as `,
    ];
    return (
      mentions.some(({ role }) => role === 'labelled') ||
      !lines.some((line) => line.includes(name) && asLabel.some((label) => line.includes(label)))
    );
  }

  #idOf(name: string): string {
    if (!this.#ids.has(name)) {
      let id =
        name
          .normalize('NFD')
          .match(/[a-z\d]+/gi)
          ?.join('_') ?? 'id';
      while (this.#taken.has(id)) id += '_';
      this.#taken.add(id);
      this.#ids.set(name, id);
    }
    return this.#ids.get(name)!;
  }

  /** Gives the name an id, and keeps the name as its label unless it has another. */
  #withId(name: string, lines: string[], mentions: Placed[], all: Placed[]): string[] {
    const { label, declare } = this.naming;
    const id = this.#idOf(name);
    const withRole = (...roles: Mention['role'][]): Placed | undefined =>
      mentions.find(({ role }) => roles.includes(role));
    const hasLabel = withRole('labelled') || all.some((mention) => mention.name === id);
    const first = hasLabel ? undefined : (withRole('declaration', 'title') ?? withRole('use'));
    const labelled = first && label?.(id, name, first.role);
    const repaired = respell(lines, mentions, (mention) => (mention === first && labelled) || id);
    if (!first || labelled) return repaired;
    if (!declare) return lines;

    // Things are placed in the order of their first mention, so those before it on its line are declared too.
    const earlier = all
      .filter((other) => other.index === first.index && other.start < first.start)
      .filter((other) => NAME_CHARACTERS.test(other.name))
      .filter((other) => all.find((mention) => mention.name === other.name) === other);
    const line = repaired[first.index]!;
    const indent = /^\s*/.exec(line)![0];
    const declarations = [...earlier.map((other) => declare(other.name, other.name)), declare(id, name)];
    return repaired.with(first.index, [...declarations.map((text) => indent + text), line].join('\n'));
  }
}

function respell(lines: string[], mentions: Placed[], spell: (mention: Placed) => string): string[] {
  const repaired = [...lines];
  // From the right, so that the positions of the others hold.
  for (const mention of mentions.toSorted((a, b) => b.start - a.start)) {
    const { index, start, name } = mention;
    repaired[index] =
      repaired[index]!.slice(0, start) + spell(mention) + repaired[index]!.slice(start + name.length);
  }
  return repaired;
}
