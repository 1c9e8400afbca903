/** The points of a narrow quadrant chart lie close, and Pele may put one's name over another's. */
import { PAINT } from '../../markup/paints.js';
import { byClass, byName, createTag, linesIn, rounded } from '../../markup/query.js';
import { childTags } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';
import { treeOf, withTree, type PeleMarkup, type PeleTools } from '../../pele/markup.js';
import { fontOf } from '../redraw/font.js';
import { by, extentOf, overlap, warp, type Extent } from '../redraw/warp.js';

/** With more points than this, no arrangement would give each name a place. */
const MOST_POINTS = 60;
/** The places that are tried for a name: rings around its point, `STEP` pixels apart, with so many on each. */
const [RINGS, STEP, PLACES_ON_A_RING] = [24, 6, 16];

const holds = (outer: Extent, inner: Extent): boolean =>
  inner.left >= outer.left &&
  inner.right <= outer.right &&
  inner.top >= outer.top &&
  inner.bottom <= outer.bottom;

/** Places around a point for something of the size of `name`, the nearest first. */
function* placesAround(point: Extent, name: Extent): Generator<Extent> {
  const [x, y, radius] = [
    (point.left + point.right) / 2,
    (point.top + point.bottom) / 2,
    (point.right - point.left) / 2,
  ];
  const [width, height] = [name.right - name.left, name.bottom - name.top];
  for (let ring = 1; ring <= RINGS; ring++) {
    for (let i = 0; i < PLACES_ON_A_RING; i++) {
      const angle = (2 * Math.PI * i) / PLACES_ON_A_RING;
      const [across, down, reach] = [Math.sin(angle), Math.cos(angle), radius + ring * STEP];
      const left = x + across * reach + ((across - 1) * width) / 2;
      const top = y + down * reach + ((down - 1) * height) / 2;
      yield { left, top, right: left + width, bottom: top + height };
    }
  }
}

/** A thin line from the centre of a point to the nearest edge of its name. */
function leader({ attributes: { cx, cy } }: Tag, { left, right, top, bottom }: Extent): Tag {
  const end = [Math.min(Math.max(+cx!, left), right), Math.min(Math.max(+cy!, top), bottom)].map(rounded);
  return createTag('path', { d: `M${cx},${cy}L${end}`, fill: 'none', stroke: PAINT.muted });
}

/** Moves each name that lies over another text to the nearest free place, and joins it to its point. */
export function withPointsNamed(chart: PeleMarkup, tools: PeleTools): PeleMarkup {
  const tree = treeOf(chart);
  const [group] = byClass(tree, 'point-labels');
  const points = byClass(tree, 'point').reverse();
  const names = group ? childTags(group) : [];
  if (!group || names.length !== points.length || names.length > MOST_POINTS) return chart;

  const font = fontOf(chart, tools);
  const extentOfText = (text: Tag, size: number): Extent => {
    const lines = linesIn(text);
    const { x, y } = (childTags(text)[0] ?? text).attributes;
    const half = Math.max(...lines.map((line) => font.measurer.width(line, size, 0))) / 2;
    const top = +y! - size * 0.8;
    return { left: +x! - half, right: +x! + half, top, bottom: top + size * (lines.length * 1.3 - 0.3) };
  };
  const quadrants = byClass(tree, 'quadrant');
  const plot = extentOf(...quadrants.map((quadrant) => childTags(quadrant)[0]!));
  const titles = quadrants
    .flatMap((quadrant) => byName(quadrant, 'text'))
    .map((text) => extentOfText(text, Number(text.attributes['font-size'] ?? font.size)));
  const places = names.map((name) => extentOfText(name, +group.attributes['font-size']!));
  const dots = points.map((point) => extentOf(point));

  const leaders = names.flatMap((name, i) => {
    const old = places[i]!;
    const texts = [...titles, ...places.filter((place) => place !== old)];
    if (!texts.some((text) => overlap(text, old))) return [];
    const taken = [...texts, ...dots];
    for (const place of placesAround(dots[i]!, old)) {
      if (!holds(plot, place) || taken.some((other) => overlap(other, place))) continue;
      warp(name, by(place.left - old.left), by(place.top - old.top));
      return leader(points[i]!, (places[i] = place));
    }
    return [];
  });
  group.children.unshift(...leaders);
  return leaders[0] ? withTree(chart, tree) : chart;
}
