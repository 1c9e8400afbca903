/** A pie's slices beyond the eighth, for which Pele starts its colours again, and `highlightSlice`. */
import type { PieModel } from 'pele/lazy';
import { mix, parseColor, toHex } from '../../../shared/color.js';
import { isRecord } from '../../header.js';
import { withAttribute } from '../attributes.js';
import type { Mend } from '../types.js';
import { shadeOf } from './shades.js';

const SLICE = /<path class="pele-slice" [^>]*>/g;
const SWATCH = /(<g class="pele-legend-item" data-id="([^"]*)"><rect [^>]*? fill=")([^"]*)/g;
const HIGHLIGHT = 'scale(1.06)';

export default {
  markup(svg, model, { type, config, look }) {
    if (type.name !== 'pie') return svg;
    const drawn = [...svg.matchAll(SWATCH)].map(([, , id, fill]) => ({ id: id!, fill: fill! }));
    const fills = new Map<string, string>();
    drawn.forEach(({ id, fill }, i) => {
      const stated = look?.series[i] ?? fill;
      const isRepeat = i >= 8 ? !look?.series[i] : drawn.findIndex((other) => other.fill === fill) < i;
      if (!isRepeat) return void fills.set(id, stated);
      // A theme may have the same colour twice among its eight.
      const { hue, towards, share } = i < 8 ? { hue: i, towards: 'fg' as const, share: i / 10 } : shadeOf(i);
      const [from, to] = [drawn[hue]!.fill, look?.colors?.[towards]].map((color) => parseColor(color ?? ''));
      const mixed = `color-mix(in srgb,${drawn[hue]!.fill} ${Math.round(100 - share * 100)}%,var(--_${towards}))`;
      fills.set(id, from && to ? toHex(mix(from, to, share)) : mixed);
    });

    const named = isRecord(config.pie) && config.pie.highlightSlice;
    const highlighted = drawn[[...(model as unknown as PieModel).sections.keys()].indexOf(String(named))]?.id;
    return svg
      .replace(SWATCH, (_, start: string, id: string) => start + fills.get(id))
      .replace(SLICE, (slice) => {
        const id = / data-id="([^"]*)"/.exec(slice)?.[1] ?? '';
        const filled = slice.replace(/(?<= fill=")[^"]*/, (fill) => fills.get(id) ?? fill);
        if (highlighted === undefined) return filled;
        return id === highlighted
          ? withAttribute(withAttribute(filled, 'transform', HIGHLIGHT), 'stroke-width', 3)
          : filled;
      });
  },
} satisfies Mend;
