/** Works out, on our model, what a list of ids folds away. */
import type { Diagram, DiagramNode } from '../../shared/model/diagram.js';
import { holdersIn, namesNoneOf } from '../../shared/model/folds.js';
import { coversIn, foldedEnds } from '../model/folds.js';
import { t } from './strings.js';

export interface FoldPlan {
  /** All of the diagram, with exactly the chosen nodes marked `folded`. */
  whole: Diagram;
  /** For each concealed node, the id of the folded node that is drawn in its place. */
  covers: Map<string, string>;
  /** For each folded node that is in view, the words that say how much it holds. */
  counts: Map<string, string>;
  /** Whether each edge of `whole` is still drawn. */
  keptEdges: boolean[];
}

/** Groups, notes and the marks for start and end count only where a fold holds nothing else. */
function countsOf({ nodes }: Diagram, covers: Map<string, string>): Map<string, string> {
  const members = new Map([...covers.values()].map((id): [string, DiagramNode[]] => [id, []]));
  for (const node of nodes.filter(({ hidden }) => !hidden)) {
    // A class that has the name of its namespace shares its id, and so is in no list of covers.
    members.get(covers.get(node.id) ?? node.parent!)?.push(node);
  }
  return new Map(
    [...members].map(([id, held]) => {
      const count = held.filter(({ group, kind }) => !group && !kind).length || held.length;
      return [id, t('foldedCount', { count })];
    }),
  );
}

/** An edge inside a fold goes. So does one that folding makes a copy of an earlier edge. */
function keptEdgesOf({ edges }: Diagram, covers: Map<string, string>): boolean[] {
  const folds = new Set(covers.values());
  const seen = new Set<string>();
  return edges.map((edge) => {
    const ends = foldedEnds(covers, edge);
    if (!ends) return false;
    if (!folds.has(ends.from) && !folds.has(ends.to)) return true;
    const key = JSON.stringify([ends, edge.label, edge.line, edge.marks, edge.counts]);
    return !seen.has(key) && !!seen.add(key);
  });
}

/**
 * `*` stands for every foldable node that lies in no other. An id that names nothing foldable is passed over,
 * and if all are of that kind, the diagram keeps the folds that its text has.
 */
export function planFolds(diagram: Diagram, ids: readonly string[]): FoldPlan {
  const open = diagram.whole ?? diagram;
  const holdersOf = holdersIn(open);
  const foldable = new Set(open.nodes.flatMap(({ id, foldable }) => (foldable ? id : [])));
  const isChosen = (id: string): boolean =>
    ids.includes(id) || (ids.includes('*') && !holdersOf(id).some((holder) => foldable.has(holder)));
  const nodes = namesNoneOf([...foldable], ids)
    ? open.nodes
    : open.nodes.map((node) => (node.foldable ? { ...node, folded: isChosen(node.id) } : node));
  const whole = { ...open, nodes };
  const covers = coversIn(whole);
  return { whole, covers, counts: countsOf(whole, covers), keptEdges: keptEdgesOf(whole, covers) };
}
