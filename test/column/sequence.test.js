import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { extentOf } from '../../dist/esm/engines/column/redraw/warp.js';
import { byClass, byName, linesIn, textIn } from '../../dist/esm/engines/markup/query.js';
import { childTags } from '../../dist/esm/engines/markup/tag.js';
import { readSample } from '../corpus/read.js';
import { laidOut, lettersOf } from './charts-support.js';
import { generated, SAMPLES } from './sequence-inputs.js';

const ALL = [...SAMPLES, ...generated(25)];
const PHONE = 358;
const SIX = `sequenceDiagram\n${[...'abcdef'].map((id) => `participant ${id} as Service ${id}\n`).join('')}`;

const idOf = ({ attributes }) => attributes['data-id'];
const shapeOf = (tag) => extentOf(childTags(tag)[0] ?? tag);
const lifelinesOf = (tree) => new Map(byClass(tree, 'lifeline').map((line) => [idOf(line), extentOf(line)]));
const linesOf = (tree, name) => byClass(tree, name).map((tag) => byName(tag, 'text').flatMap(linesIn));

/** What a drawing says by where things are, in terms that hold for any layout. */
function factsOf(tree) {
  const lifelines = [...lifelinesOf(tree)].sort(([, a], [, b]) => a.left - b.left);
  const rows = [...byClass(tree, 'message'), ...byClass(tree, 'note')]
    .map((tag) => ({ id: idOf(tag), ...shapeOf(tag) }))
    .sort((a, b) => a.top - b.top);
  const rowsIn = ({ top, bottom }) => rows.filter((row) => row.top > top - 0.1 && row.top < bottom - 0.1);
  const idsIn = (extent) => rowsIn(extent).map(({ id }) => id);
  const holdsAll = (frame) =>
    rowsIn(frame).every(({ left, right }) => left >= frame.left && right <= frame.right);
  return {
    rows: rows.map(({ id }) => id),
    lifelines: lifelines.map(([id, line]) => [id, idsIn(line)]),
    bars: byClass(tree, 'activation').map((bar) => [idOf(bar), idsIn(extentOf(bar))]),
    frames: [...byClass(tree, 'frame'), ...byClass(tree, 'rect')].map((frame) => ({
      rows: idsIn(shapeOf(frame)),
      holdsAll: holdsAll(shapeOf(frame)),
      dividers: byName(frame, 'path').map((divider) => idsIn({ top: 0, bottom: extentOf(divider).top })),
    })),
    boxes: byClass(tree, 'box')
      .map(shapeOf)
      .map(({ left, right }) =>
        lifelines.flatMap(([id, line]) => (line.left > left && line.left < right ? id : [])),
      ),
    letters: ['actor', 'edge-label', 'note', 'frame', 'box', 'sequence-number'].map((name) =>
      byClass(tree, name).map((tag) => [tag.attributes.class, idOf(tag), lettersOf(tag)]),
    ),
  };
}

test("a narrow layout is readable, and says what Pele's own says", () => {
  for (const { name, source } of ALL) {
    const [natural, narrow] = [0, PHONE].map((width) => laidOut(source, { width }));
    assert.ok(narrow.width < natural.width, name);
    assert.ok(
      narrow.size >= (byClass(narrow.tree, 'lifeline').length < 7 ? 10 : 8.5),
      `${narrow.size} px: ${name}`,
    );
    assert.deepEqual(factsOf(narrow.tree), factsOf(natural.tree), name);
    assert.doesNotMatch(narrow.svg, /NaN|Infinity|undefined/, name);
  }
});

test('each sample has labels of 11 px on a phone, ten long names included', () => {
  for (const { name, source } of SAMPLES) assert.ok(laidOut(source, { width: PHONE }).size >= 11, name);
});

test('a name holds its own lifeline, and hides no other lifeline and no name', () => {
  for (const { name, source } of ALL) {
    const { tree } = laidOut(source, { width: PHONE });
    const lifelines = lifelinesOf(tree);
    const boxes = byClass(tree, 'actor')
      .filter((actor) => childTags(actor)[0].name === 'rect')
      .map((actor) => ({ id: idOf(actor), ...extentOf(...byName(actor, 'rect')) }));
    for (const box of boxes) {
      const meets = ({ left, right, top, bottom }) =>
        left < box.right && right > box.left && top < box.bottom - 0.1 && bottom > box.top + 0.1;
      const own = lifelines.get(box.id);
      assert.ok(own.left > box.left && own.left < box.right, name);
      assert.deepEqual([...lifelines.values()].filter(meets), [], name);
      assert.deepEqual(boxes.filter(meets), [box], name);
    }
  }
});

test('names in several rows are each pinned to their lifeline, and names in one row need no pin', () => {
  const pinned = (width) => {
    const { tree } = laidOut(readSample('sequence-ten-participants'), { width });
    const lifelines = lifelinesOf(tree);
    return byClass(tree, 'actor').filter((actor) => {
      const { left, top, bottom } = lifelines.get(idOf(actor));
      return byName(actor, 'circle').some(
        ({ attributes: { cx, cy } }) => +cx === left && [top, bottom].includes(+cy),
      );
    }).length;
  };
  assert.deepEqual([pinned(PHONE), pinned(900)], [20, 0]);
});

test('a label that is wider than its arrow is twice as far from the arrow before', () => {
  const messages = [...'bcdef'].map((id, i) => `${'abcde'[i]}->>${id}: Pass the whole order on`);
  const { tree } = laidOut(SIX + messages.join('\n'), { width: PHONE });
  const lines = byClass(tree, 'message').map((message) => shapeOf(message).top);
  for (const [i, { top, bottom }] of byClass(tree, 'edge-label').map(shapeOf).entries())
    assert.ok(!i || top - lines[i - 1] >= 2 * (lines[i] - bottom));
});

test('arrows become shorter before the labels become smaller', () => {
  const calls = Array.from({ length: 14 }, (_, i) => `s${i}->>+s${i + 1}: Call`);
  assert.ok(laidOut(`sequenceDiagram\n${calls.join('\n')}`, { width: PHONE }).size >= 11);
});

test('a wider column never gives smaller labels', () => {
  for (const { name, source } of [...SAMPLES.slice(0, 3), ...generated(3)]) {
    let before = 0;
    for (let width = 240; width < 1300; width += 70) {
      // Widths are whole pixels, so the size wavers by a hundredth or two.
      const { size } = laidOut(source, { width });
      assert.ok(size > before - 0.05, `${before} px, then ${size} px at ${width}: ${name}`);
      before = size;
    }
  }
});

test('names stay on one row while they can', () => {
  const rows = (width) => {
    const { tree } = laidOut(readSample('sequence-ten-participants'), { width });
    return new Set([...lifelinesOf(tree).values()].map(({ top }) => top)).size;
  };
  assert.deepEqual([rows(900), rows(520), rows(PHONE)], [1, 2, 3]);
});

test("the author's line breaks stay, and those of Pele's own wrapping go", () => {
  const source = `${SIX}a->>f: wrap: Send the order to the warehouse<br>at once\na->>b: wrap: Check the customer's address`;
  assert.deepEqual(linesOf(laidOut(source, { width: PHONE }).tree, 'edge-label'), [
    ['Send the order to the warehouse', 'at once'],
    ["Check the customer's address"],
  ]);
});

test('Thai and Japanese wrap between words, and an identifier only if it must', () => {
  const segmenter = new Intl.Segmenter(undefined, { granularity: 'word' });
  for (const words of [
    'เลือกรายการอาหารและยืนยันที่อยู่สำหรับจัดส่งภายในวันนี้ก่อนเวลาเที่ยง',
    'インターネットショッピングカートアプリケーションサーバーデータベース',
  ]) {
    const [lines] = linesOf(laidOut(`${SIX}a->>b: ${words}`, { width: PHONE }).tree, 'edge-label');
    const starts = Array.from(segmenter.segment(words), ({ index }) => index);
    assert.ok(lines.length > 1 && lines.join('') === words);
    for (const line of lines) assert.ok(starts.includes(words.indexOf(line)), line);
  }
  const source = `${SIX}a->>b: first call the findCustomerByEmailAddress method`;
  assert.ok(
    linesOf(laidOut(source, { width: PHONE }).tree, 'edge-label')[0].some((line) =>
      /find\w+Address/.test(line),
    ),
  );
});

test('names take more rows, and labels more width, before an identifier is split', () => {
  const names = [
    'InvoiceController',
    'InvoiceApplicationService',
    'TaxRateRepository',
    'outbound_mail_queue',
  ];
  const call = 'findOutstandingInvoicesForCustomerAccountNumber';
  const source = `sequenceDiagram\n${names.map((name) => `${name}->>${names[0]}: now ${call}`).join('\n')}`;
  const { tree, size } = laidOut(source, { width: PHONE });
  assert.ok(size >= 11);
  assert.deepEqual(new Set(linesOf(tree, 'actor').flat()), new Set(names));
  for (const lines of linesOf(tree, 'edge-label')) assert.ok(lines.some((line) => line.includes(call)));
});

test('a word that is wider than the column widens the drawing, and stays whole', () => {
  const word = 'x'.repeat(90);
  for (const statement of [
    `a->>b: ${word}`,
    `Note over f: ${word}`,
    `loop ${word}\na->>b: ok\nend`,
    `title ${word}`,
  ]) {
    const { tree, width } = laidOut(`${SIX}${statement}\ne->>f: ${'a long message '.repeat(9)}`, {
      width: PHONE,
    });
    assert.ok(width > 630 && textIn(tree).includes(word), statement);
  }
});

test('a note that covers the lifelines of others is pinned to its own', () => {
  const pins = (note) => {
    const { tree } = laidOut(`${SIX}Note ${note}\na->>b: ${'a long message '.repeat(4)}`, { width: PHONE });
    const at = byName(byClass(tree, 'note')[0], 'circle').map(({ attributes }) => +attributes.cx);
    return [...lifelinesOf(tree)].flatMap(([id, { left }]) => (at.includes(left) ? id : []));
  };
  assert.deepEqual(pins('over c: Waits here until the stock has been counted'), ['c']);
  assert.deepEqual(pins('right of b: Waits here until the stock has been counted'), ['b']);
  assert.deepEqual(pins('over b,e: Short'), []);
});

test("Pele's layout stays where a limit on the height would make ours smaller", () => {
  const source = readSample('sequence-ten-participants');
  assert.equal(laidOut(source, { width: PHONE, height: () => 80 }).svg, laidOut(source, { width: 0 }).svg);
});

test('the layout imports none of the code for graphs', () => {
  const files = new Set([new URL('../../dist/esm/engines/column/sequence/index.js', import.meta.url).href]);
  for (const file of files) {
    for (const [, path] of readFileSync(new URL(file), 'utf8').matchAll(/from ["'](\.[^"']+)["']/g))
      files.add(new URL(path, file).href);
  }
  assert.ok(files.size > 10);
  assert.deepEqual(
    [...files].filter((file) => /column\/(graph|charts|other-types)/.test(file)),
    [],
  );
});
