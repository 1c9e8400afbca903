/** Puts local images into a file. Nothing is fetched, and nothing outside the project is read. */
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { messageOf } from '../shared/errors.js';
import { warningsFrom, type Warn } from '../shared/warning.js';
import { canvasLibrary } from './canvas/library.js';
import type { RenderOptions } from './types.js';

/** Bytes. */
const LARGEST_IMAGE = 20_000_000;
/** By content, so that a diagram cannot carry off a file that is not a picture. */
const SIGNATURES: Record<string, RegExp> = {
  png: /^\x89PNG/,
  jpeg: /^\xff\xd8\xff/,
  gif: /^GIF8/,
  webp: /^RIFF[^]{4}WEBP/,
  avif: /^[^]{4}ftypavi/,
  'svg+xml': /^(?:\xef\xbb\xbf)?\s*(?:<[?!][^>]*>\s*)*<svg[\s>]/,
};

const warning = warningsFrom({ imageLeftOut: 'The image "{url}" is left out. {reason}' });

type Place = Pick<RenderOptions, 'path' | 'root'>;

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

const unescaped = (text: string): Buffer =>
  Buffer.from(
    Buffer.from(text)
      .toString('latin1')
      .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
    'latin1',
  );

export function bytesOf(dataUrl: string): Buffer {
  const comma = dataUrl.indexOf(',');
  const data = unescaped(dataUrl.slice(comma + 1));
  return /;base64$/i.test(dataUrl.slice(0, comma)) ? Buffer.from(data.toString('latin1'), 'base64') : data;
}

/** As on a site, a path that starts with a slash starts at the project's folder. */
function locate(url: string, { path, root }: Place): string {
  if (/^([a-z][\w+.-]*:|[/\\]{2})/i.test(url)) throw new Error('Only files in the project are read.');
  const beside = resolve(path === undefined ? (root ?? '.') : dirname(path));
  const project = resolve(root ?? (isInside(process.cwd(), beside) ? '.' : beside));
  const name = unescaped(url.replace(/[?#].*/s, '')).toString();
  const wanted = join(name.startsWith('/') ? project : beside, name);
  const outside = new Error('It is outside the project.');
  if (!isInside(project, wanted)) throw outside;
  const stats = statSync(wanted, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Error('There is no such file.');
  if (!isInside(realpathSync(project), realpathSync(wanted))) throw outside;
  if (stats.size > LARGEST_IMAGE) throw new Error('It is over 20 MB.');
  return wanted;
}

/** The image in a format that every SVG reader opens, where there is a canvas to convert it. */
async function portable(bytes: Buffer): Promise<string> {
  const start = bytes.toString('latin1', 0, 4096).replace(/<!--[^]*?-->/g, '');
  const type = Object.keys(SIGNATURES).find((name) => SIGNATURES[name]!.test(start));
  if (!type) throw new Error('It is not a PNG, JPEG, GIF, WebP, AVIF or SVG image.');
  const library = /^(png|jpeg|svg)/.test(type) ? undefined : canvasLibrary();
  if (!library) return `data:image/${type};base64,${bytes.toString('base64')}`;
  const picture = await library.loadImage(bytes);
  const canvas = library.createCanvas(picture.width, picture.height);
  canvas.getContext('2d').drawImage(picture, 0, 0);
  return canvas.toDataURL('image/png');
}

/** Puts each image's bytes in place of its address, or takes the image out. Resolves to the files that it read. */
export async function inlineImages(root: Element, place: Place, warn: Warn): Promise<string[]> {
  const files = new Set<string>();
  for (const image of root.querySelectorAll('image')) {
    const url = image.getAttribute('xlink:href') ?? '';
    try {
      const file = /^data:/i.test(url) ? undefined : locate(url, place);
      if (file) files.add(file);
      image.setAttribute('xlink:href', await portable(file ? readFileSync(file) : bytesOf(url)));
    } catch (error) {
      image.remove();
      warn(warning('imageLeftOut', { url: url.slice(0, 200), reason: messageOf(error) }));
    }
  }
  return [...files];
}
