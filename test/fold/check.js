import assert from 'node:assert/strict';
import { holdersIn } from '../../dist/esm/shared/model/folds.js';
import { graphOf } from '../model/draw.js';

/** What an edge says. A note's line goes with the note, so those are left out. */
function connections({ nodes, edges }, drawnFor = (id) => id) {
  const notes = new Set(nodes.filter(({ kind }) => kind === 'note').map(({ id }) => id));
  const said = edges
    .filter(({ from, to }) => !notes.has(from) && !notes.has(to))
    .filter(({ from, to }) => drawnFor(from) !== drawnFor(to) || (drawnFor(from) === from && from === to))
    .map(({ from, to, label, line, marks }) =>
      [drawnFor(from), drawnFor(to), label.replace(/\s/g, ''), line, marks].join(' '),
    );
  return [...new Set(said)].sort();
}

/** Checks a folded drawing against the open one: the right nodes are in view, and no connection is lost or made up. */
export async function checkFolds(source, folded, width = 0) {
  const open = await graphOf(source, { folded: [] });
  const graph = await graphOf(source, { folded, width });
  const holdersOf = holdersIn(open);
  const drawnFor = (id) => holdersOf(id).find((holder) => folded.includes(holder)) ?? id;
  const idsOf = (nodes) => [...new Set(nodes.map(({ id }) => id))].sort();
  const inView = open.nodes.filter(({ id }) => drawnFor(id) === id);
  assert.deepEqual(idsOf(graph.nodes), idsOf(inView));
  assert.deepEqual(
    idsOf(graph.nodes.filter((node) => node.folded)),
    idsOf(inView.filter(({ id }) => folded.includes(id))),
  );
  assert.deepEqual(idsOf(graph.whole.nodes.filter(({ hidden }) => !hidden)), idsOf(open.nodes));
  assert.deepEqual(connections(graph), connections(open, drawnFor));
}
