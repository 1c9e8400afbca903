import assert from 'node:assert/strict';
import { test } from 'node:test';
import { extentOf } from '../../dist/esm/engines/column/redraw/warp.js';
import { byClass, byName, linesIn } from '../../dist/esm/engines/markup/query.js';
import { childTags } from '../../dist/esm/engines/markup/tag.js';
import { readSample } from '../corpus/read.js';
import {
  BARS,
  COMPACT,
  COSTS,
  CROWDED,
  GANTT,
  LONG_TIMELINE,
  SERIES,
  TCP,
  TOO_WIDE,
} from './charts-inputs.js';
import { laidOut, lettersOf } from './charts-support.js';

const PHONE = { width: 358 };
const linesOf = (tag) => byName(tag, 'text').flatMap(linesIn);
const barsOf = ({ tree }) =>
  byClass(tree, 'task').map((task) => extentOf([...byName(task, 'rect'), ...byName(task, 'path')][0]));

test('a chart with long names is readable on a phone and in an article', () => {
  for (const [name, source] of Object.entries(TOO_WIDE)) {
    for (const width of [320, 358, 412, 720]) {
      const { size } = laidOut(source, { width });
      assert.ok(size >= 10, `${name}: ${size} px at ${width}`);
    }
  }
});

test('every category of an xy chart is named, however narrow it is', () => {
  const many = Array.from({ length: 40 }, (_, i) => `Week${i}`);
  const charts = [
    [BARS, ['Germany', 'France', 'Portugal', 'Denmark', 'Belgium', 'Austria', 'R&D <lab>']],
    ...['', ' horizontal'].map((turn) => [
      `xychart-beta${turn}\n x-axis [${many}]\n bar [${many.map((_, i) => i)}]`,
      many,
    ]),
  ];
  for (const [source, names] of charts) {
    const drawn = linesOf(laidOut(source, PHONE).tree);
    assert.deepEqual(
      drawn.filter((line) => names.includes(line)),
      names,
    );
  }
});

test('a few long categories wrap, and stay level', () => {
  const texts = byName(byClass(laidOut(COSTS, PHONE).tree, 'axis-labels')[0], 'text');
  assert.ok(texts.every(({ attributes }) => !attributes.transform));
  assert.ok(texts.some((text) => linesIn(text).join(' ') === 'Wages of the night shift'));
});

test('tasks share a row only where their names can be read', () => {
  const rows = (width) => new Set(barsOf(laidOut(COMPACT, { width })).map(({ top }) => top)).size;
  assert.deepEqual([358, 640, 4000].map(rows), [4, 4, 1]);
});

test("a narrow gantt chart keeps each task's name, link, section and place in time", () => {
  const [wide, narrow] = [2000, 358].map((width) => laidOut(GANTT, { width }));
  const factsOf = (chart) => {
    const axis = extentOf(childTags(byClass(chart.tree, 'grid')[0]).at(-1));
    const timeAt = (x) => Math.round((200 * (x - axis.left)) / (axis.right - axis.left));
    const bands = byClass(chart.tree, 'section').map((band) => extentOf(band));
    const tasks = byClass(chart.tree, 'task');
    return {
      lines: byClass(chart.tree, 'vert').map((line) => timeAt(extentOf(line).left)),
      letters: ['section-labels', 'vert-labels', 'title'].map((name) =>
        lettersOf(byClass(chart.tree, name)[0]),
      ),
      tasks: barsOf(chart).map(({ left, right, top, bottom }, i) => ({
        name: lettersOf(tasks[i]),
        link: byName(tasks[i], 'a').map((link) => [link.attributes.href, lettersOf(link)]),
        time: timeAt((left + right) / 2),
        section: bands.findIndex((band) => band.top < top && band.bottom > bottom),
      })),
    };
  };
  assert.equal(narrow.width, 358);
  assert.equal(factsOf(wide).tasks.flatMap(({ link }) => link).length, 1);
  assert.deepEqual(factsOf(narrow), factsOf(wide));
});

test('a timeline runs down only as a last resort, and never with keep-direction', () => {
  const runsDown = (source, column) => {
    const [first, last] = [0, -1].map((i) =>
      extentOf(childTags(byClass(laidOut(source, column).tree, 'period').at(i))[0]),
    );
    return first.left === last.left;
  };
  const [long, short] = ['timeline-observatory', 'timeline-short'].map(readSample);
  assert.ok(runsDown(long, PHONE));
  assert.ok(!runsDown(long, { ...PHONE, keepDirection: true }));
  assert.ok(!runsDown(long, { width: 720 }));
  assert.ok(!runsDown(short, PHONE));
  assert.ok(runsDown(short, { ...PHONE, reflow: true }));
});

test('a long timeline continues on further rows in a column that is too wide to turn it', () => {
  const { tree } = laidOut(LONG_TIMELINE, { width: 720 });
  const periodsIn = (root) =>
    byClass(root, 'section').flatMap((section) =>
      byClass(section, 'period').map((period) => [section.attributes['data-id'], lettersOf(period)]),
    );
  assert.equal(byClass(tree, 'axis').length, 4);
  assert.deepEqual(periodsIn(tree), periodsIn(laidOut(LONG_TIMELINE, { width: 0 }).tree));
  assert.ok(linesOf(tree).includes('Closed') && linesOf(tree).includes('1790') && byName(tree, 'desc')[0]);
  assert.equal(byClass(laidOut(LONG_TIMELINE, { width: 720, keepDirection: true }).tree, 'axis').length, 1);
});

test('one word that no box can hold does not leave a timeline unreadable', () => {
  assert.ok(laidOut(`${LONG_TIMELINE} : ${'Hafen'.repeat(12)}`, PHONE).size >= 10);
});

test("an xy chart's legend goes below it on a phone, unless the author decided", () => {
  const isBelow = (source, width) => {
    const { tree } = laidOut(source, { width });
    const [legend, axis] = ['legend', 'axis-labels'].map((name) => byClass(tree, name)[0]);
    const ys = (group) => byName(group, 'text').map((text) => +(childTags(text)[0] ?? text).attributes.y);
    return legend && Math.min(...ys(legend)) > Math.max(...ys(axis));
  };
  const showing = (value) => `%%{init: {"xyChart": {"showLegend": ${value}}}}%%\n${SERIES}`;
  assert.deepEqual(
    [isBelow(SERIES, 358), isBelow(SERIES, 720), isBelow(showing(true), 358), isBelow(showing(false), 358)],
    [true, false, false, undefined],
  );
  assert.ok(linesOf(laidOut(SERIES, PHONE).tree).includes('Water drawn from the upper reservoir'));
});

test("a packet's rows are halved until every field has its name, unless the author set them", () => {
  const rows = (source, width) => {
    const { tree } = laidOut(source, { width });
    assert.ok(linesOf(tree).includes('URG'));
    return new Set(byClass(tree, 'node').map((field) => extentOf(childTags(field)[0]).top)).size;
  };
  assert.deepEqual(
    [1200, 358].map((width) => rows(TCP, width)),
    [2, 8],
  );
  assert.equal(rows(`---\nconfig:\n  packet:\n    bitsPerRow: 32\n---\n${TCP}`, 358), 2);
});

test('a name that is moved away from its point is joined to it by a line', () => {
  const leaders = (source) => byName(byClass(laidOut(source, PHONE).tree, 'point-labels')[0], 'path').length;
  assert.ok(leaders(CROWDED) > 0);
  assert.equal(leaders(readSample('quadrant-chores')), 0);
});
