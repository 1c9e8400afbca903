/** Which files a document's fences are drawn into. */
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { isPicture, rootOf, variantsOf } from '../draw.js';
import { statOf } from '../files/inputs.js';
import { darkName, isHashName, withoutExtension } from '../files/names.js';
import { isPictureOf, originOf } from '../files/origin.js';
import { isInside } from '../files/project.js';
import { formatOfFile, type Format } from '../options/flags.js';
import { shown } from '../report.js';
import type { Diagram, Run } from '../types.js';
import type { Document } from './document.js';
import { hashOf } from './hash.js';
import { pathOf } from './images.js';
import { urlOf, type EarlierLink } from './links.js';

export interface Target {
  diagram: Diagram;
  format: Format;
  /** One for each of the diagram's variants. */
  paths: string[];
  /** Named by its content. */
  isHashed: boolean;
  /** The paths that the document itself gave. */
  linked: string[];
}

/** Which document will link the pictures. */
export type LinkedFrom = 'itself' | 'copy' | 'none';

/** Gives each fence of one document its files, in order. */
export class Targets {
  #linked: Set<string>;
  #used = new Set<string>();

  /** `links` holds, for each fence, the link to keep, if there is one. */
  constructor(
    readonly run: Run,
    readonly document: Document,
    readonly stem: string,
    readonly linkedFrom: LinkedFrom,
    readonly links: (EarlierLink | undefined)[],
  ) {
    this.#linked = new Set(
      links.flatMap((link) => link?.urls ?? []).map((url) => withoutExtension(this.#resolve(pathOf(url)))),
    );
  }

  #resolve(path: string): string {
    return resolve(dirname(this.document.input.path), path);
  }

  #checked(path: string): string {
    const root = rootOf(this.run, this.document.input);
    if (isAbsolute(path) || /^[a-z][\w+.-]*:/i.test(path) || !isInside(root, this.#resolve(path)))
      throw new Error(
        `The picture ${path} is outside the project, ${shown(resolve(root))}, and is not drawn.`,
      );
    const format = formatOfFile(path);
    if (!format || !isPicture(format)) throw new Error(`The picture ${path} is not an SVG, a PNG or a PDF.`);
    return this.#resolve(path);
  }

  /** A picture of ours may belong to another input: a diagram of that name, or a document that shares the folder. */
  #isAnotherInputs(path: string, { input, text }: Diagram): boolean {
    const { flags, writer } = this.run;
    if (writer.isClaimedByAnother(path, input.path) || statOf(`${withoutExtension(path)}.mmd`)) return true;
    return flags.artefacts !== undefined && originOf(path, isPictureOf(text)) === 'other';
  }

  /** Where no document links the pictures, users do so by their numbers, so no other number will do. */
  #isInUse(path: string, diagram: Diagram): boolean {
    const { flags } = this.run;
    if (flags.force || this.linkedFrom === 'none') return false;
    const name = basename(path);
    const isMentioned = [name, urlOf('.', name).slice(2)].some((form) =>
      this.document.content.text.includes(form),
    );
    if (this.linkedFrom === 'itself')
      return isMentioned || originOf(path) === 'other' || this.#isAnotherInputs(path, diagram);
    if (isMentioned && originOf(this.#resolve(name)) === 'other') return true;
    return !flags.namesOutput && originOf(path) === 'other';
  }

  /** A fence's number is its place in the document, or else the next one that is free. */
  #numbered(index: number, diagram: Diagram, pathsOf: (stem: string) => string[]): string {
    for (let number = index + 1; ; number++) {
      const stem = resolve(`${this.stem}-${number}`);
      const isTaken = this.#linked.has(stem) || this.#used.has(stem);
      if (!isTaken && !pathsOf(stem).some((path) => this.#isInUse(path, diagram))) return stem;
    }
  }

  /** Throws if the document links a file that may not be written. */
  of(index: number, diagram: Diagram): Target {
    const { flags } = this.run;
    const linked = this.links[index]?.urls.map((url) => this.#checked(pathOf(url))) ?? [];
    const [light, dark] = linked;
    // What the flags leave open stays as the document has it.
    const format = flags.format ?? formatOfFile(light ?? '') ?? 'svg';
    if (dark && !diagram.options.scheme)
      diagram = { ...diagram, options: { ...diagram.options, scheme: 'pair' } };
    const isHashed = !!flags.hash || isHashName(light ?? '');
    const pathsOf = (stem: string): string[] => {
      const path = `${stem}.${format}`;
      const pair = [path, dark && path === light ? dark : darkName(path)];
      return pair.slice(0, variantsOf(diagram.options, format).length);
    };

    let stem = light && withoutExtension(light);
    if (isHashed) {
      const folder = dirname(stem && flags.artefacts === undefined ? stem : resolve(this.stem));
      stem = join(folder, hashOf(this.run, diagram));
      // A block that was copied comes with the link of the original.
    } else if (!stem || this.#used.has(stem)) stem = this.#numbered(index, diagram, pathsOf);
    this.#used.add(stem);
    return { diagram, format, isHashed, linked, paths: pathsOf(stem) };
  }
}

/** Throws if the document links somebody else's picture, such as a screenshot, where ours would be. */
export function checkLinked({ flags }: Run, { linked }: Target): void {
  for (const path of linked) {
    // A picture without its source that has been through an optimiser looks like any other.
    const isAllowed = flags.force || (flags['no-source'] && formatOfFile(path) !== 'pdf');
    if (!isAllowed && !isHashName(linked[0]!) && originOf(path) === 'other')
      throw new Error(
        `${shown(path)} was not drawn by this command, so it may be other work. To redraw it, pass --force.`,
      );
  }
}
