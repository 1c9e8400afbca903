/** Puts a graph in layers for text: its nodes in the even ones, by rank, and its labels in the odd. */
import { DiagramError } from '../../../shared/errors.js';
import { levelsOf, type Layering } from '../../../shared/layout/levels.js';
import { ranksOf, type Arc } from '../../../shared/layout/ranks.js';
import { arcsAmong, membersOf, wiresOf } from '../../../shared/layout/wires.js';
import { t } from '../strings.js';
import type { Edge, Level, Node } from './types.js';

const MOST_ITEMS = 30_000;

/** `nodes` holds the members of each group whose inside is a level. `isReversed` puts the sources last. */
export function layersOf(nodes: Node[], edges: Edge[], isReversed: boolean, abreast?: number): Level {
  const wires = wiresOf(nodes, edges, isReversed);
  const layering: Layering = new Map();
  for (const members of membersOf(nodes).values()) {
    const arcs = [...arcsAmong(members, wires).values()].map(([upper, lower]): Arc =>
      isReversed ? [lower, upper] : [upper, lower],
    );
    const ranks = ranksOf(
      members.map((node) => (node.group ? 2 : 1)),
      arcs,
      abreast,
    );
    const last = Math.max(...ranks);
    members.forEach((node, i) => layering.set(node, 2 + 2 * (isReversed ? last - ranks[i]! : ranks[i]!)));
  }
  for (const wire of wires) {
    const [upper = 0, lower = 0] = wire.paths.map((path) => layering.get(path.at(-1)!));
    // A label stands on a part of the line that no other edge shares.
    layering.set(wire, wire.shared === 0 ? lower - 1 : upper + 1);
  }
  let count = 0;
  return levelsOf(nodes, wires, layering, () => {
    if (++count > MOST_ITEMS) throw new DiagramError('export', t('textTooLarge'));
  });
}
