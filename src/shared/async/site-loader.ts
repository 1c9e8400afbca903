import { lazy } from './load.js';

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
