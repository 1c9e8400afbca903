/** Writes a theme's colours into Pele's markup, in place of the variables that follow the page. */
import { contrast, legible, mix, over, parseColor, toHex, type Rgba } from '../../../shared/color.js';
import { attribute, mapTags, withAttribute } from '../attributes.js';
import type { Look } from '../types.js';
import type { Choice } from './choice.js';
import { partsOf, type Roles } from './parts.js';

const [TEXT_RATIO, LINE_RATIO] = [4.5, 3];
const PAINT = / (fill|stroke)="var\((?:--_(\w+)|--pele-(critical),#\w+)\)"/g;
const SETTABLE = /var\(--pele-([\w-]+),(?:#\w+)\)/g;

/** The colour for a role. Unless its author chose both it and what it lies on, it is moved until it reads. */
export function colorFor(role: string, choice: Choice, ratio = TEXT_RATIO): string | undefined {
  const [name = '', ground] = role.split('/');
  const color = choice.value(name);
  if (!color || ground === undefined) return color;
  const paper = choice.paper && parseColor(choice.paper);
  const below = parseColor(choice.value(ground) ?? '') ?? paper;
  if (!paper || !below || (choice.stated[name] && choice.stated[ground || 'background'])) return color;
  const opaque = over(below, paper);
  const ink = over(parseColor(color)!, opaque);
  return contrast(ink, opaque) >= ratio ? color : toHex(legible(ink, opaque, ratio * 1.05));
}

export const ROOT_VARIABLES = ['textColor', 'lineColor', 'nodeBorder', 'mainBkg'];

/** Pele's own variables, for all that no part claims. */
function rootColors(choice: Choice): Record<string, string | undefined> {
  const named = {
    fg: colorFor('textColor/', choice),
    line: colorFor('lineColor/', choice, LINE_RATIO),
    border: choice.value('nodeBorder'),
    surface: choice.value('mainBkg'),
  };
  if (!choice.paper) return named;
  const paper = parseColor(choice.paper)!;
  const [fg, surface] = [named.fg, named.surface].map((hex) => over(parseColor(hex!)!, paper)) as [
    Rgba,
    Rgba,
  ];
  const tint = (share: number): Rgba => mix(paper, fg, share);
  const wash = contrast(fg, surface) >= TEXT_RATIO ? surface : tint(0.06);
  return {
    ...named,
    surface: toHex(wash),
    'surface-alt': toHex(tint(0.1)),
    muted: toHex(legible(legible(tint(0.75), tint(0.1), TEXT_RATIO), wash, TEXT_RATIO)),
    accent: colorFor('nodeBorder/', choice),
  };
}

export function painted(svg: string, type: string, choice: Choice, look: Look): string {
  const parts = partsOf(type);
  const colors = new Map<string, string | undefined>();
  const colorOf = (key: string, role: string | undefined): string | undefined => {
    if (role && !colors.has(key + role))
      colors.set(key + role, colorFor(role, choice, /^l$/i.test(key) ? LINE_RATIO : TEXT_RATIO));
    return colors.get(key + role);
  };

  const byPart = mapTags<Roles>(svg, {}, (tag, inherited) => {
    const classes = attribute(tag, 'class')?.split(' ') ?? [];
    const own: Roles = Object.assign({}, ...classes.map((name) => parts.get(name.slice('pele-'.length))));
    const roles = { ...inherited, ...own };
    let result = tag.replace(PAINT, (whole, channel: string, inner?: string, outer?: string) => {
      const key = channel === 'stroke' ? (inner ?? outer!).toUpperCase() : (inner ?? outer!);
      const color = colorOf(key, roles[key]);
      return color ? ` ${channel}="${color}"` : whole;
    });
    // Pele draws a group at half its colour.
    if (tag.includes('fill="var(--_a)"') && result !== tag)
      result = result.replace(' fill-opacity="0.5"', '');
    const ink = !tag.includes(' fill=') && colorOf('ink', own.ink);
    return [ink ? withAttribute(result, 'fill', ink) : result, roles];
  });

  const root = rootColors(choice);
  look.series.forEach((color, i) => (root[`series-${i + 1}`] = color));
  return byPart.replace(/<[^>]+>/g, (tag) =>
    tag.replace(SETTABLE, (whole, name: string) => root[name] ?? whole),
  );
}
