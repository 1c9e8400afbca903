import type { Box, Point, Size } from '../../shared/geometry.js';
import { grown, nearestIn, overlap } from '../dom/boxes.js';
import { distance } from '../zoom/geometry.js';

/** Pixels between two markers, and between the places that are tried for one. */
const GAP = 6;
const STEP = 6;

export interface Marker extends Size {
  /** Where its node is. */
  target: Point;
}

/** Where the straight line from a point inside `box` to `target` leaves the box. */
function exitFrom(box: Box, from: Point, target: Point): Point {
  const edge = nearestIn(box, target);
  const shareAlong = (axis: 'x' | 'y'): number =>
    edge[axis] === target[axis] ? 1 : (edge[axis] - from[axis]) / (target[axis] - from[axis]);
  const share = Math.min(shareAlong('x'), shareAlong('y'));
  return { x: from.x + (target.x - from.x) * share, y: from.y + (target.y - from.y) * share };
}

function pointsAround({ x, y, width, height }: Box): Point[] {
  const points: Point[] = [];
  for (let across = 0; across <= width; across += STEP)
    points.push({ x: x + across, y }, { x: x + across, y: y + height });
  for (let down = 0; down <= height; down += STEP)
    points.push({ x, y: y + down }, { x: x + width, y: y + down });
  return points;
}

/**
 * Places markers along the inside of an area's edge, each as near as it can be to the line from `origin` to its
 * target, and clear of the obstacles and of each other. One for which no place is left gets none.
 */
export function arrangeMarkers(
  markers: Marker[],
  area: Box,
  origin: Point,
  obstacles: Box[],
): (Box | undefined)[] {
  const taken = obstacles.map((box) => grown(box, GAP));
  return markers.map(({ width, height, target }) => {
    // The marker's centre runs along the edge of this box.
    const track = {
      x: area.x + width / 2,
      y: area.y + height / 2,
      width: Math.max(0, area.width - width),
      height: Math.max(0, area.height - height),
    };
    const ideal = exitFrom(track, nearestIn(track, origin), target);
    const place = [ideal, ...pointsAround(track)]
      .sort((a, b) => distance(a, ideal) - distance(b, ideal))
      .map(({ x, y }) => ({ x: x - width / 2, y: y - height / 2, width, height }))
      .find((box) => !taken.some((other) => overlap(box, other)));
    if (place) taken.push(grown(place, GAP));
    return place;
  });
}
