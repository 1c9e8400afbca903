import { settings } from './settings.js';

export type Values = Record<string, string | number>;
export type Translate<Key> = (key: Key, values?: Values) => string;

/** Puts values in place of the `{names}` in a sentence. */
export const fill = (sentence: string, values: Values): string =>
  sentence.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));

/** Looks a string up among the site's replacements, and then among the defaults given. */
export function translator<Key extends string>(defaults: Record<Key, string>): Translate<Key> {
  return (key, values = {}) => fill(settings.strings[key] ?? defaults[key], values);
}
