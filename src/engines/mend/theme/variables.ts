/** Works out Mermaid's theme variables from a theme's palette and those that were given. */
import { adjust, invert, toHex } from 'khroma';
import type { MermaidConfig } from '../../../shared/settings.js';
import { isRecord } from '../../header.js';
import { paletteOf } from './palettes.js';

/** A variable's source, and how its hue, saturation and lightness are changed. */
type Rule = [source: string, change?: Parameters<typeof adjust>[1] | 'inverse' | 'border'];

const from = (source: string, names: string): Record<string, Rule> =>
  Object.fromEntries(names.split(' ').map((name) => [name, [source]]));
const [PRIMARY, SECONDARY, TERTIARY] = ['primaryColor', 'secondaryColor', 'tertiaryColor'];
const ROOTS = [PRIMARY, SECONDARY, TERTIARY];
const run = (stem: string, first: number, rules: Rule[]): Record<string, Rule> =>
  Object.fromEntries(rules.map((rule, i) => [stem + (first + i), rule]));
const darker = (hues: number[]): Rule[] => [
  ...ROOTS.map((root): Rule => [root, { l: -25 }]),
  ...hues.map((h): Rule => [PRIMARY, { h, l: -25 }]),
];

/** As in Mermaid's `base` theme. */
const RULES: Record<string, Rule> = {
  secondaryColor: [PRIMARY, { h: -120 }],
  tertiaryColor: [PRIMARY, { h: 180, l: 5 }],
  primaryBorderColor: [PRIMARY, 'border'],
  tertiaryBorderColor: [TERTIARY, 'border'],
  tertiaryTextColor: [TERTIARY, 'inverse'],
  noteBorderColor: ['noteBkgColor', 'border'],
  lineColor: ['background', 'inverse'],
  sequenceNumberColor: ['lineColor', 'inverse'],
  activationBorderColor: [SECONDARY, { l: -10 }],
  ...from(PRIMARY, 'mainBkg taskBkgColor'),
  ...from(SECONDARY, 'edgeLabelBackground activationBkgColor'),
  ...from(TERTIARY, 'clusterBkg'),
  ...from('primaryBorderColor', 'nodeBorder actorBorder taskBorderColor'),
  ...from('primaryTextColor', 'textColor nodeTextColor actorTextColor'),
  ...from('tertiaryBorderColor', 'clusterBorder'),
  ...from('tertiaryTextColor', 'titleColor'),
  ...from('mainBkg', 'nodeBkg actorBkg stateBkg'),
  ...from('textColor', 'signalColor signalTextColor taskTextColor taskTextDarkColor'),
  ...from('lineColor', 'defaultLinkColor transitionColor'),
  ...from('nodeTextColor', 'stateLabelColor classText'),
  ...from('taskTextDarkColor', 'pieTitleTextColor pieLegendTextColor'),
  ...from('actorBkg', 'labelBoxBkgColor'),
  ...from('actorBorder', 'actorLineColor labelBoxBorderColor'),
  ...from('actorTextColor', 'labelTextColor loopTextColor'),
  ...run('pie', 1, [
    ...ROOTS.map((root): Rule => [root]),
    ...ROOTS.map((root): Rule => [root, { l: -10 }]),
    ...[60, -60].map((h): Rule => [PRIMARY, { h, l: -10 }]),
  ]),
  ...run('cScale', 0, darker([30, 60, 90, 120, 150])),
  ...run('git', 0, darker([-30, -60, -90, 60, 120])),
};

/** Any CSS colour as hex. None for anything else, so only a colour reaches the markup. */
export function hexOf(value: unknown): string | undefined {
  try {
    const hex = toHex(String(value).trim().toLowerCase());
    return /^#[\da-f]{6,8}$/i.test(hex) ? hex.toLowerCase() : undefined;
  } catch {
    return undefined;
  }
}

/** The variables as one flat list. An xy chart's palette becomes `plot0`, `plot1` and so on. */
export function flatten(variables: unknown): MermaidConfig {
  const flat: MermaidConfig = {};
  for (const [name, value] of Object.entries(isRecord(variables) ? variables : {})) {
    if (isRecord(value)) for (const key in value) flat[`${name}.${key}`] = value[key];
    else if (value != null && value !== '') flat[name] = value;
  }
  const plots = String(flat['xyChart.plotColorPalette'] ?? '').match(/(?:\([^)]*\)|[^,(])+/g);
  for (let i = 0; plots && i < 8; i++) flat[`plot${i}`] = plots[i % plots.length];
  delete flat['xyChart.plotColorPalette'];
  return flat;
}

/** A variable and all that it derives from. */
export const lineageOf = (name: string): string[] => [
  name,
  ...(RULES[name] ? lineageOf(RULES[name][0]) : []),
];

export interface Variables {
  /** A variable's colour, if it follows from the variables that were given. */
  given(name: string): string | undefined;
  /** A variable's colour. It is undefined only if there is no theme, in which case the page's colour is used. */
  value(name: string): string | undefined;
}

/** With `derives` false, as in Mermaid's themes other than `base`, the three main colours feed only the series. */
export function variablesOf(
  theme: string | undefined,
  stated: MermaidConfig,
  { derives, isDark }: { derives: boolean; isDark: boolean },
): Variables {
  const palette = theme ? paletteOf(theme) : {};

  function derived(name: string, read: (name: string) => string | undefined): string | undefined {
    const [source, change] = RULES[name] ?? [];
    const color = source && read(source);
    if (!color || !change) return color;
    if (change === 'inverse') return hexOf(invert(color));
    return hexOf(adjust(color, change === 'border' ? { s: -40, l: isDark ? 10 : -10 } : change));
  }

  function given(name: string): string | undefined {
    if (stated[name] !== undefined) return hexOf(stated[name]);
    const isCut = !derives && /^(?:primary|secondary|tertiary|background)/.test(RULES[name]?.[0] ?? '');
    return isCut && !/\d$/.test(name) ? undefined : derived(name, given);
  }

  const value = (name: string): string | undefined =>
    given(name) ?? (palette[name] ? hexOf(palette[name]) : derived(name, value));
  return { given, value };
}
