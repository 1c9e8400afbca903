/** From flags, and the files that they name, to the options of `render()`. */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { RenderOptions } from '../../node/types.js';
import { messageOf } from '../../shared/errors.js';
import { settings, type IconPack, type Limits, type MermaidConfig } from '../../shared/settings.js';
import { decode } from '../../source/file/decode.js';
import { reasonOf, type Report } from '../report.js';
import { UsageError, type Flags } from './flags.js';

export type Options = Omit<RenderOptions, 'format' | 'scheme'> & { scheme?: Flags['scheme'] };

/** What the flags say about every drawing of a run. */
export interface DrawingOptions {
  options: Options;
  /** The files besides its input that every picture depends on. */
  files: string[];
}

function readObject(flag: string, path: string): Record<string, unknown> {
  let text: string;
  try {
    ({ text } = decode(readFileSync(path)));
  } catch (error) {
    throw new UsageError(`${flag} ${path}: ${reasonOf(error)}`);
  }
  try {
    const value = JSON.parse(text);
    if (value?.constructor === Object) return value;
    throw new Error('it holds another kind of value');
  } catch (error) {
    throw new UsageError(`${flag} ${path} is not a JSON object: ${messageOf(error)}`);
  }
}

function installedPack(name: string): string | undefined {
  for (const from of [resolve('package.json'), import.meta.url]) {
    try {
      return createRequire(from).resolve(`${name}/icons.json`);
    } catch {
      // It may be installed beside the command instead.
    }
  }
  return undefined;
}

function pathOfUrl(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    throw new UsageError(
      `The icon pack ${url} is not the address of a local file. Give its path, or write file:/// and the whole path.`,
    );
  }
}

/** A pack's prefix, where its name gives one, and its file. */
function locatePack(spec: string, report: Report): [prefix: string | undefined, path: string] | undefined {
  const [, prefix, place = spec] = /^([\w-]+)#(.+)/.exec(spec) ?? [];
  if (/^https?:/i.test(place)) {
    report.note(`The icons at ${place} are not fetched. Save the file, and pass its path.`);
    return undefined;
  }
  if (place.startsWith('file:')) return [prefix, pathOfUrl(place)];
  if (/\.json$/i.test(place)) return [prefix, resolve(place)];
  const name = place.replace(/(?<=.)@.*/, '');
  const path = installedPack(name);
  if (!path) report.note(`The icon pack ${name} is not installed. Run: npm install ${name}`);
  return path ? [prefix ?? /^@iconify-json\/(.+)/.exec(name)?.[1], path] : undefined;
}

function readPack(path: string): IconPack & { prefix?: string } {
  const pack = readObject('--icons', path);
  if (!pack.icons) throw new UsageError(`--icons ${path} is not an Iconify pack: it has no "icons".`);
  return pack as unknown as IconPack;
}

/** Mermaid's own two limits, which scripts for mmdc raise in their config. */
function limitsOf({ maxTextSize, maxEdges }: MermaidConfig): Partial<Limits> {
  const asked = {
    characters: maxTextSize,
    mermaidCharacters: maxTextSize,
    edges: maxEdges,
    mermaidEdges: maxEdges,
    mermaidNodes: maxEdges,
  };
  return Object.fromEntries(
    Object.entries(asked).filter(
      ([name, value]) => typeof value === 'number' && value > settings.limits[name as keyof Limits],
    ),
  );
}

export function drawingOptionsOf(flags: Flags, report: Report): DrawingOptions {
  const { width, size, paper, background, scheme, palette, font, engine, ascii, theme } = flags;
  const files = [flags.config, font && existsSync(font) && font].filter((path): path is string => !!path);
  const icons: Options['icons'] = {};
  for (const spec of flags.icons ?? []) {
    const [prefix, path] = locatePack(spec, report) ?? [];
    if (!path) continue;
    files.push(path);
    // A pack is megabytes of JSON, so it is read only for a diagram that names it.
    if (prefix && existsSync(path)) icons[prefix] = async () => readPack(path);
    else {
      const pack = readPack(path);
      icons[pack.prefix ?? basename(path, '.json')] = pack;
    }
  }
  if (flags.cssFile)
    report.note(`${flags.cssFile} is not applied: CSS needs a browser. Use --font, --palette or classDef.`);
  const config = { ...(theme && { theme }), ...(flags.config && readObject('--config', flags.config)) };
  return {
    files: files.map((path) => resolve(path)),
    options: {
      ...{ width, size, paper, background, scheme, palette, font, engine, ascii, icons, config },
      scale: flags.scale ?? (flags.asMmdc ? 1 : undefined),
      source: !flags['no-source'],
      embedFont: flags['no-font-embed'] ? false : undefined,
      now: flags.today,
      limits: limitsOf(config),
    },
  };
}

/** A colour, a palette or a font that is wrong would fail every diagram in the same words. */
export async function checkDrawingOptions({
  options: { background, palette, font },
}: DrawingOptions): Promise<void> {
  if ((background ?? palette ?? font) === undefined) return;
  const { render } = await import('../../node/index.js');
  await render('flowchart LR\n  a', { background, palette, font }).catch((error) => {
    throw new UsageError(messageOf(error));
  });
}
