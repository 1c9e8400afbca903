/** Which files a document's fences are drawn into. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { isPicture, rootOf, variantsOf, type Diagram, type Run } from '../draw.js';
import { statOf, type Input } from '../files/inputs.js';
import { darkName, withoutExtension } from '../files/names.js';
import { isInside } from '../files/project.js';
import { sourceIn } from '../files/read.js';
import { formatOfFile, type Format } from '../options/flags.js';
import { version } from '../options/help.js';
import type { Look } from '../options/look.js';
import { shown } from '../report.js';
import type { Earlier } from './links.js';

export interface Target {
  diagram: Diagram;
  format: Format;
  /** One for each of the diagram's variants. */
  paths: string[];
  /** Named by its content, so a file that exists is right. */
  isHashed: boolean;
  /** The paths that the document itself gave. */
  linked: string[];
}

const HASHED = /^[\da-f]{16}\.\w+$/;
const digest = (data: string | Buffer): string => createHash('sha256').update(data).digest('hex');
const lookHashes = new WeakMap<Look, string>();

function hashOf({ look, flags }: Run, { text, options }: Diagram): string {
  if (!lookHashes.has(look))
    lookHashes.set(look, [version(), ...look.files.map((path) => digest(readFileSync(path)))].join());
  const set = Object.entries({ ...options, icons: Object.keys(options.icons ?? {}), id: flags.svgId })
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return digest(JSON.stringify([lookHashes.get(look), set, text.trim()])).slice(0, 16);
}

/** Gives each fence of one document its files, in order. */
export class Targets {
  #linked: Set<string>;
  #used = new Set<string>();

  /** `links` holds, for each fence, the link to keep, if there is one. */
  constructor(
    readonly run: Run,
    readonly input: Input,
    readonly stem: string,
    readonly links: (Earlier | undefined)[],
  ) {
    this.#linked = new Set(
      links.flatMap((link) => link?.paths ?? []).map((path) => withoutExtension(this.#resolve(path))),
    );
  }

  #resolve(path: string): string {
    return resolve(dirname(this.input.path), path);
  }

  #checked(path: string): string {
    const root = rootOf(this.run, this.input);
    if (isAbsolute(path) || /^[a-z][\w+.-]*:/i.test(path) || !isInside(root, this.#resolve(path)))
      throw new Error(
        `The picture ${path} is outside the project, ${shown(resolve(root))}, and is not drawn.`,
      );
    const format = formatOfFile(path);
    if (!format || !isPicture(format)) throw new Error(`The picture ${path} is not an SVG, a PNG or a PDF.`);
    return this.#resolve(path);
  }

  /** A fence's number is its place in the document, unless a link has taken that one. */
  #numbered(index: number): string {
    const stem = resolve(`${this.stem}-${index + 1}`);
    return this.#linked.has(stem) || this.#used.has(stem) ? this.#numbered(index + 1) : stem;
  }

  /** Throws if the document links a file that may not be written. */
  of(index: number, diagram: Diagram): Target {
    const { flags } = this.run;
    const linked = this.links[index]?.paths.map((path) => this.#checked(path)) ?? [];
    const [light, dark] = linked;
    // What the flags leave open stays as the document has it.
    const format = flags.format ?? formatOfFile(light ?? '') ?? 'svg';
    if (dark && !diagram.options.scheme)
      diagram = { ...diagram, options: { ...diagram.options, scheme: 'pair' } };
    const isHashed = !!flags.hash || HASHED.test(basename(light ?? ''));

    let stem = light && withoutExtension(light);
    if (isHashed) {
      const folder = dirname(stem && flags.artefacts === undefined ? stem : resolve(this.stem));
      stem = join(folder, hashOf(this.run, diagram));
      // A block that was copied comes with the link of the original.
    } else if (!stem || this.#used.has(stem)) stem = this.#numbered(index);
    this.#used.add(stem);
    const path = `${stem}.${format}`;
    const paths = [path, dark && path === light ? dark : darkName(path)];
    return {
      diagram,
      format,
      isHashed,
      linked,
      paths: paths.slice(0, variantsOf(diagram.options, format).length),
    };
  }
}

/** Throws if a file that the document links holds a picture from elsewhere, such as a screenshot. */
export async function checkOverwrite({ flags }: Run, { paths, linked, format }: Target): Promise<void> {
  if (flags.force || flags['no-source'] || format === 'pdf') return;
  for (const path of paths) {
    if (!linked.includes(path) || !statOf(path)?.size) continue;
    if ((await sourceIn(readFileSync(path)).catch(() => '')) === undefined)
      throw new Error(
        `${shown(path)} carries no diagram's source, so it may be other work. To redraw it, pass --force.`,
      );
  }
}
