import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readHeader } from '../../dist/esm/engines/header.js';
import { commonText } from '../../dist/esm/engines/mend/common-text.js';
import { pageContext } from '../../dist/esm/shared/context.js';
import { ALL_MENDS } from '../../dist/esm/engines/mend/all.js';
import { graphOf } from '../model/draw.js';
import { parsePath } from '../../dist/esm/engines/markup/path.js';
import { byClass, byName } from '../../dist/esm/engines/markup/query.js';
import { parseMarkup } from '../../dist/esm/engines/markup/tree.js';
import { render } from '../../dist/esm/node/index.js';
import { auto, labelsOf } from '../engines/pele.js';
import { linesOf } from '../node/support.js';
import { flow, LEFT_ALONE, LOST_BY_BOTH, LOST_BY_PELE } from './cases.js';

const CASES = [...LOST_BY_PELE, ...LOST_BY_BOTH, ...LEFT_ALONE];
const unbroken = (text) => text.replace(/[\s|]/g, '');
const treeOf = async (source) => parseMarkup((await auto(source)).svg);
const warningsOf = async (source, options) =>
  (await render(source, options)).warnings.map(({ code, line }) => [code, line]);

test('a label is drawn as it was written, with no warning', async () => {
  for (const [source, ...expected] of CASES) {
    const { svg, engine, warnings } = await auto(source);
    assert.deepEqual([engine, warnings], ['pele', []], source);
    // Pele may wrap a long label at a space.
    const labels = labelsOf(svg).flatMap((label) => [label, label.replaceAll('|', ' ')]);
    for (const label of expected) assert.ok(labels.includes(label), `${source} shows ${labelsOf(svg)}`);
    assert.equal((await auto(source, { mends: ALL_MENDS })).svg, svg, `a hint misses ${source}`);
  }
});

test('text art has the same labels', async () => {
  for (const [source, ...expected] of CASES.filter(([source]) =>
    /^(flow|seq|state|class|er|block)/.test(source),
  )) {
    const { data } = await render(source, { format: 'txt', width: 2000 });
    for (const word of expected.flatMap((label) => label.split(/[ |]/)))
      assert.ok(unbroken(data).includes(word), `${source} lacks ${word} in\n${data}`);
    assert.doesNotMatch(data, /&#|ﬂ°|\u200b/, source);
  }
});

test('the outline has the same labels', async () => {
  for (const [source, ...expected] of CASES.filter(([source]) =>
    /^(flow|seq|state|class|er|block|mind)/.test(source),
  )) {
    const { nodes, edges, asides = [] } = await graphOf(source);
    const said = [...nodes, ...edges, ...asides]
      .flatMap(({ label, details = [] }) => [label, ...details])
      .join('\n');
    for (const label of expected)
      assert.ok(said.includes(label.replaceAll('|', ' ')) || said.includes(label), `${source} has ${said}`);
  }
});

test('Mermaid 13 too reads a label in @{ } as Markdown', async () => {
  const { data } = await render(flow('a@{ label: "**Pay** now" } --> b@{ label: "2 * 3 * a_b_c" }'), {
    engine: 'mermaid',
    source: false,
  });
  assert.deepEqual(linesOf(data), ['Pay now', '2 * 3 * a_b_c']);
});

test('any words in a message or in a quoted label are drawn whole', async () => {
  const pieces = [
    'style',
    'a',
    'C#',
    '#7',
    'text-align:',
    'left,',
    'font-size:2em',
    '@x',
    'R&D',
    '(y)',
    'D:\\new',
  ];
  const words = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 })
    .map((each) => each.join(' '));
  const holders = fc.constantFrom(
    (text) => `sequenceDiagram\nx->>y: ${text}`,
    (text) => flow(`x["go; ${text}"] --> y`).replace('go; ', text.startsWith('style') ? 'go;' : ''),
  );
  const isWhole = async (text, holder) =>
    labelsOf((await auto(holder(text))).svg).some(
      (label) => unbroken(label).replace('go;', '') === unbroken(text),
    );
  await fc.assert(fc.asyncProperty(words, holders, isWhole), { seed: 23, numRuns: 300 });
});

test("a colon in a task's name moves no task", async () => {
  const { model } = await auto(
    'gantt\nPlan :a, 2030-03-04, 5d\nStep 2: build :b, after a, 5d\nShip: v1, at 09:30 :after b, 1d',
  );
  assert.deepEqual(
    model.tasks.map(({ startTime }) => startTime.getDate()),
    [4, 9, 14],
  );
});

test("the labels of a node's loops lie apart, and inside the drawing", async () => {
  const loops = (line, labels) => labels.map(line).join('\n');
  for (const labels of [
    ['left', 'right'],
    ['x', 'two words', 'one<br>more', 'i'],
  ]) {
    for (const source of [
      `classDiagram\n${loops((label) => `Node --> Node : ${label}`, labels)}`,
      `classDiagram\ndirection LR\n${loops((label) => `Node --> Node : ${label}`, labels)}`,
      `stateDiagram-v2\n${loops((label) => `a --> a : ${label}`, labels)}`,
      ...['TB', 'BT', 'LR', 'RL'].map(
        (way) => `flowchart ${way}\n${loops((label) => `a[Cart] -->|${label}| a`, labels)}\na --> b`,
      ),
    ]) {
      const tree = await treeOf(source);
      const boxes = byClass(tree, 'edge-label').map((label) => {
        const { x, y, width, height } = byName(label, 'rect')[0].attributes;
        return { left: +x, top: +y, right: +x + +width - 0.5, bottom: +y + +height - 0.5 };
      });
      assert.equal(boxes.length, labels.length);
      boxes.forEach((a, i) => {
        assert.ok(
          a.top >= 0 && a.right <= tree.attributes.width && a.bottom <= tree.attributes.height,
          source,
        );
        for (const b of boxes.slice(i + 1))
          assert.ok(a.right < b.left || b.right < a.left || a.bottom < b.top || b.bottom < a.top, source);
      });
    }
  }
});

test('so do those of loops in other types, and the cardinalities of loops', async () => {
  const counted = 'Node "1" --> "0..1" Node : left\nNode "1" --> "*" Node : right\nNode --> Leaf';
  for (const [source, part] of [
    ['requirementDiagram\nelement a {\n}\na - contains -> a\na - refines -> a', 'edge-label'],
    ['block\na b\na -- "left" --> a\na -- "right" --> a', 'edge-label'],
    [flow('subgraph g\na\nend\ng -->|left| g\ng -->|right| g'), 'edge-label'],
    [`classDiagram\n${counted}`, 'cardinality'],
    [`classDiagram\ndirection LR\n${counted}`, 'cardinality'],
  ]) {
    const tree = await treeOf(source);
    const places = byClass(tree, part).map((label) => byName(label, 'text')[0].attributes);
    assert.ok(places.length > 1);
    places.forEach(({ x, y }, i) => {
      assert.ok(+x + 10 < tree.attributes.width && y > 10 && +y < tree.attributes.height, source);
      for (const other of places.slice(i + 1))
        assert.ok(
          Math.abs(other.y - y) > 13 || (part === 'cardinality' && Math.abs(other.x - x) > 13),
          source,
        );
    });
  }
});

test('a subgraph is painted after those that hold it, wherever it is declared', async () => {
  const source = flow('subgraph A\nB --> x\nend\nsubgraph B\nC\nend\nsubgraph C\ny\nend');
  assert.deepEqual(
    byClass(await treeOf(source), 'cluster').map(({ attributes }) => attributes['data-id']),
    ['A', 'B', 'C'],
  );
});

test("the backslashes of maths are no path's", () => {
  const source = flow('a["$$x\\times\\nu$$"]');
  assert.equal(commonText(readHeader(source), { context: pageContext(), mends: ALL_MENDS }), source);
});

test('the slices of a pie make a whole circle, however small they are', async () => {
  const small = (count) => Array.from({ length: count }, (_, i) => `"s${i}": 0.8`).join('\n');
  for (const [source, count] of [
    [`pie\n"big": 96\n${small(5)}`, 6],
    [`%%{init: {"pie": {"donutHole": 0.5}}}%%\npie\n${small(2)}\n"big": 96\n"none": 0`, 3],
    [`pie\n${small(120)}`, 120],
  ]) {
    const arcs = byClass(await treeOf(source), 'slice').map(({ attributes }) => {
      const commands = parsePath(attributes.d);
      const arc = commands.findIndex(({ letter }) => letter === 'A');
      return [arc - 1, arc].map((i) => commands[i].numbers.slice(-2));
    });
    assert.equal(arcs.length, count);
    arcs.forEach(([, [x, y]], i) => {
      const [[nextX, nextY]] = arcs[(i + 1) % count];
      assert.ok(Math.hypot(x - nextX, y - nextY) < 0.05, `a gap after slice ${i} of ${count}`);
    });
  }
});

test('a right-to-left label has one text for each line', async () => {
  const [label] = byClass(await treeOf(flow('a["<b>אחת</b> ?<br>API שתיים"]')), 'label');
  assert.deepEqual(
    byName(label, 'text').map(({ attributes }) => [attributes.direction, attributes.x]),
    Array(2).fill(['rtl', '0']),
  );
});

test('what is lost and has no one reading gets a warning with its line', async () => {
  for (const [source, ...expected] of [
    [flow('a --> b[Save]\nc --> b[Drop]'), ['relabelled', 3]],
    [flow('a("Save") --> b\n\nb --> a{{Save}}\nc[Pay] --> c[Pay now]')],
    [flow('cart[Cart] --> pay\nstyle Cart fill:red\nstyle cart fill:red'), ['strayStyle', 3]],
    [flow('a --> b\nstyle a,b fill:red'), ['strayStyle', 3]],
    [flow('subgraph Shop\na-1\nend\nstyle Shop fill:red\nstyle a-1 fill:red')],
    [flow('a@{ label: "Save" } --> b\na@{ shape: circle }\na[Drop]'), ['relabelled', 4]],
    [flow('a["f(x) one"]\na["f(x) two"]'), ['relabelled', 3]],
    ['block\na["Save"] b\na["Drop"] --> b', ['relabelled', 3]],
    ['classDiagram\nclass a["Save"]\nclass a["Drop"]\na : f(x)\na : f(y)', ['relabelled', 3]],
    ['erDiagram\na["Save"]\na["Drop"]', ['relabelled', 3]],
    ['sequenceDiagram\nparticipant a as Save\nactor a as Drop', ['relabelled', 3]],
    [
      'mindmap\n  Tools\n    Arrays [fixed]\n    CI/CD(GitHub)\n    id [x]',
      ['wordsAsId', 3],
      ['wordsAsId', 4],
    ],
    ['mindmap\n  Tools\n    My topic((Circle))', ['wordsAsId', 3]],
  ]) {
    for (const engine of ['pele', 'mermaid']) {
      const warnings = (await warningsOf(source, { engine })).filter(([code]) => !code.startsWith('mermaid'));
      assert.deepEqual(warnings, expected, `${engine}: ${source}`);
    }
  }
});

test('a warning names the line of its cause, and not a number in its text', async () => {
  for (const [source, line] of [
    [flow('a --> b\nc@{ img: "assembly line 42.png" }'), 3],
    [flow('%% padding: 1\na["padding"]\nstyle a padding:9px'), 4],
    [flow('a\nb@{\n  label: x\n  shpe: circle\n}'), 5],
    [`---\nconfig:\n  flowchart:\n    nodeSpaceing: 9\n---\n${flow('a')}`, 4],
    [`\n\n${flow('a\nb["x<hr>y"]')}`, 5],
    ['gantt\nA :2030-03-04, 1d\nB :2030-03-04, 3 days', 3],
  ]) {
    const lines = (await warningsOf(source, { engine: 'pele' })).map(([, line]) => line);
    assert.deepEqual(lines, [line], source);
  }
});
