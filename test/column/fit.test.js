import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chartMarkup } from '../../dist/esm/engines/column/charts.js';
import { fitToColumn } from '../../dist/esm/engines/column/fit.js';
import { medianLabelSize } from '../../dist/esm/engines/column/label-size.js';
import { keepsWords, labelsIn, withSeams } from '../../dist/esm/engines/column/words.js';
import { readHeader } from '../../dist/esm/engines/header.js';
import { peleMarkup } from '../../dist/esm/engines/pele/markup.js';
import { loadType } from '../../dist/esm/engines/pele/registry.js';
import { atOnce } from '../../dist/esm/shared/async/slices.js';
import { pageContext } from '../../dist/esm/shared/context.js';
import { BARS, CHAIN, CLASS, COMPACT, ER, FAN, LONG_CHAIN, SEQUENCE } from './inputs.js';

const tools = { context: pageContext(), entity: () => undefined, mends: [] };
const PHONE = { width: 358, height: Infinity };
const shown = ({ svg, width }) => medianLabelSize(svg) * Math.min(1, 358 / width);
const lines = ({ svg }) => labelsIn(svg).flat();
const placeOf = ({ svg }, id) =>
  new RegExp(`data-id="${id}" transform="translate\\((.*?),(.*?)\\)`).exec(svg).slice(1).map(Number);

async function headerOf(text) {
  const header = readHeader(text);
  await loadType(header.keyword);
  return header;
}

async function fit(text, room = PHONE, reflow = false) {
  const header = await headerOf(text);
  const natural = peleMarkup(header, tools);
  return { natural, fitted: atOnce(fitToColumn(header, tools, natural, room, reflow)) };
}

for (const [name, text] of Object.entries({ SEQUENCE, CHAIN, FAN, CLASS, ER })) {
  test(`${name} becomes readable on a phone, with every letter in its order`, async () => {
    const { natural, fitted } = await fit(text);
    assert.ok(shown(natural) < 9, `${shown(natural)} px before`);
    assert.ok(shown(fitted) >= 10, `${shown(fitted)} px after`);
    assert.equal(lines(fitted).join('').replace(/\s/g, ''), lines(natural).join('').replace(/\s/g, ''));
    assert.doesNotMatch(fitted.svg, /\u200b/);
  });
}

test("the author's direction stands, unless reflow is set", async () => {
  const runsAcross = (markup) => placeOf(markup, 's8')[0] - placeOf(markup, 's0')[0] > 300;
  assert.ok(runsAcross((await fit(LONG_CHAIN)).fitted));
  const turned = (await fit(LONG_CHAIN, PHONE, true)).fitted;
  assert.ok(!runsAcross(turned));
  assert.ok(shown(turned) >= 11);
});

test('spacing that the author set stands', async () => {
  const { fitted } = await fit(`---\nconfig:\n  flowchart:\n    rankSpacing: 90\n---\n${CHAIN}`);
  const widths = [...fitted.svg.matchAll(/<rect [^>]*width="([\d.]+)"/g)].map(([, width]) => +width);
  const gap = placeOf(fitted, 'b')[0] - placeOf(fitted, 'a')[0] - (widths[0] + widths[1]) / 2;
  assert.ok(Math.abs(gap - 90) < 1, `${gap} px`);
});

test('a limit on the height keeps a diagram from being wrapped into a taller, smaller one', async () => {
  const { natural, fitted } = await fit(SEQUENCE, { width: 358, height: 120 });
  assert.equal(fitted, natural);
});

test('an identifier breaks at its seams and nowhere else', () => {
  assert.equal(
    withSeams('confirmReservation.with/Token').replaceAll('\u200b', '|'),
    'confirm|Reservation.|with/|Token',
  );
  for (const whole of [
    'Donaudampfschifffahrt',
    '<a href="some/long.address">',
    'fa:fa-bell-slash',
    '3.14159265358979',
  ])
    assert.equal(withSeams(whole), whole);
  assert.ok(keepsWords([['getUserName now']], [['getUser', 'Name now']]));
  assert.ok(!keepsWords([['myapp myapp']], [['myapp m', 'yapp']]));
  assert.ok(!keepsWords([['one two']], [['one']]));
});

test('every category of a chart is named, however narrow it is', async () => {
  const many = Array.from({ length: 40 }, (_, i) => `Week${i}`);
  const charts = [
    [BARS, ['Germany', 'France', 'Portugal', 'Denmark', 'Belgium', 'Austria', 'R&#38;D &#60;lab&#62;']],
    ...['', ' horizontal'].map((turn) => [
      `xychart-beta${turn}\n x-axis [${many}]\n bar [${many.map((_, i) => i)}]`,
      many,
    ]),
  ];
  for (const [text, names] of charts) {
    const drawn = lines(chartMarkup(await headerOf(text), tools, 358));
    assert.deepEqual(
      drawn.filter((line) => names.includes(line)),
      names,
    );
  }
});

test('tasks share a row only where their names can be read', async () => {
  const header = await headerOf(COMPACT);
  const rows = (room) =>
    new Set(
      [
        ...chartMarkup(header, tools, room).svg.matchAll(/pele-task"[^>]*><rect x="[\d.]+" y="([\d.]+)"/g),
      ].map(([, y]) => y),
    ).size;
  assert.equal(rows(640), 4);
  assert.equal(rows(4000), 1);
});
