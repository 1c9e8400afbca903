import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { render } from '../../dist/esm/node/index.js';
import { checkText } from './check.js';
import { cellsOf } from './sheet.js';
import { traceBoxes } from './trace.js';

const artOf = async (source, options) => (await render(source, { format: 'txt', ...options })).data;
const widthOf = (art) => Math.max(...art.split('\n').map((line) => cellsOf(line).length));
const geometryOf = async (source, options) =>
  JSON.parse((await render(source, { format: 'json', ...options })).data);

const SAMPLES = {
  flowchart: `flowchart TD
    cart([Cart]) --> paid{Paid in full?}
    paid -->|yes| pack & bill
    paid -.->|not yet| remind[Send a friendly reminder] ==> cart
    subgraph store [Warehouse]
      pack --o shelf[(Shelf)] <--> pack
    end
    bill --> store
    bill -->|again| bill`,
  sequence: `sequenceDiagram
    autonumber
    box Shop
      participant S as Server
    end
    actor C as Customer
    C->>+S: Order
    loop every hour
      S->>S: Look for stock
      alt in stock
        S-->>-C: Shipped
      else sold out
        S-xC: Sorry
      end
    end
    Note over S,C: All done`,
  state: `stateDiagram-v2
    [*] --> Idle
    Idle --> Busy: job
    state Busy {
      [*] --> Reading
      --
      [*] --> Writing
    }
    Busy --> Idle: done
    Busy --> [*]
    note right of Idle: Waits`,
  class: `classDiagram
    Animal <|-- Duck
    Animal <|-- Fish
    Pond "1" o-- "0..*" Fish : holds
    class Animal { <<abstract>>
      +List~String~ names
      +speak() void
    }`,
  er: `erDiagram
    CUSTOMER ||--o{ ORDER : places
    ORDER }|..|{ PRODUCT : lists
    ORDER { int id PK "The number" }`,
  block: `block
    columns 3
    web["Web"] space api["Service"]
    block:data:3
      cache disk
    end
    web -- "calls" --> api
    api --> cache`,
  gitGraph: `gitGraph
    commit id: "start"
    branch fix
    branch feature
    commit id: "draft"
    checkout main
    commit id: "docs"
    checkout fix
    commit id: "patch"
    checkout main
    merge feature tag: "v1"`,
};

test('a flowchart reads as its picture does', async () => {
  assert.equal(
    await artOf('flowchart LR\n  cart([Cart]) -->|ok| pay[Pay]'),
    '╭──────╮         ┌─────┐\n│ Cart ├── ok ──►│ Pay │\n╰──────╯         └─────┘\n',
  );
});

test('each type keeps every word and edge, at its own width and in a narrow one', async () => {
  for (const [name, source] of Object.entries(SAMPLES)) {
    for (const width of [undefined, 50]) {
      const { type, art, faults } = await checkText(source, { width });
      assert.deepEqual([type, faults], [name, []], `${faults}\n${art}`);
      if (width) assert.ok(widthOf(art) <= width, art);
    }
    assert.match(await artOf(source, { ascii: true }), /^[ -~\n]+$/);
  }
  await assert.rejects(artOf('pie\n  "a": 1'), { code: 'export', message: /"pie" has no text form/ });
});

test('the tracer notices a broken line, and lines that run together', () => {
  const [top, foot] = [
    '┌───┐ ┌───┐\n│ a │ │ b │\n└─┬─┘ └─┬─┘',
    '  ▼     ▼\n┌───┐ ┌───┐\n│ c │ │ d │\n└───┘ └───┘',
  ];
  const read = (middle) => traceBoxes(`${top}\n${middle}\n${foot}`);
  assert.deepEqual([read('  │     │').edges.length, read('  │     │').faults], [2, []]);
  assert.equal(read('  │').edges.length, 1);
  assert.match(read('  ├─────┤').faults[0], /4 ends/);
});

test('any flowchart keeps every word and edge', async () => {
  const node = fc.nat(9).map((n) => `n${n}`);
  const end = fc.oneof({ weight: 8, arbitrary: node }, fc.constantFrom('outer', 'inner', 'other'));
  const arrow = fc.constantFrom(
    '-->',
    '-->',
    '-->|yes|',
    '-->|two words|',
    '---',
    '-.->',
    '==>',
    '<-->',
    '--x',
  );
  const chart = fc.record({
    direction: fc.constantFrom('TB', 'LR', 'BT', 'RL'),
    edges: fc.array(fc.tuple(end, arrow, end), { minLength: 1, maxLength: 14, size: 'max' }),
    width: fc.constantFrom(undefined, 40),
  });
  const groups =
    'subgraph outer\nn0\nsubgraph inner [A longer title]\nn1\nn2\nend\nend\nsubgraph other\nn3\nn4\nend';
  const holds = async ({ direction, edges, width }) => {
    const { art, faults } = await checkText(
      `flowchart ${direction}\n${groups}\n${edges.map((edge) => edge.join(' ')).join('\n')}`,
      { width },
    );
    assert.deepEqual(faults, [], `${faults}\n${art}`);
  };
  await fc.assert(fc.asyncProperty(chart, holds), { seed: 16, numRuns: Number(process.env.RUNS ?? 40) });
});

test('wide and combining characters keep a box in line', async () => {
  const art = await artOf('flowchart TD\n  a["注文を確認<br>👩‍👩‍👧 🇯🇵 ok<br>e\u0301 한글<br>שלום"]');
  assert.deepEqual(
    [
      ...new Set(
        art
          .trimEnd()
          .split('\n')
          .map((line) => cellsOf(line).length),
      ),
    ],
    [14],
  );
});

test("no author's control character is passed on", async () => {
  const nasty = 'a\x1b[2Jb\x07\x9b\u202e #27;c#8;d';
  const sources = [
    `flowchart LR\n  subgraph g["${nasty}"]\n  n["${nasty}"] -->|"${nasty}"| m\n  end`,
    `sequenceDiagram\n  title ${nasty}\n  participant A as ${nasty}\n  loop ${nasty}\n  A->>B: ${nasty}\n  end`,
    `classDiagram\n  A "${nasty}" --> B\n  A : ${nasty.replace(/[#;]/g, '')}`,
    `gitGraph\n  commit id: "${nasty}" tag: "${nasty}"`,
  ];
  for (const source of sources) {
    const art = await artOf(source);
    assert.match(art, /2Jb/);
    assert.doesNotMatch(art, /[^\P{Cc}\n]|\u202e/u);
  }
});

test('geometry has each node where its edges end, with either engine', async () => {
  const touches = ([x, y], box) =>
    x > box.x - 20 && x < box.x + box.width + 20 && y > box.y - 20 && y < box.y + box.height + 20;
  const cases = [
    ...['flowchart', 'state', 'class', 'er', 'block'].map((type) => [type, 'pele']),
    ['flowchart', 'mermaid'],
  ];
  for (const [name, engine] of cases) {
    const { version, type, width, height, nodes, edges } = await geometryOf(SAMPLES[name], { engine });
    const byId = new Map(nodes.map((node) => [node.id, node]));
    assert.deepEqual([version, type, edges.length > 1], [1, name, true], `${name} by ${engine}`);
    for (const { id, x, y, ...size } of nodes)
      assert.ok(
        x >= 0 && y >= 0 && size.width > 0 && x + size.width <= width && y + size.height <= height,
        `${name} ${id}`,
      );
    for (const { from, to, points } of edges)
      assert.ok(
        touches(points[0], byId.get(from)) && touches(points.at(-1), byId.get(to)),
        `${name} ${from} ${to}`,
      );
  }
  const { nodes, edges } = await geometryOf(SAMPLES.flowchart);
  const [store, shelf] = ['store', 'shelf'].map((id) => nodes.find((node) => node.id === id));
  assert.deepEqual(
    [store.group, store.label, shelf.parent, edges[1].label],
    [true, 'Warehouse', 'store', 'yes'],
  );
  const sequence = await geometryOf(SAMPLES.sequence);
  assert.ok(sequence.nodes.every(({ y }) => y < sequence.edges[0].points[0][1]));
});

test('a label reads as it does in the picture, where a type name looks like a tag', async () => {
  const label = 'Set<U> of List<Table>';
  for (const source of [
    `stateDiagram-v2\na --> b : ${label}`,
    `stateDiagram-v2\na : ${label}`,
    `stateDiagram-v2\na : Name\na : ${label}`,
    `stateDiagram-v2\na --> b\nnote right of a : ${label}`,
    `flowchart TD\na["${label}"]`,
    `classDiagram\nA --> B : ${label}`,
    `classDiagram\nnote "${label}"`,
    `erDiagram\nA ||--|| B : "${label}"`,
    `block-beta\na["${label}"]`,
    `sequenceDiagram\na->>b: ${label}`,
    `---\ntitle: ${label}\n---\nflowchart TD\na`,
  ])
    assert.ok((await artOf(source)).includes(label), source);
  assert.match(await artOf('stateDiagram-v2\na --> b : Set<U><br>of <b>List</b>'), /Set<U>\n\s*of List\n/);
});

test('what a style hides is left out, with the edges that end at it', async () => {
  for (const source of [
    'stateDiagram-v2\nOpen --> Secret : hush\nstyle Secret display:none',
    'stateDiagram-v2\nclassDef gone visibility:hidden\nOpen --> Secret:::gone',
    'block-beta\nOpen Secret\nOpen -- "hush" --> Secret\nstyle Secret display:none',
    'flowchart TD\nsubgraph Box\nSecret\nend\nOpen -- hush --> Secret\nstyle Secret display:none',
    'classDiagram\nOpen --> Secret : hush\nstyle Secret display:none',
    'erDiagram\nOpen ||--|| Secret : hush\nstyle Secret display:none',
  ]) {
    const art = await artOf(source);
    assert.match(art, /Open/, source);
    assert.doesNotMatch(art, /Secret|hush|[▼►]/, source);
  }
});

test('messages are numbered as in the picture', async () => {
  const numbersIn = async (source) => (await artOf(source)).match(/[\d.]+\. \w/g) ?? [];
  const messages = (...between) =>
    `sequenceDiagram\n${between.map((line, i) => `${line}\na->>b: ${'xyz'[i]}`).join('\n')}`;
  assert.deepEqual(await numbersIn(messages('', 'autonumber', '')), ['2. y', '3. z']);
  assert.deepEqual(await numbersIn(messages('autonumber 10 5', 'autonumber off', 'autonumber')), [
    '10. x',
    '20. z',
  ]);
  const always = '---\nconfig:\n  sequence:\n    showSequenceNumbers: true\n---\n';
  assert.deepEqual(await numbersIn(always + messages('', 'autonumber off')), ['1. x', '2. y']);
});
