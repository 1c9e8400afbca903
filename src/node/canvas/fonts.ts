/** Finds the font to draw with, and names what is missing. */
import type { Warn } from '../../shared/warning.js';
import { isBundled } from './bundled-font.js';
import type { FontFile } from './font-file.js';
import { canvasLibrary } from './library.js';
import { lackedBy, shapeOf } from './measure.js';
import { warning } from './warnings.js';

export interface Font {
  /** A `font-family` list. */
  family: string;
  file?: FontFile;
}

const FONT_FILE = /\.(ttf|otf|ttc|woff2?)$/i;
const GENERIC = /^(serif|sans-serif|monospace|cursive|fantasy|math|system-ui|ui-[\w-]+|-apple-system)$/i;
const SAMPLE = 'Hamburgefonstiv 0123';
const SCRIPTS =
  'Arabic Hebrew Thai Lao Khmer Myanmar Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Georgian Armenian Ethiopic';
const FONT_FOR: [RegExp, string][] = [
  [/\p{Extended_Pictographic}|\p{Regional_Indicator}/u, 'Noto Color Emoji'],
  [/[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\uff00-\uffef]/u, 'Noto Sans CJK'],
  [/\p{S}/u, 'Noto Sans Symbols'],
];

/** `wanted` is a `font-family` list, or the path of a file. */
export async function fontFor(wanted = 'sans-serif', warn: Warn): Promise<Font> {
  const file = FONT_FILE.test(wanted) ? (await import('./font-file.js')).fontFileAt(wanted, warn) : undefined;
  const names = file ? [file.name] : wanted.split(',').map((name) => name.replace(/["']/g, '').trim());
  // With no generic family, an unknown font would fall back on a serif.
  const generic = names.find((name) => /^(serif|sans-serif|monospace)$/.test(name)) ?? 'sans-serif';
  const list = [...names.filter((name) => name && name !== generic), generic];
  return {
    file,
    family: list.map((name) => (/^-?[a-z][\w-]*$/i.test(name) ? name : `"${name}"`)).join(', '),
  };
}

const isInstalled = (name: string): boolean =>
  ['serif', 'monospace'].some((other) => shapeOf(`${name}, ${other}`, SAMPLE) !== shapeOf(other, SAMPLE));

function fontWith(character: string): string {
  const script = SCRIPTS.split(' ').find((name) => new RegExp(`\\p{scx=${name}}`, 'u').test(character));
  return FONT_FOR.find(([test]) => test.test(character))?.[1] ?? `Noto Sans ${script ?? ''}`.trim();
}

/** Warns of each family list that has none of its fonts here and, if `painted`, of characters that no font has. */
export function checkFonts(root: Element, painted: boolean, warn: Warn): void {
  if (!canvasLibrary()) return;
  const texts = new Map<string, string>();
  for (const run of root.querySelectorAll('[font-size]')) {
    const family = run.closest('[font-family]')!.getAttribute('font-family')!;
    texts.set(family, (texts.get(family) ?? '') + run.textContent);
  }
  const lacking = new Map<string, string[]>();
  for (const [family, text] of texts) {
    // The export ends each list with a common font and a generic family, which the author did not ask for.
    const [first = '', ...others] = family.split(', ');
    const asked = [first, ...others.slice(0, -2)];
    if (others.length && !asked.some((name) => GENERIC.test(name) || isBundled(name) || isInstalled(name))) {
      const outcome = painted ? 'another is used' : 'labels are measured in another';
      warn(warning('fontNotInstalled', { font: first.replaceAll('"', ''), outcome }));
    }
    for (const character of painted ? lackedBy(family, text) : []) {
      const font = fontWith(character);
      lacking.set(font, [...(lacking.get(font) ?? []), character]);
    }
  }
  for (const [font, characters] of lacking) {
    const some = characters.slice(0, 5).map((character) => `"${character}"`);
    warn(warning('glyphsMissing', { characters: some.join(', '), character: characters[0]!, font }));
  }
}
