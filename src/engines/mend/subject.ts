import { settings, type MermaidConfig } from '../../shared/settings.js';
import type { Scheme } from '../../shared/types.js';
import { mergeConfig, type Header } from '../header.js';
import type { Setting, Subject } from './types.js';

const SECTIONS: Record<string, string> = { xychart: 'xyChart', wardley: 'wardley-beta' };

/** What `configure()` has been told about every diagram. */
export function siteConfig(scheme: Scheme): MermaidConfig {
  return mergeConfig(settings.mermaid.config, settings.mermaid[scheme]);
}

export function subjectOf(header: Header, { context, config, mends = [] }: Setting): Subject {
  const { name } = header.type;
  const section = SECTIONS[name] ?? name;
  // A directive may call its type's section `config`.
  const { config: unnamed, ...named } = header.config;
  const own = unnamed ? mergeConfig(named, { [section]: unnamed }) : named;
  const subject: Subject = { ...header, context, section, own, config: mergeConfig(config, own) };
  for (const mend of mends) subject.look ??= mend.look?.(subject);
  return subject;
}

/** The text with the rewrites that Mermaid needs as much as Pele does. */
export function commonText(header: Header, setting: Setting): string {
  const subject = subjectOf(header, setting);
  return (setting.mends ?? []).reduce((text, mend) => mend.common?.(text, subject) ?? text, header.text);
}

/** A directive that holds any config. Both engines read `'` as `"` in one, and Pele rewrites what looks like a tag. */
export function directive(config: MermaidConfig): string {
  const json = JSON.stringify(config).replace(/['%<]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`);
  return `%%{init:${json}}%%`;
}
