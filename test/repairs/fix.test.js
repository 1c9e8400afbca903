import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isSyntaxRepair } from '../../dist/esm/source/repair/report.js';
import { REFUSED, REPAIRED } from './cases.js';
import { drawn, fixed, repaired } from './support.js';

test('a fixed text needs no repair, and is drawn as the repaired one was', async () => {
  for (const { source } of REPAIRED) {
    const { text } = await fixed(source);
    assert.deepEqual(repaired(text).warnings, [], source);
    assert.equal(await fixed(text), undefined, source);
    assert.deepEqual(drawn(text), drawn(source), source);
  }
});

test('a text that is sound, or cannot be repaired whole, is not fixed', async () => {
  for (const source of [...REPAIRED.map(({ standard }) => standard), ...REFUSED.map(({ source }) => source)])
    assert.equal(await fixed(source), undefined, source);
});

test('no other byte changes', async () => {
  const around = (label, note) =>
    `\ufeff\r\n\t flowchart LR  \r\n\t   ${label}\t\r\n\r\n\t %% caf\u00e9\u00a0\n\t   ${note} \r\n\t b --> c`;
  const { text, warnings } = await fixed(around('a[f(x)]', 'b -> a'), { firstLine: 10 });
  assert.equal(text, around('a["f(x)"]', 'b --> a'));
  assert.deepEqual(
    warnings.map(({ line }) => line),
    [12, 15],
  );
});

test('lines that are added or removed take the indentation and line ending of their own', async () => {
  const { text } = await fixed(
    '  sequenceDiagram\r\n    Loop->>b: x\r\n    note left of b\r\n    y\r\n    end note\r\n',
  );
  assert.equal(
    text,
    '  sequenceDiagram\r\n    participant Loop_ as Loop\r\n    Loop_->>b: x\r\n    note left of b: y\r\n',
  );
});

test('text that Mermaid would lose in silence gets its standard spelling', async () => {
  for (const [written, standard] of [
    ['sequenceDiagram\n  a->>b: Close #42 today', 'sequenceDiagram\n  a->>b: Close #35;42 today'],
    ['gantt\n  Step 2: build :b, 2030-01-07, 5d', 'gantt\n  Step 2#58; build :b, 2030-01-07, 5d'],
    ['mindmap\n  Tools\n    Build tools (Make)', 'mindmap\n  Tools\n    Build tools #40;Make#41;'],
  ]) {
    const { text, warnings } = await fixed(written);
    assert.equal(text, standard);
    assert.deepEqual(
      warnings.map((warning) => [warning.line, isSyntaxRepair(warning)]),
      [[written.split('\n').length, false]],
    );
    assert.equal(await fixed(text), undefined);
  }
});
