/** The colours of a pie's slices beyond the eighth, where Pele starts its colours again, and `highlightSlice`. */
import type { PieModel } from 'pele/lazy';
import { mix, toHex } from '../../../shared/color.js';
import { isRecord } from '../../header.js';
import { PAINT } from '../../markup/paints.js';
import { byClass, byName, setAttributes } from '../../markup/query.js';
import type { Mend, MendInput } from '../types.js';
import { shadeOf } from './shades.js';

const HIGHLIGHT = { transform: 'scale(1.06)', 'stroke-width': 3 };

/** `drawn` has the colour that Pele gave each slice. */
function distinctColor(drawn: string[], index: number, { ownTheme, context }: MendInput): string {
  const own = ownTheme?.series[index];
  const isRepeat = index >= 8 ? !own : drawn.indexOf(drawn[index]!) < index;
  if (!isRepeat) return own ?? drawn[index]!;
  // A theme may have the same colour twice among its eight.
  const { hue, towards, share } =
    index < 8 ? { hue: index, towards: 'fg' as const, share: index / 10 } : shadeOf(index);
  const [from, to] = [drawn[hue], ownTheme?.colors?.[towards]].map((color) =>
    context.parseColor(color ?? ''),
  );
  const pageColor = towards === 'fg' ? PAINT.text : PAINT.background;
  return from && to
    ? toHex(mix(from, to, share))
    : `color-mix(in srgb,${drawn[hue]} ${Math.round(100 - share * 100)}%,${pageColor})`;
}

export const pieColors: Mend = {
  name: 'pie colours',
  markup(svg, model, input) {
    if (input.type.name !== 'pie') return;
    const items = byClass(svg, 'legend-item');
    const swatches = items.map((item) => byName(item, 'rect')[0]!);
    const slices = new Map(byClass(svg, 'slice').map((slice) => [slice.attributes['data-id'], slice]));
    const drawn = swatches.map(({ attributes }) => attributes.fill!);
    const names = [...(model as unknown as PieModel).sections.keys()];
    const highlighted = isRecord(input.config.pie) && input.config.pie.highlightSlice;
    items.forEach((item, i) => {
      const fill = distinctColor(drawn, i, input);
      const slice = slices.get(item.attributes['data-id']);
      setAttributes(swatches[i]!, { fill });
      if (slice) setAttributes(slice, { fill, ...(names[i] === String(highlighted) && HIGHLIGHT) });
    });
  },
};
