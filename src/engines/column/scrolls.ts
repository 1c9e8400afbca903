import type { MermaidConfig } from '../../shared/settings.js';
import { isRecord, mergeConfig, type Header } from '../header.js';

/** Whether the diagram's config, or the site's, says `useMaxWidth: false` for this type. */
export function scrolls({ config, type }: Header, site?: MermaidConfig): boolean {
  return Object.entries(mergeConfig(site, config)).some(
    ([name, section]) =>
      name.toLowerCase() === type.name.toLowerCase() && isRecord(section) && section.useMaxWidth === false,
  );
}
