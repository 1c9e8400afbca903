import { getIconData } from '@iconify/utils/lib/icon-set/get-icon';
import { iconToSVG } from '@iconify/utils/lib/svg/build';
import { replaceIDs } from '@iconify/utils/lib/svg/id';
import { loadDefault } from '../shared/async/load.js';
import { settings } from '../shared/settings.js';
import { warn } from '../shared/warn.js';

export type Icon = NonNullable<ReturnType<typeof getIconData>>;

/** Icons by the name that the diagram uses for them. */
export type Icons = Map<string, Icon>;

const FONT_AWESOME = /^fa(?:[bklrs]?|\d*-\w+|\d+)$/;
const REFERENCES = /\b(fa[bklrs]?:fa-[\w-]+)|::icon\(([^)\n]+)\)|\bicon"?\s*[:(]\s*["']?([\w-]+:[\w-]+)/g;
const ARCHITECTURE_REFERENCES = /^[ \t]*(?:service|group)[ \t]+[\w-]+[ \t]*\(([\w-]+:[\w-]+)\)/gm;

/** `fa:fa-bell`, `logos:redis`, or CSS classes such as `mdi mdi-skull` and `fa-solid fa-bell`. */
function splitName(reference: string): [pack: string, name: string] {
  const [pack = '', name = ''] = reference.trim().split(/[:\s]+/);
  if (!name) return [pack.split('-')[0]!, pack.replace(/^\w+-/, '')];
  const repeated = FONT_AWESOME.test(pack) ? 'fa-' : `${pack}-`;
  return [pack, name.startsWith(repeated) ? name.slice(repeated.length) : name];
}

async function findIcon(reference: string): Promise<Icon | undefined> {
  const [prefix, name] = splitName(reference);
  // Font Awesome comes as several packs under several names; any of them answers for `fa:`.
  const relatives = Object.keys(settings.icons).filter(
    (other) => FONT_AWESOME.test(prefix) && FONT_AWESOME.test(other),
  );
  const packs = [...new Set([prefix, ...relatives])].filter((pack) => Object.hasOwn(settings.icons, pack));
  if (!packs.length) {
    const pack = FONT_AWESOME.test(prefix) ? 'fa' : prefix;
    const example = `configure({ icons: { '${pack}': () => import('@iconify-json/${pack === 'fa' ? 'fa6-solid' : pack}/icons.json') } })`;
    warn(`No icon pack is registered as "${pack}", so its icons are left out. Register one: ${example}`);
    return undefined;
  }
  for (const pack of packs) {
    const set = await loadDefault(settings.icons[pack]!).catch((error: Error) =>
      warn(`The icon pack "${pack}": ${error.message}`),
    );
    const icon = set?.icons && getIconData({ prefix: pack, ...set }, name);
    if (icon?.body) return icon;
  }
  warn(`There is no icon "${name}" in the pack "${prefix}".`);
  return undefined;
}

/** Fetches the packs that a diagram names. An icon that cannot be had gets a warning, and is left out. */
export async function loadIcons(body: string): Promise<Icons> {
  const found = [...body.matchAll(REFERENCES), ...body.matchAll(ARCHITECTURE_REFERENCES)];
  const icons: Icons = new Map();
  for (const reference of new Set(found.map((match) => match.slice(1).join('').trim()))) {
    const icon = await findIcon(reference);
    if (icon) icons.set(reference, icon);
  }
  return icons;
}

/** The icon as a square of `size`, free of the strokes that the element around it may set. */
export function iconMarkup(icon: Icon, size: number): string {
  const { attributes, body } = iconToSVG(icon);
  return `<svg viewBox="${attributes.viewBox}" width="${size}" height="${size}" fill="currentColor" stroke="none" stroke-width="1">${replaceIDs(body)}</svg>`;
}
