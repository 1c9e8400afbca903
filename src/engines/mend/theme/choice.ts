/** Which theme and which variables hold for a diagram, between its own config and the site's. */
import { schemeOf } from '../../../shared/color.js';
import type { Context } from '../../../shared/context.js';
import { RANKED } from '../../../shared/diagram-types.js';
import type { MermaidConfig } from '../../../shared/settings.js';
import { isRecord } from '../../header.js';
import type { MendInput } from '../types.js';
import { isTheme } from './palettes.js';
import { flatten, hexOf, variablesOf, type Variables } from './variables.js';

const PAPER = { light: '#ffffff', dark: '#1b1d22' };

export interface Choice extends Variables, Pick<Context, 'parseColor'> {
  /** The variables as they were written; `own` has those of the diagram itself. */
  stated: MermaidConfig;
  own: MermaidConfig;
  /** The background that the colours were chosen for. None if the page's colours stay. */
  paper?: string;
  backdrop(page: string): string | undefined;
}

function themeIn(config: MermaidConfig, section: string): string | undefined {
  return [isRecord(config[section]) && config[section].theme, config.theme].find(isTheme);
}

function choose({ config, own, section, type, context: { parseColor } }: MendInput): Choice {
  const ownVariables = flatten(own.themeVariables);
  const ownTheme = themeIn(own, section);
  const isOwn =
    !!ownTheme || Object.entries(ownVariables).some(([name, value]) => name === 'darkMode' || hexOf(value));
  // If a diagram has colours of its own, the site's are not mixed in.
  const stated = isOwn ? ownVariables : flatten(config.themeVariables);
  const named = isOwn ? ownTheme : themeIn(config, section);
  const background = hexOf(stated.background);
  const given = background?.length === 7 ? background : undefined;
  const isDark = !!named?.includes('dark') || String(stated.darkMode ?? config.darkMode) === 'true';
  const byDefault = type.is(RANKED) || type.name === 'sequence' ? 'redux-color' : 'default';
  // In a site's config, the theme `base` keeps the page's colours, except those that its variables set.
  const theme = isOwn ? (named ?? (isDark ? 'dark' : byDefault)) : named === 'base' ? undefined : named;
  const paper = theme && (given ?? PAPER[isDark ? 'dark' : 'light']);
  return {
    ...variablesOf(theme, stated, { derives: !named || named === 'base', isDark }),
    stated,
    own: ownVariables,
    paper,
    parseColor,
    backdrop: (page) =>
      paper && (given || schemeOf(parseColor(page)!) !== schemeOf(parseColor(paper)!)) ? paper : undefined,
  };
}

const choices = new WeakMap<MendInput, Choice>();

export function choiceOf(input: MendInput): Choice {
  return choices.get(input) ?? choices.set(input, choose(input)).get(input)!;
}
