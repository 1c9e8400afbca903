/**
 * The shared code reads one object of settings, as suits a page. Here calls overlap and each has its
 * own, so inside a call the object's properties answer for that call alone.
 */
import { AsyncLocalStorage } from 'node:async_hooks';
import { settings, type Settings } from '../shared/settings.js';

const SCOPED = ['mermaid', 'icons', 'limits', 'onWarning', 'readColor'] as const;

type Scope = Partial<Pick<Settings, (typeof SCOPED)[number]>>;

let storage: AsyncLocalStorage<Scope> | undefined;

function install(): AsyncLocalStorage<Scope> {
  const scopes = new AsyncLocalStorage<Scope>();
  for (const name of SCOPED) {
    let outside: unknown = settings[name];
    Object.defineProperty(settings, name, {
      get: () => scopes.getStore()?.[name] ?? outside,
      set: (value) => (outside = value),
    });
  }
  return scopes;
}

export function withSettings<T>(scope: Scope, work: () => T): T {
  return (storage ??= install()).run(scope, work);
}
