/** Embeds the faces of the page's web fonts that a file's text uses, and no others. */
import type { Context } from '../../shared/context.js';
import { fetchFontRules, readableFontRules, type FontRule } from './font-rules.js';
import { readResource, toDataUrl } from './resources.js';

export interface Fonts {
  /** `@font-face` rules with their files inside. */
  css: string;
  /** The web fonts in use that could not be embedded. */
  missing: string[];
}

/** Bytes. A whole CJK face is not worth carrying for a few labels. */
const LARGEST_FACE = 2_000_000;
const DESCRIPTORS =
  /^(font-(family|style|weight|stretch|width|(feature|variation)-settings)|unicode-range|size-adjust)$/;
const SOURCE = /url\((?:"((?:\\.|[^"\\])*)"|([^)]*))\)(?:\s*format\("?([\w-]+)"?\))?/g;

const nameOf = (family: string): string =>
  family
    .trim()
    .replace(/^["']|["']$/g, '')
    .toLowerCase();

/** Weight and style as the CSS keywords or the numbers that they stand for, and ranges without padding. */
function keyOf(family: string, style: string, weight: string, range: string): string {
  const numeric = (weight || '400').replace(/normal|auto/, '400').replace('bold', '700');
  const ranges = (range || 'U+0-10FFFF').toLowerCase().replace(/\s|(?<=[+-])0+(?=[\da-f])/g, '');
  return [nameOf(family), /italic|oblique/.test(style), numeric, ranges].join();
}

function ruleKey({ style }: FontRule): string {
  const value = (name: string): string => style.getPropertyValue(name);
  return keyOf(value('font-family'), value('font-style'), value('font-weight'), value('unicode-range'));
}

/** The faces that the browser itself picks for the file's text. */
async function facesInUse(root: Element): Promise<FontFace[]> {
  // Asking for a family that the page has not loaded would fetch a fallback that nobody sees.
  const loaded = new Set(
    [...document.fonts].flatMap(({ status, family }) => (status === 'loaded' ? nameOf(family) : [])),
  );
  const samples = new Map<string, string>();
  for (const run of root.querySelectorAll('[font-size]')) {
    const styleAndSize = `${run.getAttribute('font-style') ?? ''} ${run.getAttribute('font-weight') ?? ''} 16px`;
    for (const family of run.closest('[font-family]')!.getAttribute('font-family')!.split(',')) {
      const font = `${styleAndSize} ${family}`;
      if (loaded.has(nameOf(family))) samples.set(font, (samples.get(font) ?? '') + run.textContent);
    }
  }
  const loads = [...samples].map(([font, text]) => document.fonts.load(font, text).catch(() => []));
  return [...new Set((await Promise.all(loads)).flat())];
}

/** The rule with its file inside; empty for a face that only names an installed font. */
async function embed({ style, base }: FontRule, context: Context): Promise<string | undefined> {
  const sources = [...style.getPropertyValue('src').matchAll(SOURCE)];
  if (!sources.length) return '';
  for (const [, quoted, bare, format] of sources) {
    const url = quoted ?? bare!;
    if (/^(embedded-opentype|svg)$/.test(format ?? '') || /\.eot\b/.test(url)) continue;
    const file = await readResource(new URL(url, base).href, context).catch(() => undefined);
    if (!file || file.type.startsWith('text/html')) continue;
    if (file.size > LARGEST_FACE) return undefined;
    const data = await toDataUrl(file.slice(0, file.size, 'application/octet-stream'));
    const descriptors = style.cssText.split(/;\s*/).filter((text) => DESCRIPTORS.test(text.split(':')[0]!));
    return `@font-face{${descriptors.join(';')};src:url(${data})}`;
  }
  return undefined;
}

export async function embedFonts(root: Element, context: Context): Promise<Fonts> {
  const faces = await facesInUse(root);
  if (!faces.length) return { css: '', missing: [] };
  const keys = faces.map(({ family, style, weight, unicodeRange }) =>
    keyOf(family, style, weight, unicodeRange),
  );
  const { rules, closed } = readableFontRules();
  const ruleFor = (key: string): FontRule | undefined => rules.findLast((rule) => ruleKey(rule) === key);

  // Likely sheets go first, so that an unrelated one is rarely asked for.
  const likely = (url: string): number =>
    +/font|type/i.test(url) +
    +faces.some(({ family }) => url.toLowerCase().includes(nameOf(family).split(' ')[0]!));
  for (const url of closed.sort((a, b) => likely(b) - likely(a))) {
    if (keys.every(ruleFor)) break;
    rules.push(...(await fetchFontRules(url, context)));
  }

  const embedded = await Promise.all(keys.map(ruleFor).map((rule) => rule && embed(rule, context)));
  return {
    css: embedded.join(''),
    missing: [...new Set(faces.filter((_, i) => embedded[i] === undefined).map(({ family }) => family))],
  };
}
