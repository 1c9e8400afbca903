import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { overlap } from '../../dist/esm/viewer/dom/boxes.js';
import { matcherFor } from '../../dist/esm/viewer/dom/labels.js';
import { arrangeMarkers } from '../../dist/esm/viewer/follow/arrange.js';
import { trace } from '../../dist/esm/viewer/follow/trace.js';
import { arrange, distinctEnd } from '../../dist/esm/viewer/names/arrange.js';

/** Traces edges such as `a>b` and `a=b` (both ways). `parents` gives the group of each member. */
function traced(text, start, direction, parents = {}) {
  const edges = text
    .split(' ')
    .map(([from, sign, to]) => ({ from, to, kind: sign === '=' ? 'mutual' : undefined }));
  const ids = new Set([...edges.flatMap(({ from, to }) => [from, to]), ...Object.entries(parents).flat()]);
  const nodes = [...ids].map((id) => ({ id, parent: parents[id] }));
  const result = trace(nodes, edges, start, direction);
  return [result.ids.join(''), result.edges.length];
}

test('a trace follows edges one way, nearest first, and ends in a cycle', () => {
  assert.deepEqual(traced('a>b b>c c>d x>c b>y', 'b', 'downstream'), ['cyd', 3]);
  assert.deepEqual(traced('a>b b>c c>d x>c b>y', 'c', 'upstream'), ['bxa', 3]);
  assert.deepEqual(traced('a>b b>c c>a a>a', 'a', 'downstream'), ['bc', 4]);
  assert.deepEqual(traced('a=b c>a', 'b', 'downstream'), ['a', 1]);
  assert.deepEqual(traced('a>b', 'a', 'upstream'), ['', 0]);
});

test('a trace enters a group by an edge to it, and leaves by an edge from it', () => {
  const parents = { m: 'G', n: 'G' };
  assert.deepEqual(traced('a>G G>z', 'a', 'downstream', parents), ['Gmnz', 2]);
  assert.deepEqual(traced('a>m G>z', 'a', 'downstream', parents), ['mz', 2]);
  assert.deepEqual(traced('a>G', 'm', 'upstream', parents), ['a', 1]);
});

const AREA = { x: 10, y: 50, width: 370, height: 600 };
const MIDDLE = { x: 195, y: 350 };

test('a marker stands at the edge that faces its node', () => {
  const targets = [
    { x: 900, y: 350 },
    { x: 195, y: -400 },
  ];
  const markers = targets.map((target) => ({ width: 100, height: 30, target }));
  assert.deepEqual(arrangeMarkers(markers, AREA, MIDDLE, []), [
    { x: 280, y: 335, width: 100, height: 30 },
    { x: 145, y: 50, width: 100, height: 30 },
  ]);
});

test('a dozen markers all get a place in the view, clear of each other and of obstacles', () => {
  const far = fc.integer({ min: -3000, max: 3000 });
  const marker = fc.record({
    width: fc.integer({ min: 50, max: 170 }),
    height: fc.constant(36),
    target: fc.record({ x: far, y: far }),
  });
  const bar = { x: 10, y: 610, width: 240, height: 36 };
  const holds = (markers) => {
    const boxes = arrangeMarkers(markers, AREA, MIDDLE, [bar]);
    boxes.forEach((box, index) => {
      assert.ok(box.x > 9.9 && box.x + box.width < 380.1 && box.y > 49.9 && box.y + box.height < 650.1);
      assert.ok(![bar, ...boxes.slice(0, index)].some((other) => overlap(box, other)));
    });
  };
  fc.assert(fc.property(fc.array(marker, { maxLength: 12 }), holds), { seed: 1, numRuns: 40 });
});

test('pinned names never overlap, stay over their lifelines, and are whole if four rows allow', () => {
  const widths = fc.array(fc.integer({ min: 30, max: 220 }), { minLength: 1, maxLength: 14 });
  const holds = (sizes) => {
    const tags = sizes.map((width, index) => ({ x: ((index + 0.5) * 354) / sizes.length, width }));
    const placed = arrange(tags, 0, 354);
    placed.forEach(({ x, width, row }, index) => {
      const next = placed.slice(index + 1).find((other) => other.row === row);
      assert.ok(x - width / 2 > -0.01 && x + width / 2 <= (next ? next.x - next.width / 2 : 354) + 0.01);
      assert.ok(Math.abs(x - tags[index].x) <= width / 2 + 0.01);
    });
  };
  fc.assert(fc.property(widths, holds), { seed: 1 });
  const ten = Array.from({ length: 10 }, (_, index) => ({ x: 18 + index * 35, width: 112 }));
  assert.deepEqual(
    arrange(ten, 0, 354).map(({ width }) => width),
    Array(10).fill(112),
  );
});

test('a name that must be cut keeps the part that tells it from the others', () => {
  const names = [
    'Order service east',
    'Order service west',
    'PaymentGatewayOne',
    'PaymentGatewayTwo',
    'Oracle',
  ];
  assert.deepEqual(
    names.map((name) => distinctEnd(name, names)),
    ['…east', '…west', '…One', '…Two', 'Oracle'],
  );
});

test('find takes each end of a line for a space or for nothing, and its query for plain text', () => {
  assert.ok(matcherFor('call getUserName(id)')('Call\ngetUser\nName(id)'));
  assert.ok(matcherFor('a[0]\\*')('a[0]\\*'));
  assert.ok(!matcherFor('a.c')('abc'));
  assert.ok(!matcherFor(' ')('a b'));
});
