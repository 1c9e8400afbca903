/** Finds the font to draw with, and names what is missing. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parse, resolve } from 'node:path';
import { DiagramError, messageOf } from '../../shared/errors.js';
import { warn } from '../../shared/warn.js';
import { canvasLibrary, needCanvas } from './library.js';
import { lackedBy, shapeOf } from './measure.js';

export interface Font {
  /** A `font-family` list. */
  family: string;
  /** An `@font-face` rule with the file inside, for an SVG. */
  rule(): string;
  file?: string;
}

const FONT_FILE = /\.(ttf|otf|ttc|woff2?)$/i;
const GENERIC = /^(serif|sans-serif|monospace|cursive|fantasy|math|system-ui|ui-[\w-]+|-apple-system)$/i;
/** Bytes, as in the element's export. */
const LARGEST_FACE = 2_000_000;
const SAMPLE = 'Hamburgefonstiv 0123';
const SCRIPTS =
  'Arabic Hebrew Thai Lao Khmer Myanmar Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Georgian Armenian Ethiopic';
const FONT_FOR: [RegExp, string][] = [
  [/\p{Extended_Pictographic}|\p{Regional_Indicator}/u, 'Noto Color Emoji'],
  [/[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\uff00-\uffef]/u, 'Noto Sans CJK'],
  [/\p{S}/u, 'Noto Sans Symbols'],
];

const ARIMO = {
  alphabets: ['latin', 'latin-ext', 'cyrillic', 'greek', 'hebrew', 'vietnamese'],
  faces: ['400-normal', '700-normal', '400-italic', '700-italic'],
};

const registered = new Set<string>();

function register(name: string, bytes: Buffer, key = name): boolean {
  if (!registered.has(key) && !needCanvas('font file').GlobalFonts.register(bytes, name)) return false;
  return !!registered.add(key);
}

function fromFile(path: string): Font {
  const file = resolve(path);
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw new DiagramError('export', `The font file ${path} could not be read. ${messageOf(error)}`);
  }
  // By its content, so that two files of one name stay apart.
  const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 8);
  const name = `${parse(file).name.replace(/[^\w-]+/g, '-')}-${hash}`;
  if (!canvasLibrary())
    warn('Without @napi-rs/canvas the font file cannot be measured, so labels may not fit.');
  else if (!register(name, bytes)) throw new DiagramError('export', `The file ${path} is not a font.`);
  return {
    file,
    family: `"${name}", sans-serif`,
    rule() {
      if (bytes.length <= LARGEST_FACE)
        return `@font-face{font-family:"${name}";src:url(data:application/octet-stream;base64,${bytes.toString('base64')})}`;
      warn(`The font file ${path} is over 2 MB, and is not embedded in the SVG.`);
      return '';
    },
  };
}

/** A bare container has no font at all. Arimo is installed for that, one file for each alphabet and face. */
function lastResort(): string[] {
  const { resolve } = createRequire(import.meta.url);
  return ARIMO.alphabets.flatMap((alphabet) => {
    try {
      for (const face of ARIMO.faces) {
        const path = resolve(`@fontsource/arimo/files/arimo-${alphabet}-${face}.woff2`);
        if (!registered.has(path)) register(`Arimo-${alphabet}`, readFileSync(path), path);
      }
      return `Arimo-${alphabet}`;
    } catch {
      return [];
    }
  });
}

const hasNoFont = (): boolean => !!canvasLibrary() && lackedBy('sans-serif', 'a').length > 0;

/** `wanted` is a `font-family` list, or the path of a file. */
export function fontFor(wanted = 'sans-serif'): Font {
  if (FONT_FILE.test(wanted)) return fromFile(wanted);
  const names = wanted.split(',').map((name) => name.replace(/["']/g, '').trim());
  if (hasNoFont()) names.push('Arial', ...lastResort());
  // An unknown font would fall back on a serif.
  if (!names.some((name) => /^(serif|sans-serif|monospace)$/.test(name))) names.push('sans-serif');
  const quoted = names.filter(Boolean).map((name) => (/^-?[a-z][\w-]*$/i.test(name) ? name : `"${name}"`));
  return { family: quoted.join(', '), rule: () => '' };
}

const isInstalled = (name: string): boolean =>
  ['serif', 'monospace'].some((other) => shapeOf(`${name}, ${other}`, SAMPLE) !== shapeOf(other, SAMPLE));

function fontWith(character: string): string {
  const script = SCRIPTS.split(' ').find((name) => new RegExp(`\\p{scx=${name}}`, 'u').test(character));
  return FONT_FOR.find(([test]) => test.test(character))?.[1] ?? `Noto Sans ${script ?? ''}`.trim();
}

/** Warns of each family list that has none of its fonts here and, if `painted`, of characters that no font has. */
export function checkFonts(root: Element, painted: boolean): void {
  if (!canvasLibrary()) return;
  const texts = new Map<string, string>();
  for (const run of root.querySelectorAll('[font-size]')) {
    const family = run.closest('[font-family]')!.getAttribute('font-family')!;
    texts.set(family, (texts.get(family) ?? '') + run.textContent);
  }
  const lacking = new Map<string, string[]>();
  for (const [family, text] of texts) {
    // The name before the generic one is the file's own note of what that stands for.
    const [first = '', ...others] = family.split(', ');
    const asked = [first, ...others.slice(0, -2)];
    if (others.length && !asked.some((name) => GENERIC.test(name) || isInstalled(name)) && !hasNoFont()) {
      const outcome = painted ? 'another is used' : 'labels are measured in another';
      warn(`The font "${first.replaceAll('"', '')}" is not installed, so ${outcome}.`);
    }
    for (const character of painted
      ? lackedBy(family, hasNoFont() ? text : text.replace(/[\0-~]+/g, ''))
      : []) {
      const font = fontWith(character);
      lacking.set(font, [...(lacking.get(font) ?? []), character]);
    }
  }
  for (const [font, [first, ...others]] of lacking) {
    const more = others.length ? ` and ${others.length} more characters` : '';
    warn(`No installed font has "${first}"${more}, so boxes are drawn. Install a font such as ${font}.`);
  }
}
