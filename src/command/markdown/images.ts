/** The pictures that a piece of Markdown shows. */

export interface Image {
  /** Where its markup starts and ends in the text. */
  from: number;
  to: number;
  /** As written: one address, or a light one and a dark one. */
  urls: string[];
}

const TARGET =
  /\(\s*(?:<(?<bracketed>[^>\n]+)>|(?<bare>[^\s)]+))(?:\s+(?:"(?:\\.|[^\\"])*"|'[^']*'|=\w+))?\s*\)/;
const IMAGE = new RegExp(
  [
    `!\\[(?<alt>(?:\\\\.|[^\\\\\\]]){0,9999})\\](?:${TARGET.source}|\\[(?<label>[^\\]\\n]*)\\])`,
    /<picture\b[^<>]*>\s*<source\b[^<>]*\bsrcset=["'](?<dark>[^"']+)["'][^<>]*>\s*<img\b[^<>]*\ssrc=["'](?<light>[^"']+)["'][^<>]*>\s*<\/picture>/
      .source,
    /<img\b[^<>]*\ssrc=(?:"(?<double>[^"]+)"|'(?<single>[^']+)'|(?<unquoted>[^\s<>]+))[^<>]*>/.source,
  ].join('|'),
  'gi',
);
const DEFINITION = /^[> \t]*\[([^\]\n]+)\]:[ \t]*(?:<([^>\n]+)>|(\S+))/gm;

export function imagesIn(text: string): Image[] {
  const definitions = new Map(
    [...text.matchAll(DEFINITION)].map(([, label, bracketed, bare]) => [
      label!.toLowerCase(),
      bracketed ?? bare,
    ]),
  );
  return [...text.matchAll(IMAGE)].flatMap(({ 0: markup, index, groups }) => {
    const { alt, label, bracketed, bare, light, dark, double, single, unquoted } = groups!;
    const defined = label === undefined ? undefined : definitions.get((label || alt!).toLowerCase());
    const url = bracketed ?? bare ?? defined ?? light ?? double ?? single ?? unquoted;
    return url ? { from: index, to: index + markup.length, urls: dark ? [url, dark] : [url] } : [];
  });
}

/** The file that an address names, relative to the document. */
export function pathOf(url: string): string {
  const path = url.replace(/&#(\d{1,6});/g, (_, code) => String.fromCodePoint(code)).replace(/[?#].*/, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
