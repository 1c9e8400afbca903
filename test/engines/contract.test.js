/** The contract with Pele. After an upgrade, it tells what broke and which mends can go. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readHeader } from '../../dist/esm/engines/header.js';
import { loadMends } from '../../dist/esm/engines/loading/mends.js';
import { byName, textIn } from '../../dist/esm/engines/markup/query.js';
import { parseMarkup, serialize } from '../../dist/esm/engines/markup/tree.js';
import { ALL_MENDS } from '../../dist/esm/engines/mend/all.js';
import { drawStatic } from '../../dist/esm/engines/pele/static.js';
import { render } from '../../dist/esm/node/index.js';
import { pageContext } from '../../dist/esm/shared/context.js';
import { readDiagrams } from '../corpus/read.js';
import { ASSUMPTIONS, DIAGRAMS, PELE_TYPES } from './assumptions.js';
import { auto, labelsOf } from './pele.js';
import { UPGRADES } from './upgrades.js';

const flow = (lines) => `flowchart LR\n${lines}`;

/** For each mend, a diagram that needs it. */
const NEEDS = {
  settings: '%%{init: {"flowchart": {"nodeSpacing": 99}}}%%\nstateDiagram\na --> b\na --> c',
  'options in @{ }': flow('a@{ shape: bpmn-start }'),
  'tags in labels': flow('a["List<Table>"]'),
  styles: flow('a --> b\nstyle a display:none'),
  'styles for no node': flow('a\nstyle b fill:red'),
  'arrowheads of thick lines': flow('a --> b\nlinkStyle 0 stroke-width:6px'),
  'the halos of titles':
    'flowchart TB\na --> b & c\nsubgraph g [A long title over both]\nb\nc\nend\nstyle g fill:#123',
  'numeric entities': flow('a["x&#91;0&#93;"]'),
  'numeric entities that only a browser reads': flow('a["1990#150;1995 &#40x&#41"]'),
  'entities without a semicolon': flow('a["R&ampD"]'),
  'Windows paths': flow('a["C:\\notes"]'),
  'Markdown in labels': 'stateDiagram\na : user\\_id',
  'entities in ids': flow('subgraph "R#amp;D"\na\nend'),
  'a colour in a label': flow('a["paint it #f00; then dry"]'),
  'a ; in text': 'stateDiagram\na --> b : stop; wait',
  'the word "direction" in a label': flow('a[Set direction TB] --> b'),
  'the word "style" in a label': flow('a["style:#35;1"]'),
  'a # in text': 'sequenceDiagram\na->>b: ticket #42',
  'brackets in a topic': 'mindmap\n  Model checking (UPPAAL)',
  'an @ in a label': flow('a[@State]'),
  "bars around a link's text": flow('a -- |yes| --> b'),
  'nodes with two labels': flow('a[Save] --> a[Drop]'),
  themes: `%%{init: {"theme": "forest"}}%%\n${flow('a')}`,
  'generic types': 'classDiagram\nA : +Map~String, List~Item~~ index',
  'edges of a state with a note': 'stateDiagram\na --> b\nb --> a\nnote right of a : idle',
  'labels of self-loops': flow('a -->|left| a\na -->|right| a'),
  'the order of nested subgraphs': flow('subgraph Outer\nInner --> b\nend\nsubgraph Inner\na\nend'),
  "colons in the names of a journey's tasks": 'journey\nStep 2: build: 5: Me',
  'colons in the names of tasks': 'gantt\nStep 2: build :b, 2030-03-04, 5d',
  'gantt dates': 'gantt\ndateFormat YYYY-MM-DD HH:mm ZZ\nPaint :2030-03-04 09:00 +0545, 8h',
  'excluded days': 'gantt\nexcludes weekends\nPaint :2030-03-04, 9d',
  'small slices': 'pie\n"a": 99.5\n"b": 0.5',
  'pie colours': `pie\n${[...'abcdefghi'].map((name) => `"${name}": 1`).join('\n')}`,
  'unspaced words': 'kanban\n a[x]\n  b[ระบบตรวจสอบสินค้าคงเหลือในคลังก่อนยืนยันคำสั่งซื้อ]',
  'right-to-left labels': flow('a["אחת<br>שתיים"]'),
};

const outcome = (source, mends) =>
  auto(source, { mends }).then(
    ({ svg, warnings, model }) => ({ svg, warnings, model }),
    ({ message }) => ({ error: message }),
  );

for (const [name, check] of Object.entries(ASSUMPTIONS)) test(`Pele: ${name}`, check);

for (const mend of ALL_MENDS) {
  test(`the mend for ${mend.name} still changes something`, async () => {
    const source = NEEDS[mend.name];
    assert.ok(source, 'NEEDS has no diagram for it');
    assert.ok((await loadMends(source, readHeader(source).type, {})).includes(mend), 'no hint loads it');
    const mended = await outcome(source, ALL_MENDS);
    assert.equal(mended.error, undefined);
    const without = await outcome(
      source,
      ALL_MENDS.filter((other) => other !== mend),
    );
    assert.notDeepEqual(without, mended, 'Pele no longer needs it, so it can go');
  });
}

test('styles fetch their mends whenever one of those changes something, and plain styles do not', async () => {
  const fetches = async (source) =>
    (await loadMends(source, readHeader(source).type, {})).some(({ name }) => name === 'styles');
  const shapes = 'a["x (y)"] -- why --> b{{c}} e1@--> d\n%% z\n';
  for (const [statement, isNeeded] of [
    ['style a fill:#fff,stroke:#333,stroke-width:4px,color:red,font-size:14px', false],
    ['style d opacity:0.5;style b stroke-dasharray: 5 5', false],
    ['linkStyle 0 stroke-width:2px', false],
    ['linkStyle 0 stroke-width: 2.6px', true],
    ['linkStyle default stroke-width:10', true],
    ['classDef wide stroke-width:5px\nclass e1 wide', true],
    ['classDef big fill:red,font-size:2em\nclass a big', true],
    ['style a fill:red,padding:4px', true],
    ...['x', 'y', 'why', 'c', 'z', 'fill'].map((id) => [`style a fill:red;style ${id} fill:red`, true]),
  ]) {
    const source = flow((statement.includes('e1') ? shapes : shapes.replace('e1@', '')) + statement);
    assert.equal(await fetches(source), isNeeded, statement);
    assert.deepEqual(await outcome(source), await outcome(source, ALL_MENDS), statement);
  }
});

const fails = (check) => {
  try {
    return (check(), false);
  } catch {
    return true;
  }
};

/** The letters and digits that a drawing shows, in any order and on any lines. */
const lettersIn = (svg) => new Set(byName(parseMarkup(svg), 'text').map(textIn).join('').match(/\p{L}/gu));

for (const [name, { change, breaks }] of Object.entries(UPGRADES)) {
  test(`with ${name}, the contract fails by name and diagrams are still drawn`, async (t) => {
    const sources = [
      ...Object.values(NEEDS),
      ...Object.values(DIAGRAMS).slice(1),
      ...readDiagrams()
        .filter((_, i) => i % 8 === 0)
        .map(({ source }) => source),
    ];
    const context = { ...pageContext(), warn() {} };
    const onPhone = (source) =>
      serialize(drawStatic(readHeader(source), { width: 358, idPrefix: 'a' }, context).tree);
    const before = sources.map(onPhone);
    for (const type of PELE_TYPES) {
      const original = type.render;
      t.mock.method(type, 'render', (...args) => {
        const drawn = original(...args);
        return { ...drawn, svg: change(drawn.svg) };
      });
    }

    assert.ok(fails(ASSUMPTIONS[breaks]), breaks);
    sources.forEach((source, i) => {
      const letters = lettersIn(onPhone(source));
      // A narrow layout may show other ticks on a time axis.
      if (!source.includes('gantt'))
        assert.deepEqual(
          [...lettersIn(before[i])].filter((letter) => !letters.has(letter)),
          [],
          source,
        );
    });
    assert.match((await render(NEEDS.themes + '\nstyle a fill:#123')).data, />a</);
  });
}

test('a mend that throws or breaks the text costs one warning, and the other mends still apply', async () => {
  const fail = () => assert.fail('out of order');
  const steps = ['ownTheme', 'gaps', 'common', 'text', 'config', 'model', 'markup', 'finish'];
  const halfDone = (svg) => ((svg.children = []), fail());
  for (const broken of [
    ...steps.map((step) => ({ [step]: fail })),
    { markup: halfDone },
    { text: (text) => `${text} ]` },
  ]) {
    const warnings = [];
    const context = { ...pageContext(), warn: ({ code, values }) => warnings.push([code, values.mend]) };
    const mends = [{ name: 'broken', ...broken }, ...ALL_MENDS];
    const { svg } = await auto(flow('a["R&ampD"] --> b'), { mends, context });
    assert.deepEqual(
      [labelsOf(svg), warnings],
      [['R&D', 'b'], [['mendFailed', 'broken']]],
      Object.keys(broken)[0],
    );
  }
});
