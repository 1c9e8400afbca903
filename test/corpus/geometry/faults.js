/**
 * Runs in the page. Finds what is wrong with a drawing from where its shapes and texts lie, with no help
 * from the code that drew it. Labels are checked in either engine's drawings, and edges in Pele's.
 */
import { boxAround, distance, isWithin, labelsOf, overlap, shapesOf } from './shapes.js';

/** In the drawing's own pixels: the gap that still counts as touching, and the depth that counts as inside. */
const [TOUCHING, INSIDE] = [4, 2.5];
/** How far from the end of its line an arrowhead, a number or an entity's crow's foot may reach. */
const END_LENGTH = 26;
/** How far from its line an edge's label may stand. */
const LABEL_REACH = 24;

const NODES = '.pele-node, .pele-note, .pele-lifeline, .pele-activation, .pele-cluster';

/** Without its spaces, so that it is the same however it wraps. */
export const quoted = ({ text }) => `"${text.replace(/\s/g, '').slice(0, 24)}"`;

/** The parts of a drawing by id. What has no id is known by its place among its kind. */
function byId(svg, selector) {
  const parts = new Map();
  for (const [index, element] of svg.querySelectorAll(selector).entries()) {
    const id = element.dataset.id ?? `#${index}`;
    parts.set(id, [...(parts.get(id) ?? []), element]);
  }
  return parts;
}

function nodesOf(svg) {
  return [...byId(svg, NODES)].map(([id, elements]) => {
    const isGroup = elements[0].matches('.pele-cluster');
    const shapes = elements.flatMap((element) => shapesOf(element, svg));
    return {
      id,
      isGroup,
      shapes: shapes[0] || isGroup ? shapes : [boxAround(elements[0], svg)],
      // Every message crosses lifelines and bars, and edges pass through groups.
      solids: isGroup ? [] : shapes.filter(({ element }) => element.closest('.pele-node, .pele-note')),
    };
  });
}

function edgesOf(svg) {
  const labels = byId(svg, '.pele-edge-label[data-id]');
  return [...byId(svg, '.pele-edge')].flatMap(([id, elements]) => {
    const shapes = elements.flatMap((element) => shapesOf(element, svg));
    const line = shapes.find(({ element }) => !element.closest('.pele-marker'));
    if (!line || getComputedStyle(line.element).stroke === 'none') return [];
    const points = line.points(5);
    const ends = [points[0], points.at(-1)].map((point) => ({ point, points: [point], marks: 0 }));
    for (const shape of shapes.filter((each) => each !== line)) {
      const outline = shape.points(3);
      const [first, second] = ends.map(({ point }) =>
        Math.min(...outline.map((each) => distance(each, point))),
      );
      const end = ends[+(second < first)];
      end.points.push(...outline.filter((each) => distance(each, end.point) < END_LENGTH));
      if (shape.element.closest('.pele-marker')) end.marks++;
    }
    const words = labels.get(id)?.map((label) => label.textContent) ?? [];
    return { id, points, ends, label: words.join('').replace(/[\s\u200b]/g, '') };
  });
}

function touches({ points }, { shapes, isGroup }, reach = TOUCHING) {
  return shapes.some((shape) =>
    points.some((point) => shape.reaches(point, reach) && !(isGroup && shape.holdsDeeply(point, reach))),
  );
}

/** Reads a drawing once, for `labelFaults` and `edgeFaults`. It must be in the page. */
export const survey = (svg) => ({
  frame: svg.viewBox.baseVal,
  labels: labelsOf(svg),
  nodes: nodesOf(svg),
  edges: edgesOf(svg),
});

export function labelFaults({ frame, labels, nodes, edges }) {
  const faults = [];
  const fromTop = labels.toSorted((a, b) => a.bounds.top - b.bounds.top);
  for (const [index, label] of fromTop.entries()) {
    const { left, right, top, bottom } = label.bounds;
    const overhang = Math.max(
      frame.x - left,
      frame.y - top,
      right - frame.x - frame.width,
      bottom - frame.y - frame.height,
    );
    if (frame.width && overhang > 1) faults.push(`${quoted(label)} lies outside the picture`);

    for (let next = index + 1, other; (other = fromTop[next]) && other.bounds.top < bottom; next++) {
      if (label.lines.some((line) => other.lines.some((each) => overlap(line, each))))
        faults.push([label, other].map(quoted).sort().join(' lies over '));
    }

    const holder = label.element.closest('.pele-edge-label');
    if (!holder) continue;
    const edge = edges.find(({ id }) => id === holder.dataset.id);
    // A right-to-left label has a text for each line, of which one must be near.
    const isNear = ({ element, bounds }) =>
      holder.contains(element) && edge.points.some((point) => isWithin(bounds, point, LABEL_REACH));
    if (edge && !labels.some(isNear)) faults.push(`${quoted(label)} lies away from its edge`);
    const points = label.lines.flatMap(([a, b, c, d]) => [
      a,
      b,
      c,
      d,
      { x: (a.x + c.x) / 2, y: (a.y + c.y) / 2 },
    ]);
    for (const { id, solids } of nodes) {
      if (solids.some((shape) => points.some((point) => shape.holdsDeeply(point, INSIDE))))
        faults.push(`${quoted(label)} lies over the node ${id}`);
    }
  }
  return faults;
}

/** What each edge of a drawing says: the node at each end, the marks there, and its label. */
export function factsOf({ nodes, edges }) {
  const nearestFirst = nodes.toSorted((a, b) => a.isGroup - b.isGroup);
  const nodeAt = (end) => {
    for (const reach of [1, TOUCHING, 3 * TOUCHING]) {
      const node = nearestFirst.find((each) => touches(end, each, reach));
      if (node) return node.id;
    }
    return undefined;
  };
  return edges.map(({ id, ends, label }) => ({
    id,
    label,
    ends: ends.map((end) => ({ node: nodeAt(end), marks: end.marks })),
  }));
}

/** How a drawing's edges fall short of `facts`, which are those of the author's layout. */
export function edgeFaults({ nodes, edges }, facts) {
  const [nodesById, edgesById] = [nodes, edges].map((list) => new Map(list.map((each) => [each.id, each])));
  /** Edges from one node may share a trunk: an end with no mark may lie on another of them that gets there. */
  function leadsTo(node, end, passed) {
    if (touches(end, nodesById.get(node))) return true;
    if (end.marks) return false;
    return facts.some(({ id, ends }) => {
      const trunk = edgesById.get(id);
      const isSibling = ends[0].node === node && !ends[0].marks && trunk && !passed.has(id);
      if (!isSibling || !trunk.points.some((point) => distance(point, end.point) < TOUCHING)) return false;
      return leadsTo(node, trunk.ends[0], passed.add(id));
    });
  }

  return facts.flatMap(({ id, label, ends: expected }) => {
    const name = `the edge from ${expected[0].node ?? 'nothing'} to ${expected[1].node ?? 'nothing'}`;
    const edge = edgesById.get(id);
    if (!edge) return `${name} is missing`;

    const faultsAtEnds = (ends) =>
      expected.flatMap(({ node, marks }, i) => {
        if (node === undefined) return [];
        const gets = () =>
          i ? touches(ends[i], nodesById.get(node)) : leadsTo(node, ends[i], new Set([id]));
        if (!nodesById.has(node) || !gets()) return `${name} does not touch ${node}`;
        return !ends[i].marks === !marks ? [] : `${name} has the wrong mark at ${node}`;
      });
    // A line may be drawn from either end.
    const [forwards, backwards] = [edge.ends, edge.ends.toReversed()].map(faultsAtEnds);
    const crossed = nodes.filter(
      ({ id, solids }) =>
        !expected.some(({ node }) => node === id) &&
        solids.some((shape) => edge.points.some((point) => shape.holdsDeeply(point, INSIDE))),
    );
    return [
      ...(backwards.length < forwards.length ? backwards : forwards),
      ...(edge.label === label ? [] : [`${name} has lost its label`]),
      ...crossed.map(({ id }) => `${name} passes through ${id}`),
    ];
  });
}
