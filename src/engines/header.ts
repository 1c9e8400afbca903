/** What a diagram says about itself. It is read once for each text, and handed to every later stage. */
import type { DiagramType } from '../shared/diagram-types.js';
import { readHead } from '../shared/head.js';
import type { MermaidConfig } from '../shared/settings.js';
import type { Drawing } from '../shared/types.js';
import { loadYamlFor } from './loading/yaml.js';
import { readConfig } from './pele/registry.js';

const DIRECTIVE = /%%\{[^]*?(?:\}%%|$)/g;

export interface Header {
  /** The whole diagram. */
  text: string;
  /** The diagram less its front matter, directives and comments. */
  body: string;
  keyword: string;
  type: DiagramType;
  /** The front matter's config, with that of `%%{init}%%` directives over it. */
  config: MermaidConfig;
  /** What a drawing says about itself, as far as the header gives it. */
  about: Pick<Drawing, 'text' | 'title' | 'caption' | 'captionPosition'>;
}

export const isRecord = (value: unknown): value is MermaidConfig =>
  Object.getPrototypeOf(value ?? 0) === Object.prototype;

export function mergeConfig(...layers: unknown[]): MermaidConfig {
  const merged: MermaidConfig = {};
  for (const [key, value] of layers.filter(isRecord).flatMap(Object.entries)) {
    // `__proto__` and `toString` are no settings, and would break what reads the others.
    if (!(key in Object.prototype)) merged[key] = isRecord(value) ? mergeConfig(merged[key], value) : value;
  }
  return merged;
}

export async function loadHeader(text: string): Promise<Header> {
  await loadYamlFor(text);
  return readHeader(text);
}

/** In a browser, only for a text that has been through `loadHeader`. */
export function readHeader(text: string): Header {
  const lines = text.split('\n');
  const { frontMatter, word, rest, type } = readHead(lines);
  const below = lines.slice(frontMatter).join('\n');
  const directives = below.match(DIRECTIVE)?.join('\n');
  const own = frontMatter
    ? readConfig(`---\nconfig:\n ${lines.slice(1, frontMatter - 1).join('\n ')}\n---`)
    : {};
  const said = (key: string): string | undefined =>
    (typeof own[key] !== 'object' && String(own[key] ?? '').trim()) || undefined;
  return {
    text,
    body: below.replace(DIRECTIVE, '').replace(/^[ \t]*%%.*$/gm, ''),
    keyword: /[^\s;:]{1,40}/.exec(word + rest)?.[0] ?? '',
    type,
    config: mergeConfig(own.config, directives && readConfig(directives)),
    about: {
      text,
      title: said('title'),
      caption: said('caption'),
      captionPosition: said('caption_position'),
    },
  };
}

/** The value of a key at any depth of a config. */
export function configValue(config: MermaidConfig, key: string): unknown {
  const sections = Object.values(config).filter(isRecord);
  return config[key] ?? sections.map((section) => configValue(section, key)).find((value) => value != null);
}
