import { allowedAttributes, MAX_BYTES, type Embedded } from './attributes.js';
import { t } from './strings.js';

/** Deflate shrinks by about a thousand at most, so one slice cannot overshoot the cap by much. */
const SLICE = 1024;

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
    return { ...(typeof config === 'string' ? JSON.parse(config) : config) };
  } catch {
    return {};
  }
}

/** mermaid.live's state. Its config becomes a directive, and so may do only what any diagram may. */
function fromLiveEditor(source: string, settings: unknown): Embedded {
  const config = liveConfig(settings);
  const attributes = config.theme === 'dark' ? { theme: 'dark' } : {};
  if (config.theme === 'dark' || config.theme === 'default') delete config.theme;
  const applies = Object.keys(config).length > 0 && !/^\s*(config:|%%\{\s*init)/m.test(source);
  return { source: applies ? `${source}\n%%{init: ${JSON.stringify(config)}}%%` : source, attributes };
}

/** Reads the diagram in a URL's fragment. Rejects with a message that is fit to show. */
export async function readFragment(fragment: string): Promise<Embedded> {
  const [, format, payload = ''] = /^#?(v\d+|pako|base64)(?::|%3[aA])(.*)$/.exec(fragment) ?? [];
  if (!format) throw new Error(t(fragment.length > 1 ? 'embedUnknown' : 'embedEmpty'));
  const isOurs = format.startsWith('v');
  if (isOurs && format !== 'v1') throw new Error(t('embedNewer', { format }));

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
