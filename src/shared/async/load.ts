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

const loaded = new WeakMap<object, () => Promise<unknown>>();

/** Calls one of the site's loaders, once, and unwraps a default export. */
export function loadDefault<T extends object>(loader: () => Promise<T | { default: T }>): Promise<T> {
  if (!loaded.has(loader))
    loaded.set(
      loader,
      lazy(async () => loader()),
    );
  return loaded.get(loader)!().then((value) => (value as { default?: T }).default ?? (value as T));
}
