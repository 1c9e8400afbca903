/** The geometry of the stacked layout, on random graphs with groups, cycles, loops and labels. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { stack } from '../../dist/esm/engines/column/graph/layout/index.js';
import { atOnce } from '../../dist/esm/shared/async/slices.js';
import { runs } from '../properties/support.js';

const size = (most, tallest) =>
  fc.record({ width: fc.integer({ min: 14, max: most }), height: fc.integer({ min: 14, max: tallest }) });

const graphs = fc
  .record({
    groups: fc.array(fc.record({ parent: fc.nat(6), title: fc.option(size(200, 42)) }), { maxLength: 4 }),
    boxes: fc.array(fc.record({ parent: fc.nat(8), size: size(240, 140), isFlat: fc.boolean() }), {
      minLength: 1,
      maxLength: 12,
      size: 'max',
    }),
    links: fc.array(
      fc.record({
        from: fc.nat(),
        to: fc.nat(),
        label: fc.option(size(200, 42), { freq: 2 }),
        kind: fc.nat(5),
      }),
      { maxLength: 16, size: 'max' },
    ),
    isReversed: fc.boolean(),
  })
  .map(({ groups, boxes, links, isReversed }) => {
    const nodes = [
      ...groups.map(({ parent, title }, i) => ({
        id: `g${i}`,
        group: true,
        parent: parent < i ? `g${parent}` : undefined,
        titleSize: title ? () => title : undefined,
      })),
      ...boxes.map(({ parent, size, isFlat }, i) => ({
        id: `n${i}`,
        ...size,
        parent: parent < groups.length ? `g${parent}` : undefined,
        flat: isFlat ? [0, size.width] : undefined,
      })),
    ];
    const edges = links.map(({ from, to, label, kind }) => ({
      from: { id: nodes[from % nodes.length].id, reach: 0 },
      to: { id: nodes[to % nodes.length].id, mark: 'arrow', reach: 8 },
      label: label ? 'label' : '',
      labelSize: label ?? undefined,
      stroke: kind === 0 ? undefined : kind === 1 ? 'dotted' : 'solid',
    }));
    return { nodes, edges, isReversed };
  });

const overlap = (a, b) =>
  a.x < b.x + b.width - 1 && b.x < a.x + a.width - 1 && a.y < b.y + b.height - 1 && b.y < a.y + a.height - 1;
const holds = (a, b) =>
  a.x <= b.x && a.y <= b.y && a.x + a.width >= b.x + b.width && a.y + a.height >= b.y + b.height;
const grown = ({ x, y, width = 0, height = 0 }, by) => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
});
const isOnBorder = (point, box) =>
  holds(grown(box, 0.5), grown(point, 0)) && !holds(grown(box, -0.5), grown(point, 0));
const pairs = (list) => list.flatMap((a, i) => list.slice(0, i).map((b) => [a, b]));

/** Each straight stretch of a route, as a box with no thickness. */
const stretchesOf = (points) =>
  points.slice(1).map(({ x, y }, i) => ({
    x: Math.min(x, points[i].x),
    y: Math.min(y, points[i].y),
    width: Math.abs(x - points[i].x),
    height: Math.abs(y - points[i].y),
  }));

const runAlong = (a, b) =>
  (!a.width &&
    !b.width &&
    Math.abs(a.x - b.x) < 4 &&
    Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > 1) ||
  (!a.height &&
    !b.height &&
    Math.abs(a.y - b.y) < 4 &&
    Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > 1);

test('nothing overlaps, and every edge can be followed from its node through its label to its other node', () => {
  fc.assert(
    fc.property(graphs, fc.integer({ min: 300, max: 900 }), (graph, limit) => {
      const { boxes, titles, routes, labels, width, height } = atOnce(stack(graph, limit));
      const boxOf = (id) => boxes.get(graph.nodes.find((node) => node.id === id));
      const labelBoxes = new Map(
        [...labels].map(([edge, { x, y }]) => [
          edge,
          { ...edge.labelSize, x: x - edge.labelSize.width / 2, y: y - edge.labelSize.height / 2 },
        ]),
      );
      const solids = [
        ...graph.nodes.filter(({ group }) => !group).map((node) => boxes.get(node)),
        ...titles.values(),
        ...labelBoxes.values(),
      ];

      assert.equal(labels.size, graph.edges.filter(({ label }) => label).length);
      for (const [a, b] of pairs(solids)) assert.ok(!overlap(a, b), 'overlap');
      for (const box of solids) assert.ok(holds({ x: 0, y: 0, width, height }, box), 'outside the picture');
      for (const node of graph.nodes)
        if (node.parent) assert.ok(holds(boxOf(node.parent), boxes.get(node)), 'outside its group');
      for (const [a, b] of pairs(graph.nodes))
        if (a.parent === b.parent) assert.ok(!overlap(boxes.get(a), boxes.get(b)), 'groups overlap');

      const drawn = graph.edges.filter(({ stroke }) => stroke);
      for (const edge of drawn) {
        const [points, label] = [routes.get(edge), labelBoxes.get(edge)];
        const stretches = stretchesOf(points);
        assert.ok(
          isOnBorder(points[0], boxOf(edge.from.id)) && isOnBorder(points.at(-1), boxOf(edge.to.id)),
          'loose end',
        );
        for (const box of solids)
          if (box !== label) assert.ok(!stretches.some((each) => overlap(each, box)), 'passes through');
        if (label)
          assert.ok(
            stretches.some((each) => overlap(each, grown(label, 5))),
            'label astray',
          );
      }
      for (const [a, b] of pairs(drawn)) {
        const mayShare = a.stroke === b.stroke && (a.from.id === b.from.id) !== (a.to.id === b.to.id);
        const [first, second] = [a, b].map((edge) => stretchesOf(routes.get(edge)));
        if (!mayShare)
          assert.ok(!first.some((one) => second.some((other) => runAlong(one, other))), 'run together');
      }
    }),
    { ...runs(150), includeErrorInReport: true },
  );
});

test('a tree whose ranks are crowded is indented', () => {
  const node = (id) => ({ id, width: 220, height: 48, flat: [0, 220] });
  const links = ['r a', 'r b', 'a a1', 'a a2', 'b b1', 'b b2'].map((pair) => pair.split(' '));
  const nodes = ['r', 'a', 'a1', 'a2', 'b', 'b1', 'b2'].map(node);
  const edges = links.map(([from, to]) => ({
    from: { id: from, reach: 0 },
    to: { id: to, mark: 'arrow', reach: 8 },
    label: '',
    stroke: 'solid',
  }));
  const { boxes } = atOnce(stack({ nodes, edges, isReversed: false }, 400));
  const [r, a, a1, a2, b, b1, b2] = nodes.map((each) => boxes.get(each));
  for (const [above, below] of [
    [r, a],
    [a, a1],
    [a1, a2],
    [a2, b],
    [b, b1],
    [b1, b2],
  ])
    assert.ok(above.y < below.y);
  assert.ok(r.x < a.x && a.x < a1.x);
  assert.deepEqual([b.x, a2.x, b1.x, b2.x], [a.x, a1.x, a1.x, a1.x]);
});
