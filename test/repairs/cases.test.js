import assert from 'node:assert/strict';
import { test } from 'node:test';
import { REFUSED, REPAIRED } from './cases.js';
import { repaired } from './support.js';

const statementsOf = (text) => text?.trim().replace(/\s*\n\s*/g, '\n');

for (const { source, standard } of REPAIRED) {
  test(`${JSON.stringify(source)} is repaired`, () => {
    const { text, warnings, error } = repaired(source);
    assert.equal(statementsOf(text) ?? error.message, statementsOf(standard));
    assert.ok(warnings.some(({ code }) => code.startsWith('syntax')));
    assert.deepEqual(repaired(standard), { text: standard, warnings: [] });
  });
}

for (const { source, message, line } of REFUSED) {
  test(`${JSON.stringify(source)} is refused with its cause`, () => {
    const { error, text, warnings } = repaired(source);
    assert.match(error?.message ?? text, message);
    assert.deepEqual([error.code, error.line, warnings], ['syntax', line, []]);
  });
}

test('an invented type stays an error', () => {
  const { error } = repaired('barChart\n"Tea": 40%');
  assert.deepEqual([error.code, error.line], ['unsupported', 1]);
  assert.match(error.message, /“barChart” is not a Mermaid diagram type/);
});

test('text above the type is named as the cause', () => {
  assert.match(repaired('Here it is:\ngraph TD\na --> b').error.message, /diagram starts at “graph TD”/);
});

test('comments alone are named as such, unless one has swallowed a diagram', () => {
  for (const source of ['%% just a note', '%% a graph of the shop', '%% one\n\n%% two'])
    assert.match(repaired(source).error.message, /only comments/);
  assert.equal(repaired('%% the shop flowchart LR a --> b').error.code, 'damaged');
});

test("each repair has one warning, with the author's line and the standard spelling", () => {
  const { warnings } = repaired('\n\nFlowchart LR\n  a[f(x)] --> b\n  b --> c\n  c -> end\n  d[g(y)]');
  assert.deepEqual(
    warnings.map(({ code, line, values }) => [code, line, values.standard]),
    [
      ['keywordCase', 3, 'flowchart LR'],
      ['syntaxLabel', 4, 'a["f(x)"] --> b'],
      ['syntaxArrow', 6, 'c --> end'],
      ['syntaxName', 6, 'c --> end_["end"]'],
      ['syntaxLabel', 7, 'd["g(y)"]'],
    ],
  );
  assert.match(warnings[1].message, /`a\[f\(x\)\] --> b` was read as `a\["f\(x\)"\] --> b`/);
});

test("a flowchart's title goes into front matter", () => {
  assert.equal(
    repaired('graph TD\ntitle Our shop\na[f(x)]').text,
    '---\ntitle: "Our shop"\n---\ngraph TD\n\na["f(x)"]',
  );
});

test('statements after the keyword are repaired too', () => {
  assert.equal(repaired('graph TD; a[f(x)] --> b; b -> c').text, 'graph TD; a["f(x)"] --> b; b --> c');
});
