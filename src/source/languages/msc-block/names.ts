import { fault, type Progress } from '../common/progress.js';
import type { Block } from './model.js';

/** Finds blocks by name, as seen from a place in the diagram. */
export class Names {
  #byFullName = new Map<string, Block[]>();
  #byOwnName = new Map<string, Block[]>();
  #added: Block[] = [];

  constructor(private readonly progress: Progress) {}

  add(block: Block): void {
    if (!block.name) return;
    const fullName = block.scope.prefix + block.name;
    this.progress.spend(fullName.length, block.line);
    this.#added.push(block);
    if (!this.#byFullName.get(fullName)?.push(block)) this.#byFullName.set(fullName, [block]);
    if (!this.#byOwnName.get(block.name)?.push(block)) this.#byOwnName.set(block.name, [block]);
  }

  /** Calls `read`, then takes out the blocks that it added, and returns them. */
  setAside(read: () => void): Block[] {
    const { length } = this.#added;
    read();
    const blocks = this.#added.splice(length);
    for (const { name, scope } of blocks) {
      this.#byFullName.get(scope.prefix + name)!.pop();
      this.#byOwnName.get(name)!.pop();
    }
    return blocks;
  }

  /** The shortest name that tells a block from the others. */
  of({ name, scope }: Block): string {
    return this.#byOwnName.get(name)?.length === 1 ? name : name && scope.prefix + name;
  }

  /** Looks from the innermost block outwards. */
  inScope(name: string, prefix: string, line: number): Block | undefined {
    for (let end = prefix.length; ; end = prefix.lastIndexOf('.', end - 2) + 1) {
      this.progress.spend(1 + (end + name.length) / 10, line);
      const [found, other] = this.#byFullName.get(prefix.slice(0, end) + name) ?? [];
      if (other) throw fault('languageAmbiguous', line, { name });
      if (found || !end) return found;
    }
  }

  /** Failing that, the only block of that name anywhere. */
  find(name: string, prefix: string, line: number): Block | undefined {
    const [only, other] = this.#byOwnName.get(name) ?? [];
    return this.inScope(name, prefix, line) ?? (other ? undefined : only);
  }

  need(name: string, prefix: string, line: number): Block {
    const block = this.find(name, prefix, line);
    if (block) return block;
    const isOneCopy =
      /\.(?:front|back|\d+)$/.test(name) && this.find(name.replace(/\.\w+$/, ''), prefix, line)?.copies;
    if (isOneCopy) throw fault('languageUntranslatable', line, { name });
    throw fault(this.#byOwnName.get(name)?.length ? 'languageAmbiguous' : 'languageUndefined', line, {
      name,
    });
  }
}
