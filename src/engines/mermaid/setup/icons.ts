import type { MermaidApi } from '../../../shared/settings.js';
import type { Icon, Icons } from '../../icons.js';

/** Mermaid finds `fa:fa-bell` under `fa:bell`, and draws `::icon()` not at all. */
const packs = new Map<string, Record<string, Icon>>();

const slug = (reference: string): string =>
  reference
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '');

export function registerIcons(mermaid: MermaidApi, icons: Icons): void {
  for (const [reference, icon] of icons) {
    const [prefix = '', name] = reference.split(':');
    const pack = (key: string): Record<string, Icon> => packs.get(key) ?? packs.set(key, {}).get(key)!;
    pack('fa')[`x-${slug(reference)}`] = icon;
    if (name) Object.assign(pack(prefix), { [name]: icon, [name.replace(/^fa-/, '')]: icon });
  }
  if (icons.size)
    mermaid.registerIconPacks(
      [...packs].map(([name, set]) => ({ name, icons: { prefix: name, icons: set } }) as never),
    );
}

/** Moves each `::icon()` of a mindmap or kanban board into its node's label, where Mermaid draws it. */
export function withIconsInLabels(text: string, icons: Icons): string {
  return text.replace(
    /^([ \t]*)(\S.*)(\n(?:[ \t]*(?::::.*)?\n)*)[ \t]*::icon\(([^)\n]+)\)/gm,
    (whole, indent: string, node: string, gap: string, reference: string) => {
      if (!icons.has(reference.trim())) return whole;
      const opening = /^[^([{)]*(?:[([{)]+"?`?)/.exec(node)?.[0] ?? '';
      return `${indent}${opening}fa:fa-x-${slug(reference)} ${node.slice(opening.length)}${gap}`;
    },
  );
}
