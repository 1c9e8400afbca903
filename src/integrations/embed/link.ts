/** Makes links to embed.html. The format is in docs/embed.md; stored links must open in every release. */
import { zlibSync } from 'fflate';
import { allowedAttributes, MAX_BYTES, type EmbedAttributes } from './attributes.js';

export type { EmbedAttributes };

function toBase64Url(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

const escape = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

/** The address at which `page`, your copy of embed.html, shows `source`. */
export function embedUrl(page: string | URL, source: string, attributes: EmbedAttributes = {}): string {
  if (typeof source !== 'string') throw new TypeError('embedUrl(page, source): source must be a string.');
  const json = new TextEncoder().encode(
    JSON.stringify({ source, attributes: allowedAttributes(attributes) }),
  );
  if (json.length > MAX_BYTES)
    throw new RangeError(`A link holds ${MAX_BYTES} bytes at most, and this diagram has ${json.length}.`);
  return `${String(page).split('#')[0]}#v1:${toBase64Url(zlibSync(json, { level: 9 }))}`;
}

/** The markup of an iframe that shows `source`, `height` pixels high. */
export function embedSnippet(
  page: string | URL,
  source: string,
  attributes: EmbedAttributes = {},
  height = 400,
): string {
  const { alt, caption } = allowedAttributes(attributes);
  const frame = {
    src: embedUrl(page, source, attributes),
    title: alt || caption || 'Diagram',
    width: '100%',
    height: String(Math.ceil(height)),
    frameborder: '0',
    loading: 'lazy',
    allow: 'fullscreen; clipboard-write',
  };
  const written = Object.entries(frame).map(([name, value]) => `${name}="${escape(value)}"`);
  return `<iframe ${written.join(' ')}></iframe>`;
}
