import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { serialize } from '../../dist/esm/node/dom/markup.js';
import { holdersIn } from '../../dist/esm/shared/model/folds.js';
import { textOf } from '../../dist/esm/shared/text.js';
import { readDiagrams } from '../corpus/read.js';
import { drawingOf, graphOf } from '../model/draw.js';
import { checkFolds } from './check.js';

/** Each has the group `shop`, which holds `cart` and the group `till`, which holds `pay`. `user` is outside. */
const SHOPS = {
  flowchart: `flowchart TD
    subgraph shop [Shop]
      cart
      subgraph till
        pay
      end
    end
    user --> cart --> pay
    user --> pay`,
  state: `stateDiagram-v2
    state "Shop" as shop {
      [*] --> cart
      cart --> pay
      --
      state till {
        pay
      }
    }
    note left of cart : Empty at first
    user --> cart
    user --> pay`,
  class: `classDiagram
    namespace shop["Shop"] {
      class cart
      namespace till {
        class pay
      }
    }
    user --> cart
    cart --> pay
    pay <-- user`,
  er: `erDiagram
    subgraph shop [Shop]
      cart
      subgraph till
        pay
      end
    end
    user ||--o{ cart : uses
    cart ||--|| pay : needs
    user ||--o{ pay : uses`,
};
const MINDMAP = 'mindmap\n  root\n    Fruit\n      Red\n        Apple\n    Wine\n      Red\n        Port';

const foldedIds = ({ whole }) => whole.nodes.filter(({ folded }) => folded).map(({ id }) => id);
const shown = ({ nodes }) => nodes.map(({ elements }) => textOf(elements[0])).sort();

test("a folded group shows its title and how much it holds, and takes over its members' edges", async () => {
  for (const [type, source] of Object.entries(SHOPS)) {
    for (const folded of [['*'], ['shop']]) {
      const graph = await graphOf(source, { folded });
      assert.deepEqual(shown(graph), ['Shop 2 inside', 'user'], type);
      const { label, group, foldable } = graph.nodes.find((node) => node.folded);
      assert.deepEqual([label, group, foldable], ['Shop', false, true], type);
      assert.deepEqual(
        graph.edges.map(({ from, to }) => `${from} ${to}`),
        ['user shop'],
        type,
      );
    }
  }
});

test('the model says which folds conceal a node, also where one lies inside another', async () => {
  for (const [type, source] of Object.entries(SHOPS)) {
    const till = (await graphOf(source)).nodes.find(({ label }) => label === 'till').id;
    const graph = await graphOf(source, { folded: ['*', till] });
    assert.deepEqual(foldedIds(graph).sort(), ['shop', till], type);
    assert.deepEqual(['cart', 'pay'].map(holdersIn(graph.whole)), [['shop'], ['shop', till]], type);
    await checkFolds(source, [till]);
  }
});

test("a mindmap's branches fold, and its topics keep their ids", async () => {
  assert.deepEqual(shown(await graphOf(MINDMAP, { folded: ['*'] })), [
    'Fruit 2 inside',
    'Wine 2 inside',
    'root',
  ]);
  const graph = await graphOf(MINDMAP, { folded: ['Fruit', 'Red (2)'] });
  assert.deepEqual(shown(graph), ['Fruit 2 inside', 'Red 1 inside', 'Wine', 'root']);
  assert.deepEqual(
    graph.nodes.map(({ id }) => id),
    ['root', 'Fruit', 'Wine', 'Red (2)'],
  );
});

test("the author's `view: collapsed` holds until a request says otherwise", async () => {
  const source = `${SHOPS.flowchart}\nshop@{ view: collapsed }`;
  const written = await graphOf(source);
  assert.deepEqual([shown(written), foldedIds(written)], [['Shop', 'user'], ['shop']]);
  assert.ok(written.nodes.find(({ id }) => id === 'shop').foldable);
  const opened = await graphOf(source, { folded: [] });
  assert.deepEqual([shown(opened), opened.whole], [['Shop', 'cart', 'pay', 'till', 'user'], undefined]);
});

test('an id that names nothing foldable changes nothing', async () => {
  const markupOf = async (source, folded) => serialize((await drawingOf(source, { folded })).svg);
  for (const source of [...Object.values(SHOPS), MINDMAP.replace('Red', 'Green'), 'pie\n"a": 1']) {
    const plain = await markupOf(source);
    assert.match(plain, /^<svg/);
    assert.equal(await markupOf(source, ['nobody', 'user', 'root', '__proto__']), plain, source);
  }
});

test('any choice of folds keeps every connection of a sample, in a wide column and on a phone', async () => {
  const grouped = [];
  for (const { source } of readDiagrams()) {
    const ids = (await graphOf(source, { folded: [] })).nodes
      .filter(({ foldable }) => foldable)
      .map(({ id }) => id);
    if (ids.length) grouped.push(fc.tuple(fc.constant(source), fc.subarray(ids, { minLength: 1 })));
  }
  assert.ok(grouped.length >= 5);
  await fc.assert(
    fc.asyncProperty(fc.oneof(...grouped), fc.constantFrom(0, 358), ([source, ids], width) =>
      checkFolds(source, ids, width),
    ),
    { seed: 24, numRuns: 25 },
  );
});

test('groups with unusual titles, members and edges fold without losing a connection', async () => {
  for (const source of [
    'flowchart LR\nsubgraph "Two words"\na\nend\nsubgraph g [" "]\nb\nend\na --> b --> c',
    'flowchart LR\nsubgraph g ["`**Bold** title`"]\na --> a\nend\ng --> g\ng --> a\nb -- x --> a\nb -- y --> g',
    'flowchart LR\nsubgraph outer\ninner --> b\nend\nsubgraph inner\na\nend\nc ~~~ a\nc <--> a',
    'stateDiagram-v2\nstate On {\n[*] --> [*]\n}\nOn --> On : again\nnote right of On : Hint',
    'classDiagram\nnamespace a.b {\nclass C\nnote "Inside"\n}\nC --() Port\nD "1" *-- "2" C\nnote for C "Outside"',
    'classDiagram\nnamespace Shop {\nclass Shop\nclass Till\n}\nUser --> Till',
    'erDiagram\nsubgraph g\nA\nend\ng ||--o{ B : has\nA }o--|| B : is',
    'mindmap\n  root\n    a((Round))\n    ::icon(fa fa-book)\n      b\n        c',
  ]) {
    const ids = (await graphOf(source)).nodes.filter(({ foldable }) => foldable).map(({ id }) => id);
    assert.ok(ids.length, source);
    for (const id of ids)
      await checkFolds(source, [id]).catch((error) => assert.fail(`${source}\n${error.message}`));
  }
});

test('a class that has the name of its namespace is counted', async () => {
  const source = 'classDiagram\nnamespace Shop {\nclass Shop\nclass Till\n}';
  assert.deepEqual(shown(await graphOf(source, { folded: ['*'] })), ['Shop 2 inside']);
});

test('a group whose frame is hidden is not folded, since nothing would be left to unfold', async () => {
  for (const type of ['flowchart', 'state']) {
    const { nodes } = await graphOf(`${SHOPS[type]}\nstyle shop display:none`, { folded: ['*'] });
    assert.deepEqual(
      nodes.filter(({ folded }) => folded).map(({ id }) => id),
      ['till'],
      type,
    );
  }
});
