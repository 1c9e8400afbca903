import { DiagramError, messageOf } from '../errors.js';
import { translator } from '../translate.js';

export const strings = { loadFailed: 'A script that this diagram needs could not be loaded. {reason}' };
const t = translator(strings);

export function loadFailure(cause: unknown): DiagramError {
  return new DiagramError('load', t('loadFailed', { reason: messageOf(cause) }));
}

/** Fetches a module, or any other thing, on first use. A failure is dropped, so the next call tries again. */
export function lazy<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error instanceof DiagramError ? error : loadFailure(error);
    }));
}
