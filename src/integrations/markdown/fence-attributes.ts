import type { Attributes } from './styles.js';

/** What a fence may set. Markdown's authors are not always trusted with `onclick`. */
const ALLOWED =
  /^(alt|caption(-position)?|controls|engine|fit|loading|palette|reflow|steps?|streaming|theme|id|class|style|title|lang|dir|(aria|data)-[\w-]+)$/;
const TOKEN = /([#.]?)([^\s{}=,"']+)(?:=(?:"([^"]*)"|'([^']*)'|([^\s{}]*)))?/g;

/** Splits a fence's info string, `mermaid {#id .wide caption="Orders"}`. Null for another language. */
export function afterLanguage(info: string): string | null {
  return /^\s*mermaid(?![\w-])(.*)/is.exec(info)?.[1] ?? null;
}

/** The attributes that a fence sets: those that a plug-in has already parsed, then those in its text. */
export function fenceAttributes(text: string, parsed: [string, unknown][] = []): Attributes {
  const written = [...text.matchAll(TOKEN)].map(([, sign, name, double, single, bare]): [string, string] =>
    sign
      ? [sign === '#' ? 'id' : 'class', name!]
      : [name!, double ?? single ?? bare?.replace(/,$/, '') ?? ''],
  );
  const attributes: Attributes = {};
  for (const [key, value] of [...parsed, ...written]) {
    const name = key.toLowerCase();
    if (!ALLOWED.test(name)) continue;
    attributes[name] = name === 'class' && attributes.class ? `${attributes.class} ${value}` : `${value}`;
  }
  return attributes;
}
