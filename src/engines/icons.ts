import { getIconData } from '@iconify/utils/lib/icon-set/get-icon';
import { iconToSVG } from '@iconify/utils/lib/svg/build';
import { replaceIDs } from '@iconify/utils/lib/svg/id';
import { loadDefault } from '../shared/async/site-loader.js';
import type { Context } from '../shared/context.js';
import { lineOf } from '../shared/text.js';
import { warningsFrom } from '../shared/warning.js';
import type { Header } from './header.js';

export type Icon = NonNullable<ReturnType<typeof getIconData>>;

/** Icons by the name that the diagram uses for them. */
export type Icons = Map<string, Icon>;

const FONT_AWESOME = /^fa(?:[bklrs]?|\d*-\w+|\d+)$/;
const REFERENCES = /\b(fa[bklrs]?:fa-[\w-]+)|::icon\(([^)\n]+)\)|\bicon"?\s*[:(]\s*["']?([\w-]+:[\w-]+)/g;
const ARCHITECTURE_REFERENCES = /^[ \t]*(?:service|group)[ \t]+[\w-]+[ \t]*\(([\w-]+:[\w-]+)\)/gm;

const warning = warningsFrom({
  iconPackMissing:
    'No icon pack is registered as "{pack}", so its icons are left out. ' +
    "Register one: configure({ icons: { '{pack}': () => import('{package}/icons.json') } })",
  iconPackFailed: 'The icon pack "{pack}": {reason}',
  iconMissing: 'There is no icon "{name}" in the pack "{pack}".',
});

/** `fa:fa-bell`, `logos:redis`, or CSS classes such as `mdi mdi-skull` and `fa-solid fa-bell`. */
function splitName(reference: string): [pack: string, name: string] {
  const [pack = '', name = ''] = reference.trim().split(/[:\s]+/);
  if (!name) return [pack.split('-')[0]!, pack.replace(/^\w+-/, '')];
  const repeated = FONT_AWESOME.test(pack) ? 'fa-' : `${pack}-`;
  return [pack, name.startsWith(repeated) ? name.slice(repeated.length) : name];
}

/** The name to register a missing pack under, and its Iconify package. */
function packToAdd(prefix: string): [pack: string, from: string] {
  if (!FONT_AWESOME.test(prefix)) return [prefix, prefix];
  if (/^fab$|brands/.test(prefix)) return ['fab', 'fa6-brands'];
  return /^far$|regular/.test(prefix) ? ['far', 'fa6-regular'] : ['fa', 'fa6-solid'];
}

async function findIcon(
  reference: string,
  line: number | undefined,
  { settings, warn }: Context,
): Promise<Icon | undefined> {
  const [prefix, name] = splitName(reference);
  // Font Awesome comes as several packs under several names; any of them answers for `fa:`.
  const relatives = Object.keys(settings.icons).filter(
    (other) => FONT_AWESOME.test(prefix) && FONT_AWESOME.test(other),
  );
  const packs = [...new Set([prefix, ...relatives])].filter((pack) => Object.hasOwn(settings.icons, pack));
  if (!packs.length) {
    const [pack, from] = packToAdd(prefix);
    warn(warning('iconPackMissing', { pack, package: `@iconify-json/${from}` }, line));
    return undefined;
  }
  for (const pack of packs) {
    const set = await loadDefault(settings.icons[pack]!).catch((error: Error) =>
      warn(warning('iconPackFailed', { pack, reason: error.message }, line)),
    );
    const icon = set?.icons && getIconData({ prefix: pack, ...set }, name);
    if (icon?.body) return icon;
  }
  warn(warning('iconMissing', { name, pack: prefix }, line));
  return undefined;
}

/** Fetches the packs that a diagram names. An icon that cannot be had gets a warning, and is left out. */
export async function loadIcons({ text, body }: Header, context: Context): Promise<Icons> {
  const found = [...body.matchAll(REFERENCES), ...body.matchAll(ARCHITECTURE_REFERENCES)];
  const icons: Icons = new Map();
  // A pack is named once, however many of its icons are used.
  const said = new Set<string>();
  const warn: Context['warn'] = (next) => {
    if (!said.has(next.message)) context.warn(next);
    said.add(next.message);
  };
  for (const reference of new Set(found.map((match) => match.slice(1).join('').trim()))) {
    const icon = await findIcon(reference, lineOf(text, reference), { ...context, warn });
    if (icon) icons.set(reference, icon);
  }
  return icons;
}

/** The icon as a square of `size`, free of the strokes that the element around it may set. */
export function iconMarkup(icon: Icon, size: number): string {
  const { attributes, body } = iconToSVG(icon);
  return `<svg viewBox="${attributes.viewBox}" width="${size}" height="${size}" fill="currentColor" stroke="none" stroke-width="1">${replaceIDs(body)}</svg>`;
}
