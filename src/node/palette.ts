/** The element's palettes, read from the style sheet that defines them. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parseColor } from '../shared/color.js';
import { DiagramError } from '../shared/errors.js';
import type { Scheme } from '../shared/types.js';
import type { Chosen } from '../theme/derive.js';

const RULE = /:where\(([^{]*)\{([^}]*)\}/g;
/** A whole value of the attribute, and the scheme that it is limited to. */
const NAME = /\[palette='([\w-]+)'\](:not|:state)?/g;

let palettes: Map<string, Partial<Record<Scheme, Chosen>>> | undefined;

function readPalettes(): NonNullable<typeof palettes> {
  const path = createRequire(import.meta.url).resolve('mermaid-diagram/styles/palettes.css');
  const found: typeof palettes = new Map();
  for (const [, selectors, body] of readFileSync(path, 'utf8').matchAll(RULE)) {
    const colors = [...body!.matchAll(/--mermaid-([\w-]+): (#\w+)/g)];
    const chosen = Object.fromEntries(colors.map(([, name, hex]) => [name, parseColor(hex!)]));
    for (const [, name, limit] of selectors!.matchAll(NAME)) {
      found.set(name!, {
        ...found.get(name!),
        ...(limit !== ':state' && { light: chosen }),
        ...(limit !== ':not' && { dark: chosen }),
      });
    }
  }
  return found;
}

/** The colours that `palette` chooses in a scheme: one name, or a light one and then a dark one. */
export function chosenBy(palette: string | undefined, scheme: Scheme): Chosen {
  if (!palette?.trim()) return {};
  const known = (palettes ??= readPalettes());
  const names = palette.trim().split(/[\s,]+/);
  const unknown = names.find((name) => !known.has(name));
  if (unknown !== undefined) {
    const message = `There is no palette "${unknown}". The palettes are ${[...known.keys()].sort().join(', ')}.`;
    throw new DiagramError('export', message);
  }
  return known.get(names.at(scheme === 'dark' ? -1 : 0)!)![scheme]!;
}
