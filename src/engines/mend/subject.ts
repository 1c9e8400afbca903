/** The former names, until their callers have moved to `input.ts`. */
import { settings, type MermaidConfig } from '../../shared/settings.js';
import type { Scheme } from '../../shared/types.js';
import type { Header } from '../header.js';
import { ownThemeOf, siteConfig as configOf } from './input.js';
import type { MendOptions, OwnTheme } from './types.js';

export { commonText, directive } from './input.js';
export const siteConfig = (scheme: Scheme): MermaidConfig => configOf(settings, scheme);
export const subjectOf = (header: Header, options: MendOptions): { look?: OwnTheme } => ({
  look: ownThemeOf(header, options),
});
