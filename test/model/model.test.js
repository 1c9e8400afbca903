import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readHeader } from '../../dist/esm/engines/header.js';
import { readDiagram } from '../../dist/esm/engines/model/index.js';
import { ALL_MENDS } from '../../dist/esm/engines/mend/all.js';
import { entity } from '../../dist/esm/engines/pele/entities.js';
import { peleMarkup } from '../../dist/esm/engines/pele/markup.js';
import { settings } from '../../dist/esm/shared/settings.js';
import { parseColor } from '../../dist/esm/shared/css-color.js';
import { readDiagrams } from '../corpus/read.js';
import { graphOf } from './draw.js';

const pick = (list, ...keys) => list.map((item) => keys.map((key) => item[key]));

/** The model as the narrow layouts get it, before any picture has had a say. The type must have been drawn once. */
function read(source) {
  const header = readHeader(source);
  const tools = { entity, mends: ALL_MENDS, context: { settings, parseColor, warn() {} } };
  return readDiagram(peleMarkup(header, tools).model, header.config);
}

test('in every sample, each part of the model is found in the picture and reads the same', async () => {
  const letters = ({ id, label }) => `${id}: ${label.replace(/\s/g, '')}`;
  const inView = (parts) =>
    parts
      .filter(({ hidden, line, label }) => !hidden && line !== 'invisible' && !label.includes('$$'))
      .map(letters)
      .sort();
  const types = new Set();
  for (const { name, source } of readDiagrams()) {
    const graph = await graphOf(source);
    const model = read(source);
    if (!model.nodes.length) continue;
    types.add(model.type);
    assert.deepEqual(inView(graph.nodes), inView(model.nodes), name);
    assert.deepEqual(inView(graph.edges), inView(model.edges), name);
  }
  assert.deepEqual([...types].sort(), ['block', 'class', 'er', 'flowchart', 'mindmap', 'sequence', 'state']);
});

test('a flowchart has its shapes, lines, marks, groups, links and line breaks', async () => {
  const graph = await graphOf(`flowchart RL
    a(["One<br>two"]) -. "x &amp; y" .-> b{"\`**Bold** text\`"}
    subgraph g [Store]
      direction TB
      c[(Disk)]
    end
    b o==o c
    a ~~~ c
    click a href "https://example.com/" "Tip" _blank`);
  assert.equal(graph.direction, 'RL');
  assert.deepEqual(pick(graph.nodes, 'id', 'shape', 'lines', 'parent', 'direction'), [
    ['a', 'rounded', ['One', 'two'], undefined, undefined],
    ['b', 'diamond', ['Bold text'], undefined, undefined],
    ['g', 'box', ['Store'], undefined, 'TB'],
    ['c', 'cylinder', ['Disk'], 'g', undefined],
  ]);
  assert.deepEqual(pick(graph.nodes, 'tooltip', 'links')[0], [
    'Tip',
    [{ href: 'https://example.com/', target: '_blank' }],
  ]);
  assert.deepEqual(pick(graph.edges, 'line', 'marks', 'label'), [
    ['dotted', [undefined, 'arrow'], 'x & y'],
    ['thick', ['circle', 'circle'], ''],
  ]);
  assert.deepEqual(pick(graph.layoutEdges, 'line').flat(), ['dotted', 'thick', 'invisible']);
});

test('a relation points by its meaning, and keeps each mark and count at its own end', async () => {
  const classes = await graphOf('classDiagram\nA "1" <|-- "2" B\nC --* D\nA : +size int$');
  assert.deepEqual(pick(classes.edges, 'from', 'to', 'kind', 'marks', 'counts', 'reversed'), [
    ['B', 'A', 'inherits', [undefined, 'triangle'], ['2', '1'], true],
    ['D', 'C', 'contains', ['diamond', undefined], ['', ''], true],
  ]);
  assert.deepEqual(classes.nodes[0].sections[0], [{ cells: ['+size int'], classifier: '$' }]);
  const entities = await graphOf('erDiagram\nA ||..o{ B : has\nA {\nint id PK "key"\n}');
  assert.deepEqual(pick(entities.edges, 'line', 'marks', 'counts'), [
    ['dotted', ['one', 'zero-or-more'], ['1', '0..*']],
  ]);
  assert.deepEqual(entities.nodes[0].details, ['int id PK key']);
});

test('a state knows its composite state and its concurrent region', async () => {
  const { nodes, regions } = await graphOf('stateDiagram-v2\nstate On {\na\n--\nb\n}\nnote left of b : Hint');
  const regionOf = ({ region }) => regions.findIndex(({ id }) => id === region);
  assert.deepEqual(
    nodes.map((node) => [node.label, node.parent, regionOf(node)]),
    [
      ['On', undefined, -1],
      ['a', 'On', 0],
      ['b', 'On', 1],
      ['Hint', 'On', 1],
    ],
  );
});

test('a sequence diagram tells its events in order', async () => {
  const { nodes, edges, sequence } = await graphOf(`sequenceDiagram
    box Shop
      actor a
    end
    participant b@{ "type": "queue" }
    a-)+b: ask
    autonumber
    rect rgb(0, 0, 0)
      alt yes
        create participant c
        Note left of b: first
        b--xc: make
      else no
        destroy c
        c()<<->>a: end
      end
    end
    deactivate b`);
  assert.deepEqual(pick(nodes, 'id', 'shape'), [
    ['a', 'actor'],
    ['b', 'queue'],
    ['c', 'box'],
  ]);
  assert.deepEqual(pick(sequence.boxes, 'label', 'members'), [['Shop', ['a']]]);
  assert.equal(
    sequence.events.map(({ kind, frame, word, side }) => frame ?? word ?? side ?? kind).join(' '),
    'message activate shade alt left message else message close close deactivate',
  );
  const messages = sequence.events.filter(({ kind }) => kind === 'message');
  assert.deepEqual(pick(messages, 'creates', 'destroys', 'central'), [
    [false, [], [false, false]],
    [true, [], [false, false]],
    [false, ['c'], [true, false]],
  ]);
  assert.deepEqual(pick(edges, 'number', 'line', 'marks'), [
    [undefined, 'solid', [undefined, 'open-arrow']],
    [2, 'dotted', [undefined, 'cross']],
    [3, 'solid', ['arrow', 'arrow']],
  ]);
  assert.ok(messages.every(({ edge }, i) => edge === edges[i]));
});

test('a label is whole, wherever a layout has wrapped it', async () => {
  const long = '注文を確認してから在庫を引き当てて倉庫に出荷を指示する';
  const graph = await graphOf(`flowchart TD\na[${long}] -->|${long}| b`);
  assert.ok(graph.nodes[0].elements[0].querySelectorAll('tspan').length > 1);
  assert.deepEqual([graph.nodes[0].label, graph.edges[0].label], [long, long]);
  const { asides } = await graphOf(`sequenceDiagram\nloop ${long}\nNote over a: wrap: ${long}\nend`);
  assert.deepEqual(pick(asides, 'label').flat(), [`loop [${long}]`, long]);
});
