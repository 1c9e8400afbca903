import { settings, type MermaidConfig } from '../../shared/settings.js';
import type { Scheme } from '../../shared/types.js';
import { mergeConfig, type Header } from '../header.js';
import type { Setting, Subject } from './types.js';

/** What `configure()` has been told about every diagram. */
export function siteConfig(scheme: Scheme): MermaidConfig {
  return mergeConfig(settings.mermaid.config, settings.mermaid[scheme]);
}

export function subjectOf(header: Header, { config }: Setting): Subject {
  return { ...header, own: header.config, config: mergeConfig(config, header.config) };
}

/** A directive that holds any config. Both engines read `'` as `"` in one, and Pele rewrites what looks like a tag. */
export function directive(config: MermaidConfig): string {
  const json = JSON.stringify(config).replace(/['%<]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`);
  return `%%{init:${json}}%%`;
}
