import { settings } from './settings.js';

export type Translate<Key> = (key: Key, values?: Record<string, string | number>) => string;

/** Looks strings up among the site's replacements, then a room's defaults, and fills in `{names}`. */
export function translator<Key extends string>(defaults: Record<Key, string>): Translate<Key> {
  return (key, values = {}) =>
    (settings.strings[key] ?? defaults[key]).replace(/\{(\w+)\}/g, (whole, name: string) =>
      String(values[name] ?? whole),
    );
}
