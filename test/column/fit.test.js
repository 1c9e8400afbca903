import assert from 'node:assert/strict';
import { test } from 'node:test';
import { byClass, byName, findAll, textIn } from '../../dist/esm/engines/markup/query.js';
import { childTags } from '../../dist/esm/engines/markup/tag.js';
import { readDiagrams, readSample } from '../corpus/read.js';
import { FRAMED_CHAIN, UNSPACED } from './graph-inputs.js';
import { CHAIN, chain, CLASS, ER, FAN, LONG_CHAIN } from './inputs.js';
import { inColumn, PHONE } from './support.js';

const lettersOf = ({ lines }) => lines.join('').replace(/\s/g, '');
const runsAcross = ({ placeOf }, first, last) =>
  placeOf(last).x - placeOf(first).x > placeOf(last).y - placeOf(first).y;
const GRAPHS = readDiagrams().filter(({ id }) => /^(?:flowchart|state|class|er)-/.test(id));

for (const [name, text] of Object.entries({ CHAIN, LONG_CHAIN, FAN, CLASS, ER })) {
  test(`${name} becomes readable on a phone, with every letter in its order`, async () => {
    const [natural, fitted] = [await inColumn(text, 0), await inColumn(text)];
    assert.ok((16 * PHONE) / natural.width < 10, `${natural.width} px wide before`);
    assert.ok(fitted.size >= 10, `${fitted.size} px after`);
    assert.equal(lettersOf(fitted), lettersOf(natural));
    assert.doesNotMatch(fitted.svg, /\u200b/);
  });
}

test('a diagram is turned only as a last resort, under 640 px, and unless its direction is kept', async () => {
  assert.ok(runsAcross(await inColumn(CHAIN), 'a', 'c'));
  assert.ok(!runsAcross(await inColumn(LONG_CHAIN), 's0', 's8'));
  assert.ok(!runsAcross(await inColumn(chain(14), 639), 's0', 's1'));
  assert.ok(runsAcross(await inColumn(chain(14), 640), 's0', 's1'));
  for (const reflow of [false, true])
    assert.ok(runsAcross(await inColumn(LONG_CHAIN, PHONE, { keepDirection: true, reflow }), 's0', 's8'));
});

test('reflow turns a diagram that overflows a phone, even one that could be read', async () => {
  const text = 'flowchart LR\n a[Weigh it] --> b[Label it] --> c[Send it]';
  assert.ok(runsAcross(await inColumn(text), 'a', 'c'));
  assert.ok(!runsAcross(await inColumn(text, PHONE, { reflow: true }), 'a', 'c'));
  assert.ok(!runsAcross(await inColumn(chain(14), 700, { reflow: true }), 's0', 's1'));
});

test('a graph that may not be turned continues on further lines, but not on a desktop', async () => {
  const linesOf = ({ placeOf }) => new Set(Array.from({ length: 16 }, (_, i) => placeOf(`s${i}`).y)).size;
  for (const text of [chain(16), FRAMED_CHAIN]) {
    const drawing = await inColumn(text, 720);
    assert.ok(drawing.size >= 10 && linesOf(drawing) > 1 && runsAcross(drawing, 's0', 's1'));
    assert.equal(linesOf(await inColumn(text, 720, { keepDirection: true })), 1);
    assert.equal(linesOf(await inColumn(text, 1000)), 1);
  }
});

test('a mindmap becomes a list in which every line starts at its parent, unless its direction is kept', async () => {
  const text = `mindmap\n Allotment\n${['Beans', 'Leeks', 'Onions', 'Plums'].map((name) => `  ${name} for the winter\n   Sow them in the early spring`).join('\n')}`;
  const { tree, size } = await inColumn(text);
  const starts = byClass(tree, 'edge').map(({ attributes }) => attributes.d.split('V')[0]);
  assert.ok(size >= 10);
  assert.equal(new Set(starts).size, 5);
  assert.ok((await inColumn(text, PHONE, { keepDirection: true })).size < 10);
});

test('Thai and katakana wrap between their words, also inside tags', async () => {
  const { lines, size } = await inColumn(UNSPACED);
  assert.ok(size >= 10);
  for (const word of [
    'ตรวจ',
    'สินค้า',
    'ยืนยัน',
    'アプリケーション',
    'メンテナンス',
    'スケジュール',
    'マネージャー',
  ])
    assert.ok(
      lines.some((line) => line.includes(word)),
      `${word} in ${lines}`,
    );
});

test('the frames of groups that stand one under another line up', async () => {
  const groups = ['Go', 'Wait for the next train', 'Home'].map(
    (name, i) => `subgraph g${i}\n a${i}[${name}] --> b${i}[${name}]\nend`,
  );
  const { tree } = await inColumn(`flowchart LR\n${groups.join('\n')}\nb0 --> a1\nb1 --> a2`);
  const sides = byClass(tree, 'cluster').map((group) => byName(group, 'rect')[0].attributes);
  assert.equal(new Set(sides.map(({ x, width }) => `${x} ${width}`)).size, 1);
});

test('a crowded rank stays one row if the direction is kept', async () => {
  const rowsOf = ({ placeOf }) =>
    new Set(['Amsterdam', 'Dortmund', 'Frankfurt'].map((id) => placeOf(id).y)).size;
  assert.equal(rowsOf(await inColumn(FAN, PHONE, { keepDirection: true })), 1);
  assert.ok(rowsOf(await inColumn(FAN)) > 1);
});

test('a diagram that runs upwards still does when it is stacked', async () => {
  const { placeOf, size } = await inColumn(FAN.replace('TB', 'BT'));
  assert.ok(size >= 10);
  for (const id of ['Amsterdam', 'Frankfurt']) assert.ok(placeOf(id).y < placeOf('hub').y, id);
});

test('a root with seven leaves is readable at every width', async () => {
  for (let width = 280; width <= 900; width += 10) {
    const { size } = await inColumn(readSample('flowchart-seven-leaves'), width);
    assert.ok(size >= 10, `${size} px at ${width} px`);
  }
});

test('a wider column never gives smaller labels, up to the size that is readable', async () => {
  for (const { id, source } of GRAPHS) {
    let before = 0;
    for (const width of [320, 358, 400, 470, 560, 639, 640, 720, 850, 999]) {
      const { size, warnings } = await inColumn(source, width);
      assert.deepEqual(
        warnings.filter(({ code }) => code === 'narrow-layout'),
        [],
        id,
      );
      assert.ok(size >= Math.min(before, 10), `${id}: ${before} px, then ${size} px at ${width} px`);
      before = size;
    }
    assert.ok(before >= 10, id);
  }
});

test('a stacked graph has every part of the natural one, with its classes, ids and links', async () => {
  const partsOf = ({ tree }) =>
    findAll(
      tree,
      ({ attributes }) =>
        attributes['data-id'] || attributes.href || /marker|cardinality/.test(attributes.class),
    )
      .map(({ attributes }) => [attributes.class, attributes['data-id'], attributes.href].join())
      .filter((part) => !part.includes('cluster-title'))
      .sort();
  for (const { id, source } of GRAPHS)
    assert.deepEqual(partsOf(await inColumn(source, 280)), partsOf(await inColumn(source, 0)), id);
});

test('concurrent regions stand one under another, with a line between each two', async () => {
  const regions = ['Lighting', 'Heating', 'Ventilation', 'Security'].map(
    (name) => `${name}Stopped --> ${name}Running: the thermostat calls`,
  );
  const { tree, placeOf } = await inColumn(
    `stateDiagram-v2\n state House {\n${regions.join('\n--\n')}\n}`,
    240,
  );
  const lines = childTags(byClass(tree, 'dividers')[0]).map(
    ({ attributes }) => +attributes.d.split(/[,H]/)[1],
  );
  assert.equal(lines.length, 3);
  assert.ok(placeOf('LightingRunning').y < lines[0] && lines[0] < placeOf('HeatingStopped').y);
});

test('seven empty subgraphs are drawn on a phone', async () => {
  const names = Array.from({ length: 7 }, (_, i) => `Department ${i}`);
  const text = `flowchart TB\n${names.map((name, i) => `subgraph g${i}[${name}]\nend`).join('\n')}`;
  const { tree, size, warnings } = await inColumn(text);
  assert.deepEqual([warnings, byName(tree, 'text').map(textIn).sort()], [[], names]);
  assert.ok(size >= 10);
});

test('a layout that throws costs a warning, and not the drawing', async () => {
  const layoutFor = () => () => assert.fail('out of ink');
  const { svg, warnings } = await inColumn(FAN, PHONE, { layoutFor });
  assert.equal(svg, (await inColumn(FAN, 0)).svg);
  assert.deepEqual(
    warnings.map(({ code }) => code),
    ['narrow-layout'],
  );
  assert.match(warnings[0].message, /out of ink/);
});

test('a large or dense graph stays an overview', async () => {
  const ids = Array.from({ length: 12 }, (_, i) => `Service${i}`);
  const dense = `flowchart TB\n ${ids.slice(0, 6).join(' & ')} --> ${[...ids.slice(6), 'Audit', 'Mail'].join(' & ')}`;
  for (const text of [dense, chain(120)]) assert.ok((await inColumn(text)).size < 10, text);
});

test('spacing that the author set stands', async () => {
  const { tree, placeOf } = await inColumn(
    `---\nconfig:\n  flowchart:\n    rankSpacing: 90\n---\n${CHAIN}`,
    460,
  );
  const [a, b] = byName(tree, 'rect').map(({ attributes }) => +attributes.width);
  const gap = placeOf('b').x - placeOf('a').x - (a + b) / 2;
  assert.ok(Math.abs(gap - 90) < 1, `${gap} px`);
});

test('under a limit on the height, a packet diagram keeps the rows that show it larger', async () => {
  const fields = Array.from({ length: 8 }, (_, i) => `+32: "Field ${i}"`);
  const source = `packet\n${fields.join('\n')}`;
  const [wide, free, limited] = await Promise.all([
    inColumn(source, 0),
    inColumn(source, PHONE),
    inColumn(source, PHONE, { height: () => 150 }),
  ]);
  assert.ok(free.height > wide.height * 1.5);
  assert.equal(limited.svg, wide.svg);
});

test('a limit on the height keeps a diagram from being stacked into a taller, smaller one', async () => {
  assert.ok(runsAcross(await inColumn(LONG_CHAIN, PHONE, { height: () => 120 }), 's0', 's8'));
});
