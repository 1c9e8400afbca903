/** Reads the source back out of an exported file. The format is in docs/export.md. */
import { DiagramError } from '../../shared/errors.js';
import { chunksOf, isPng } from '../png/chunks.js';
import { NAMESPACE, SOURCE_KEYWORD, VERSION, VERSION_KEYWORD } from '../svg/embedded-source.js';
import { attributesIn, unescapeXml } from '../svg/xml-text.js';

interface Found {
  version?: string;
  text?: string;
}

/** An editor that saves the file again may rename the prefix, and move its declaration to the root. */
const SOURCE_ELEMENT = /<((?:([\w.-]+):)?source)(\s[^<>]*)?>/g;

const damaged = (): DiagramError => new DiagramError('damaged', 'The source in this file is damaged.');

function inPng(bytes: Uint8Array): Found | undefined {
  const texts = [...chunksOf(bytes)].filter(({ type }) => type === 'iTXt');
  const valueOf = (keyword: string): string | undefined => {
    const start = `${keyword}\0\0\0\0\0`;
    for (const { data, isWhole } of texts) {
      const text = new TextDecoder().decode(data);
      if (!text.startsWith(start)) continue;
      if (!isWhole()) throw damaged();
      return text.slice(start.length);
    }
    return undefined;
  };
  const found = { version: valueOf(VERSION_KEYWORD), text: valueOf(SOURCE_KEYWORD) };
  return (found.version ?? found.text) === undefined ? undefined : found;
}

function inSvg(markup: string): Found | undefined {
  for (const { 0: tag, 1: name, 2: prefix, 3: list = '', index } of markup.matchAll(SOURCE_ELEMENT)) {
    const declaration = prefix ? `xmlns:${prefix}` : 'xmlns';
    if (![`"`, `'`].some((quote) => markup.includes(`${declaration}=${quote}${NAMESPACE}${quote}`))) continue;
    const end = tag.endsWith('/>') ? index + tag.length : markup.indexOf(`</${name}`, index);
    if (end < 0) throw damaged();
    const attributes = attributesIn(list);
    const text = unescapeXml(markup.slice(index + tag.length, end).replace(/\r\n?/g, '\n'));
    try {
      const isEncoded = attributes.get('encoding') === 'percent';
      return { version: attributes.get('version'), text: isEncoded ? decodeURIComponent(text) : text };
    } catch {
      throw damaged();
    }
  }
  return undefined;
}

/** Nothing for a file that carries no source. Throws a `DiagramError` for one that cannot be read. */
export function sourceOf(file: Uint8Array): string | undefined {
  const found = isPng(file) ? inPng(file) : inSvg(new TextDecoder().decode(file));
  if (found?.version && found.version !== VERSION) {
    const message = `The source in this file is in version ${found.version.slice(0, 20)} of the format, and this release reads version ${VERSION}.`;
    throw new DiagramError('unsupported', message);
  }
  if (found && found.text === undefined) throw damaged();
  return found?.text;
}
