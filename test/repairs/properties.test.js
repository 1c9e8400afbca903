import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseStatic } from '../../dist/esm/engines/pele/static.js';
import { runs } from '../properties/support.js';
import { drawn, parses, repaired } from './support.js';

// prettier-ignore
const WORDS = [
  'pay', 'end', 'größe', '支付', 'f(x)', 'close()', '(EU)', 'ids[0]', '[new]', '{id}', '/api/cart', 'a|b',
  'x->y', '-->', '&', '50%', 'a;b', 'key:', '@home', '<br>', 'x>1',
];
const LONE = ['1)', ':-)', '(a, b]', '(', ']', '}'];
// prettier-ignore
const SHAPES = ['[ ]', '( )', '{ }', '([ ])', '[( )]', '[[ ]]', '(( ))', '{{ }}', '> ]', '[/ /]'].map((pair) => pair.split(' '));

// A bracket or a slash at a label's edge joins the shape's own, and then spells another shape beyond any doubt.
const label = fc
  .array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...WORDS), weight: 12 },
      { arbitrary: fc.constantFrom(...LONE), weight: 1 },
    ),
    { minLength: 1, maxLength: 3 },
  )
  .map((words) => words.join(' '))
  .filter((text) => !/^[[({/].*[\])}/]$/.test(text));
const node = fc.record({ shape: fc.constantFrom(...SHAPES), text: label });
const statement = fc.tuple(node, fc.constantFrom('-->', '-.->', '==>', '---'), fc.option(label), node);

/** Diagrams as functions of how a label is written. */
const flowchart = fc
  .tuple(label, fc.array(statement, { minLength: 1, maxLength: 3 }))
  .map(([title, statements]) => (spell) => {
    const write = (id, { shape: [opener, closer], text }) => id + opener + spell(text) + closer;
    const lines = statements.map(
      ([from, link, text, to], i) =>
        `${write(`a${i}`, from)} ${link}${text ? `|${spell(text)}|` : ''} ${write(`b${i}`, to)}`,
    );
    return ['flowchart LR', `subgraph s[${spell(title)}]`, 'c', 'end', ...lines].join('\n');
  });
const others = fc
  .tuple(
    fc.constantFrom(
      (text) => `mindmap\n root\n  a[${text}]`,
      (text) => `kanban\n todo\n  a[${text}]`,
      (text) => `pie\n${text} : 4`,
      (text) => `erDiagram\nA ||--o{ B : ${text}`,
      (text) => `classDiagram\nclass A[${text}]`,
      (text) => `block\na[${text}] b`,
    ),
    label,
  )
  .map(
    ([around, text]) =>
      (spell) =>
        around(spell(text)),
  );

test('a sound diagram whose labels lose their quotes is drawn as before or refused', () => {
  const outcomes = { repaired: 0, refused: 0 };
  const property = fc.property(
    fc.oneof({ arbitrary: flowchart, weight: 3 }, { arbitrary: others, weight: 1 }),
    (write) => {
      const [sound, bare] = [write((text) => `"${text}"`), write((text) => text)];
      // Text that still parses is never touched.
      if (!parses(sound) || parses(bare)) return;
      const { error } = repaired(bare);
      outcomes[error ? 'refused' : 'repaired']++;
      if (!error) assert.deepEqual(drawn(bare), drawn(sound), bare);
    },
  );
  fc.assert(property, runs(300));
  assert.ok(outcomes.repaired > outcomes.refused, JSON.stringify(outcomes));
});

/** The caps that docs/repairs.md states. */
const [MAX_REPAIRS, MAX_PARSES] = [1000, 100];

/** What the repairs of a text hand to the parser. */
function workOf(source) {
  const work = { wholeParses: 0, characters: 0 };
  const parse = (text, context) => {
    work.characters += text.length;
    if (text.length > source.length / 2) work.wholeParses++;
    parseStatic(text, context);
  };
  return Object.assign(work, repaired(source, { parse }));
}

const FAULTS = {
  'flowchart LR': [
    (i) => `a${i}[f(${i})]`,
    (i) => `a${i} -> b : pays`,
    (i) => `"Step ${i}" --> end`,
    (i) => `a${i} <-- b`,
  ],
  sequenceDiagram: [
    (i) => `a->>b: lock ${i}; write`,
    (i) => `Loop->>b: ${i}`,
    (i) => `Note over a: ${i}\nmore`,
  ],
  'mindmap\n root': [(i) => `  O(${i}) at best`],
  classDiagram: [(i) => `class A${i} {\n+size: Int { get }\n}`],
};
const textOf = (keyword, faults, count) =>
  [keyword, ...Array.from({ length: count }, (_, i) => faults[i % faults.length](i + 1000))].join('\n');

test('the work of repairs grows in line with the number of faults', () => {
  const mixes = Object.entries(FAULTS).map(([keyword, faults]) =>
    fc.tuple(fc.constant(keyword), fc.shuffledSubarray(faults, { minLength: 1 })),
  );
  const property = fc.property(fc.oneof(...mixes), ([keyword, faults]) => {
    const [few, many] = [24, 192].map((count) => workOf(textOf(keyword, faults, count)));
    assert.deepEqual([few.error, many.error], [undefined, undefined]);
    assert.ok(
      many.wholeParses <= few.wholeParses,
      `${few.wholeParses} whole parses, then ${many.wholeParses}`,
    );
    assert.ok(many.characters <= few.characters * 9, `${few.characters} characters, then ${many.characters}`);
  });
  fc.assert(property, runs(10));
});

test('the number of repairs has a cap', () => {
  const withFaults = (count) => workOf(textOf('flowchart LR', [(i) => `a${i}[f(x)]`], count));
  assert.equal(withFaults(MAX_REPAIRS).warnings.length, MAX_REPAIRS);
  assert.match(withFaults(MAX_REPAIRS + 1).error.message, /too many mistakes/);
});

test('the number of whole parses has a cap', () => {
  // A label of several lines cannot be parsed alone, so each fault after one costs a whole parse.
  const { error, wholeParses } = workOf(textOf('flowchart LR', [(i) => `a${i}[f(x)]\nb["one\ntwo"]`], 300));
  assert.match(error.message, /too many mistakes/);
  assert.ok(wholeParses <= MAX_PARSES + 5, `${wholeParses} whole parses`);
});

test('while a text streams, each line is drawn as it will be at the end', () => {
  for (const source of [
    'flowchart LR\na[Cache (Redis)] -> b{ok(x)?}\nb -->|pay(card)| endpoint[Done (1)]\nb --> c',
    'sequenceDiagram\na->>b: Lock; write\nNote over a: one\ntwo\nb->>a: ok\na->>b: bye',
  ]) {
    const whole = repaired(source).text.split('\n');
    for (let end = 1; end <= source.length; end++) {
      const arrived = source.slice(0, end).trimEnd();
      const { text, warnings } = repaired(arrived, { partial: true });
      assert.deepEqual(warnings, []);
      if (!text) continue;
      const lines = text.split('\n');
      const last = lines.pop();
      assert.deepEqual(lines, whole.slice(0, lines.length), arrived);
      assert.ok(last === arrived.split('\n').at(-1) || whole[lines.length].startsWith(last), arrived);
    }
  }
});
