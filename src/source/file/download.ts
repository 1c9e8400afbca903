import { DiagramError } from '../../shared/errors.js';
import { settings } from '../../shared/settings.js';
import { t } from '../strings.js';

/** The longest delay that a timer takes; past it, one fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Fetches a file within the configured size and time. `name` is what messages call it. */
export async function download(
  url: URL,
  name: string,
  signal: AbortSignal,
): Promise<{ bytes: Uint8Array; type: string }> {
  signal.throwIfAborted();
  const { srcBytes, srcTimeout } = settings.limits;
  const request = new AbortController();
  const tooSlow = new DiagramError('src', t('srcTooSlow', { url: name, limit: srcTimeout }));
  const timer = setTimeout(() => request.abort(tooSlow), Math.min(srcTimeout, LONGEST_DELAY));
  signal.addEventListener('abort', () => request.abort(signal.reason), { signal: request.signal });
  try {
    const response = await fetch(url, { signal: request.signal });
    const { ok, status, headers } = response;
    if (!ok) {
      const cause = status === 404 || status === 410 ? 'srcMissing' : 'srcStatus';
      throw new DiagramError('src', t(cause, { url: name, status }));
    }
    const bytes =
      Number(headers.get('content-length')) > srcBytes ? null : await readUpTo(response, srcBytes);
    if (!bytes) throw new DiagramError('limit', t('srcTooLarge', { url: name, limit: srcBytes }));
    return { bytes, type: headers.get('content-type') ?? '' };
  } catch (error) {
    request.signal.throwIfAborted();
    if (error instanceof DiagramError) throw error;
    throw new DiagramError('src', t(url.protocol === 'file:' ? 'srcLocal' : 'srcNetwork', { url: name }));
  } finally {
    clearTimeout(timer);
    request.abort();
  }
}

/** The body, or null as soon as it passes the limit: a length may be missing, or be that of compressed bytes. */
async function readUpTo({ body }: Response, limit: number): Promise<Uint8Array | null> {
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (let chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk)) {
    if ((length += chunk.length) > limit) return null;
  }
  const bytes = new Uint8Array(length);
  for (const chunk of chunks.reverse()) bytes.set(chunk, (length -= chunk.length));
  return bytes;
}
