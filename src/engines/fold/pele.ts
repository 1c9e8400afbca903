/** Folding in Pele. It uses the `model` and `markup` steps that mends have, and runs after them for every layout. */
import { byClass, createTag, numbersIn, setAttributes } from '../markup/query.js';
import { childTags, hasClass } from '../markup/tag.js';
import { isTag, type Tag } from '../markup/tree.js';
import type { Mend } from '../mend/types.js';
import { wholeDiagrams } from '../model/folds.js';
import { readDiagram } from '../model/index.js';
import { applyFolds } from './parsed.js';
import { planFolds } from './plan.js';

/** How far the card behind a folded node shows below it, and how much narrower it is on each side. */
const [PEEK, INSET] = [4, 6];

/** Makes a node look like a stack of two cards, as Pele draws a collapsed subgraph. */
function stack(node: Tag): void {
  const [front] = childTags(node);
  if (front?.name !== 'rect') return;
  const [x = 0, y = 0, width = 0, height = 0, radius = 0] = ['x', 'y', 'width', 'height', 'rx'].map(
    (name) => numbersIn(front.attributes[name])[0],
  );
  const inset = Math.max(INSET, radius);
  const strip = { x: x + inset, y: y + height - PEEK, width: width - 2 * inset, height: PEEK, rx: PEEK / 2 };
  node.children.unshift(createTag('rect', { ...front.attributes, ...strip }));
  setAttributes(front, { height: height - PEEK });
}

/** A folded namespace is drawn as a class, which has two empty compartments under its name. */
function withoutCompartments(node: Tag): void {
  const divider = hasClass(node, 'class') && childTags(node).find(({ name }) => name === 'path');
  if (!divider) return;
  const bottom = numbersIn(childTags(node)[0]!.attributes.height)[0]! / 2;
  const shift = (bottom - numbersIn(divider.attributes.d)[1]! - PEEK) / 2;
  node.children = node.children.filter((child) => child !== divider);
  for (const label of node.children.filter(isTag).filter((tag) => hasClass(tag, 'label')))
    setAttributes(label, { transform: `translate(0,${shift})` });
}

export const folding = (ids: readonly string[]): Mend => ({
  name: 'folding',

  model(parsed) {
    const plan = planFolds(readDiagram(parsed), ids);
    applyFolds(parsed, plan);
    if (plan.counts.size) wholeDiagrams.set(parsed, plan.whole);
  },

  markup(svg, parsed) {
    if (parsed.type === 'flowchart') return;
    const folded = new Set(wholeDiagrams.get(parsed)?.nodes.flatMap(({ id, folded }) => (folded ? id : [])));
    for (const node of byClass(svg, 'node').filter(({ attributes }) => folded.has(attributes['data-id']!))) {
      withoutCompartments(node);
      stack(node);
    }
  },
});
