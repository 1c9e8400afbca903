import { familyOf } from '../flatten/family.js';
import { flatten } from '../flatten/index.js';
import { solid } from '../flatten/style.js';
import type { Layer } from '../flatten/layers.js';
import type { Platform, Size } from '../platform.js';
import { crc32 } from '../png/chunks.js';
import { numbersIn } from '../../shared/shapes/matrix.js';
import { round, setAttributes, XLINK } from './xml.js';

export interface About {
  title: string;
  description?: string;
  lang: string;
}

export interface Standalone extends Size {
  root: SVGElement;
}

const FOLLOW_SCHEME =
  '@media (prefers-color-scheme: dark){.mermaid-diagram-light{display:none}.mermaid-diagram-dark{display:inline}}';

/**
 * A plain SVG, which has yet to get its fonts and images. Of two layers, the second replaces the first
 * in the dark.
 */
export async function standalone(
  layers: Layer[],
  { title, description, lang }: About,
  platform: Platform,
): Promise<Standalone> {
  const { create } = platform;
  const width = Math.max(1, ...layers.map(({ drawing }) => Math.ceil(round(drawing.width))));
  const height = Math.max(1, ...layers.map(({ drawing }) => Math.ceil(round(drawing.height))));
  const definitions = create('defs');
  const root = create(
    'svg',
    { 'xmlns:xlink': XLINK, width, height, viewBox: `0 0 ${width} ${height}`, role: 'img' },
    [create('title', {}, [title]), ...(description ? [create('desc', {}, [description])] : []), definitions],
  );
  setAttributes(root, { 'xml:lang': lang || undefined });

  for (const [index, { drawing, theme, background }] of layers.entries()) {
    const { svg } = drawing;
    // Ids are the same on every export, and differ from those of another file that is inlined in the same page.
    const fingerprint = crc32(
      new TextEncoder().encode(JSON.stringify([drawing.text, drawing.engine, theme])),
    );
    const flat = await platform.whileMounted(svg, theme, lang, () => {
      setAttributes(root, { 'font-family': familyOf(platform.styleOf(svg), platform) });
      return flatten(svg, `m${fingerprint.toString(36)}-${index}-`, platform);
    });
    const [x = 0, y = 0] = numbersIn(svg.getAttribute('viewBox'));
    const [fill, opacity] = solid(background, 1, platform) ?? [];
    const parts = [
      ...(fill ? [create('rect', { width, height, fill, 'fill-opacity': opacity })] : []),
      create('g', { transform: x || y ? `translate(${round(-x)} ${round(-y)})` : undefined }, flat.content),
    ];
    const scheme = {
      class: `mermaid-diagram-${index ? 'dark' : 'light'}`,
      display: index ? 'none' : undefined,
    };
    root.append(...(layers.length > 1 ? [create('g', scheme, parts)] : parts));
    definitions.append(...flat.definitions);
  }

  if (layers.length > 1) definitions.append(create('style', {}, [FOLLOW_SCHEME]));
  for (const run of root.querySelectorAll('[font-family]')) {
    if (run.getAttribute('font-family') === root.getAttribute('font-family'))
      run.removeAttribute('font-family');
  }
  return { root, width, height };
}
