/** Pele's diagram types: fetching them, and the one that is borrowed to read config. */
import { detectType, parse, register, type Diagram } from 'pele/core';
import type { MermaidConfig } from '../../shared/settings.js';
import { loadPeleType } from '../loading/pele-types.js';

let info: Diagram<unknown> | undefined;

export function registerType(type: unknown): void {
  if ((type as Diagram<unknown>).type === 'info') info = type as Diagram<unknown>;
  register(type as Diagram<unknown>);
}

export const knownToPele = (keyword: string): boolean => detectType(keyword) !== null;

/** Resolves to whether Pele knows the keyword. */
export async function loadType(keyword: string): Promise<boolean> {
  const name = detectType(keyword);
  if (name) registerType(await loadPeleType(name));
  return !!name;
}

/**
 * The config in front matter or directives; none if they are invalid, which the engine then reports.
 * Pele exports no reader of YAML, but hands what it has read to a type's parser. So a type that only
 * returns it borrows the name `info`, and a second YAML parser is spared.
 */
export function readConfig(preamble: string): MermaidConfig {
  register({ type: 'info', parse: (_: string, config: object) => ({ config }) } as never);
  try {
    return (parse(`${preamble}\ninfo`, { limit: Infinity }) as unknown as { config: MermaidConfig }).config;
  } catch {
    return {};
  } finally {
    if (info) register(info);
  }
}
