import { DiagramError } from '../../shared/errors.js';
import type { Source } from '../../shared/types.js';
import { cleanSource } from '../clean.js';
import { opensDiagram } from '../opens-diagram.js';
import { refusal } from '../refusal.js';
import { t } from '../strings.js';
import { decode } from './decode.js';
import { download } from './download.js';

const SCHEMES = ['http:', 'https:', 'blob:', 'data:'];
const HTML_START = /^<(?:!doctype html|!--|html|head|body|meta|title|script|div|h1)/i;

/** The source in the file that `src` names. */
export async function fetchSource(src: string, base: string, signal: AbortSignal): Promise<Source> {
  const name = src.length > 120 ? `${src.slice(0, 120)}…` : src;
  const { bytes, type } = await download(resolve(src, base, name), name, signal);
  const { text, encoding, valid } = decode(bytes, /charset\s*=\s*"?([\w.:-]+)/i.exec(type)?.[1]);

  // DOS tools end a file with Ctrl+Z, and some exports pad it with zeros.
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  const source = cleanSource(text.slice(0, end));

  if (!source.text) throw new DiagramError('src', t('srcEmpty', { url: name }));
  const isPage = HTML_START.test(source.text) || (/html/i.test(type) && !opensDiagram(source.text));
  if (isPage) throw new DiagramError('src', t('srcHtml', { url: name }));
  if (source.text.includes('\0')) throw new DiagramError('src', t('srcBinary', { url: name }));
  if (valid) return source;
  const index = source.text.split('\n').findIndex((line) => line.includes('\ufffd'));
  throw refusal('src', t('srcEncoding', { url: name, encoding: encoding.toUpperCase() }), source, index);
}

function resolve(src: string, base: string, name: string): URL {
  let url: URL;
  try {
    url = new URL(src, base);
  } catch {
    throw new DiagramError('src', t('srcInvalid', { url: name }));
  }
  // Desktop and mobile shells serve their pages under a scheme of their own.
  if (SCHEMES.includes(url.protocol) || url.protocol === location.protocol) return url;
  throw new DiagramError('src', t('srcScheme', { scheme: url.protocol }));
}
