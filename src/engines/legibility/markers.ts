import { contrast, type Rgba } from '../../shared/color.js';
import type { Change } from './adjust.js';
import type { Reader } from './ruler.js';

const ENDS = ['marker-start', 'marker-end'];

/**
 * Mermaid's arrowheads are shared between lines. An adjusted line gets copies in its new colour;
 * a head that is lost against the page takes the colour of its line.
 */
export function adjustMarkers(
  svg: SVGSVGElement,
  changes: Change[],
  page: Rgba,
  { styleOf, parseColor }: Reader,
): void {
  const adjusted = new Set(
    changes.filter(([, property]) => property === 'stroke').map(([element]) => element),
  );
  const markers = new Map([...svg.querySelectorAll('marker')].map((marker) => [marker.id, marker]));
  const plans = [...svg.querySelectorAll<SVGElement>('[marker-start], [marker-end]')].flatMap((line) =>
    ENDS.flatMap((end) => {
      const marker = markers.get(/#([^)"']+)/.exec(line.getAttribute(end) ?? '')?.[1] ?? '');
      if (!marker) return [];
      const parts = [...marker.querySelectorAll('*')].map((part) => {
        const { fill, stroke } = styleOf(part);
        return { fill, stroke };
      });
      const shows = (paint: string): boolean =>
        paint.startsWith('context') || contrast(parseColor(paint) ?? page, page) >= 3;
      const isLost = !parts.some(({ fill, stroke }) => shows(fill) || shows(stroke));
      return adjusted.has(line) || isLost ? [{ line, end, marker, parts, color: styleOf(line).stroke }] : [];
    }),
  );

  for (const { line, end, marker, parts, color } of plans) {
    // Mermaid's styles select a marker by the end of its id.
    const id = `c${color.replace(/\W+/g, '-')}${marker.id}`;
    if (!markers.has(id)) {
      const copy = marker.cloneNode(true) as SVGMarkerElement;
      copy.id = id;
      copy.querySelectorAll<SVGElement>('*').forEach(({ style }, i) => {
        const { fill, stroke } = parts[i]!;
        const isSolid =
          parseColor(fill)?.[3] && (stroke === 'none' || stroke === fill || marker.id.includes('point'));
        style.setProperty('fill', isSolid ? color : fill, 'important');
        style.setProperty('stroke', stroke === 'none' ? stroke : color, 'important');
      });
      marker.after(copy);
      markers.set(id, copy);
    }
    line.setAttribute(end, `url(#${id})`);
  }
}
