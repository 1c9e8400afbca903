/** How a file carries its Mermaid source. The format is permanent: see docs/export.md. */
import { textChunk } from '../png/chunks.js';
import { NOT_XML, type Create } from './xml.js';

export const VERSION = '1';
export const NAMESPACE = 'urn:mermaid-diagram:source';
export const VERSION_KEYWORD = 'mermaid-source-version';
export const SOURCE_KEYWORD = 'mermaid-source';

/** UTF-8 has no bytes for half of a surrogate pair. */
const wellFormed = (text: string): string => text.replace(/\p{Surrogate}/gu, '\ufffd');

export function sourceMetadata(source: string, create: Create): SVGElement {
  // An XML parser turns a carriage return into a line feed.
  const isPlain = source.search(NOT_XML) < 0 && !source.includes('\r');
  const attributes = { version: VERSION, encoding: isPlain ? undefined : 'percent' };
  const text = isPlain ? source : encodeURIComponent(wellFormed(source));
  return create('metadata', {}, [create('mermaid:source', attributes, [text], NAMESPACE)]);
}

export function sourceChunks(source: string): Uint8Array<ArrayBuffer>[] {
  return [textChunk(VERSION_KEYWORD, VERSION), textChunk(SOURCE_KEYWORD, source)];
}
