import { opensDiagram } from '../../source/opens-diagram.js';
import { allowedAttributes, MAX_BYTES, type Embedded } from './attributes.js';
import { t } from './strings.js';

/** Deflate shrinks by about a thousand at most, so one slice cannot overshoot the cap by much. */
const SLICE = 1024;
const FRAGMENT = /^#?(?:\/(?:edit|view)\/)?(?:(v\d+|pako|base64)(?::|%3[aA]))?(.*)/s;

class TooLarge extends Error {
  override message = t('embedTooLarge', { limit: MAX_BYTES.toLocaleString('en') });
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(decodeURIComponent(text).replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (char) => char.charCodeAt(0));
}

async function readText(bytes: Uint8Array<ArrayBuffer>, deflated: boolean): Promise<string> {
  let offset = 0;
  const slices = new ReadableStream<Uint8Array<ArrayBuffer>>({
    pull: (queue) =>
      offset < bytes.length ? queue.enqueue(bytes.subarray(offset, (offset += SLICE))) : queue.close(),
  });
  const reader = (deflated ? slices.pipeThrough(new DecompressionStream('deflate')) : slices).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; size <= MAX_BYTES; size += chunks.at(-1)!.length) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks).text();
    chunks.push(value);
  }
  await reader.cancel();
  throw new TooLarge();
}

/** The editor keeps its config as JSON text, which its user may have left unfinished. */
function liveConfig(config: unknown): Record<string, unknown> {
  try {
    const read: unknown = JSON.parse(typeof config === 'string' ? config : JSON.stringify(config));
    // A config that is nested too deeply to be written out fails here.
    return JSON.stringify(read).startsWith('{') ? (read as Record<string, unknown>) : {};
  } catch {
    return {};
  }
}

/** Mermaid ends a directive at `}%%`, and reads its single quotes as double ones. */
const directive = (config: object): string =>
  `%%{init: ${JSON.stringify(config).replace(/'|%(?=%)/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`)}}%%`;

/** mermaid.live's state. Its config becomes a directive, and so may do only what any diagram may. */
function fromLiveEditor(source: string, settings: unknown): Embedded {
  const config = liveConfig(settings);
  const attributes = config.theme === 'dark' ? { theme: 'dark' } : {};
  if (config.theme === 'dark' || config.theme === 'default') delete config.theme;
  const applies = Object.keys(config).length > 0 && !/^[ \t]*(config:|%%\{\s*init)/m.test(source);
  return { source: applies ? `${source}\n${directive(config)}` : source, attributes };
}

/** The editor's early links name no format: `#DATA` or `#/edit/DATA`, in base64. The earliest hold no JSON. */
async function readUnnamed(payload: string): Promise<Embedded> {
  // This is how `{"` begins in base64.
  if (/^ey[IJ]/.test(payload)) return readState('base64', payload);
  try {
    const source = await readText(fromBase64(payload), false);
    if (opensDiagram(source)) return { source, attributes: {} };
  } catch (cause) {
    if (cause instanceof TooLarge) throw cause;
  }
  throw new Error(t('embedUnknown'));
}

/** Reads the diagram in a URL's fragment. Rejects with a message that is fit to show. */
export async function readFragment(fragment: string): Promise<Embedded> {
  const [, format, payload = ''] = FRAGMENT.exec(fragment)!;
  if (format) return readState(format, payload);
  if (!payload) throw new Error(t('embedEmpty'));
  return readUnnamed(payload);
}

async function readState(format: string, payload: string): Promise<Embedded> {
  const isOurs = format.startsWith('v');
  if (isOurs && format !== 'v1') throw new Error(t('embedNewer', { format: format.slice(0, 12) }));

  let state: Record<string, unknown> | null;
  try {
    state = JSON.parse(await readText(fromBase64(payload), format !== 'base64'));
  } catch (cause) {
    throw cause instanceof TooLarge ? cause : new Error(t('embedDamaged'), { cause });
  }
  const source = state?.[isOurs ? 'source' : 'code'];
  if (typeof source !== 'string') throw new Error(t('embedDamaged'));
  if (!source.trim()) throw new Error(t('embedEmpty'));
  return isOurs
    ? { source, attributes: allowedAttributes(state!.attributes) }
    : fromLiveEditor(source, state!.mermaid);
}
