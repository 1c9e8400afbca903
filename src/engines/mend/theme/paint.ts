/** Writes a theme's colours into Pele's markup, in place of the variables that follow the page. */
import { contrast, legible, mix, over, toHex, type Rgba } from '../../../shared/color.js';
import { themeProperty } from '../../markup/names.js';
import { PAINT } from '../../markup/paints.js';
import { setAttributes } from '../../markup/query.js';
import { classesOf } from '../../markup/tag.js';
import { walk, type Tag } from '../../markup/tree.js';
import type { OwnTheme } from '../types.js';
import type { Choice } from './choice.js';
import { partsOf, type Roles } from './parts.js';

const [TEXT_RATIO, LINE_RATIO] = [4.5, 3];
const PAINT_NAMES = new Map(Object.entries(PAINT).map(([name, paint]) => [paint, name]));
/** A property that a page may set, with Pele's default for it. */
const SETTABLE = /var\((--[\w-]+),\s*#\w+\)/g;

/** A gantt chart's critical tasks take their paint straight from a property. */
const paintName = (paint = ''): string | undefined =>
  paint.startsWith(`var(${themeProperty('critical')},`) ? 'critical' : PAINT_NAMES.get(paint);

/** The colour for a role. Unless its author chose both it and what it lies on, it is made lighter or darker until it is readable. */
export function colorFor(role: string, choice: Choice, ratio = TEXT_RATIO): string | undefined {
  const { parseColor } = choice;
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

/** Pele's theme properties, which colour all that is not one of the listed parts. */
function rootColors(choice: Choice): Record<string, string | undefined> {
  const named = {
    fg: colorFor('textColor/', choice),
    line: colorFor('lineColor/', choice, LINE_RATIO),
    border: choice.value('nodeBorder'),
    surface: choice.value('mainBkg'),
  };
  if (!choice.paper) return named;
  const { parseColor } = choice;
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

function paintParts(svg: Tag, type: string, choice: Choice): void {
  const parts = partsOf(type);
  const colors = new Map<string, string | undefined>();
  function colorOf(roles: Roles, key: string): string | undefined {
    const role = roles[key as keyof Roles];
    if (role && !colors.has(key + role))
      colors.set(key + role, colorFor(role, choice, key.startsWith('line') ? LINE_RATIO : TEXT_RATIO));
    return colors.get(key + role);
  }

  walk<Roles>(svg, {}, (tag, inherited) => {
    const own: Roles = Object.assign({}, ...classesOf(tag).map((name) => parts.get(name)));
    const roles = { ...inherited, ...own };
    const { fill, stroke } = tag.attributes;
    const newFill = fill ? colorOf(roles, `${paintName(fill)}Fill`) : colorOf(own, 'plainText');
    const newStroke = colorOf(roles, `${paintName(stroke)}Stroke`);
    // Pele draws a group at half its colour.
    if (fill === PAINT.surfaceAlt && (newFill || newStroke) && tag.attributes['fill-opacity'] === '0.5')
      delete tag.attributes['fill-opacity'];
    setAttributes(tag, { fill: newFill ?? fill, stroke: newStroke ?? stroke });
    return roles;
  });
}

export function paint(svg: Tag, type: string, choice: Choice, { series }: OwnTheme): void {
  paintParts(svg, type, choice);
  const named = [
    ...Object.entries(rootColors(choice)),
    ...series.map((color, i) => [`series-${i + 1}`, color]),
  ];
  const colors = new Map(named.map(([name, color]) => [themeProperty(name!), color]));
  walk<void>(svg, undefined, ({ attributes }) => {
    for (const name in attributes)
      attributes[name] = attributes[name]!.replace(
        SETTABLE,
        (whole, property) => colors.get(property) ?? whole,
      );
  });
}
