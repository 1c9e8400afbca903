/** Folding in Mermaid, which can collapse only the subgraphs of a flowchart. */
import type { Header } from '../header.js';
import type { MendOptions } from '../mend/types.js';
import { all } from '../graph/elements.js';
import { canFold, readWithPele } from '../mermaid/markup/graph.js';
import { authorsId } from '../mermaid/markup/ids.js';
import type { MeasuredSvg } from '../mermaid/markup/to-element.js';
import { planFolds } from './plan.js';

const COUNT_SIZE = 12;

/** Writes how much a collapsed subgraph holds in place of Mermaid's three dots. */
function showCounts(svg: SVGSVGElement, counts: Map<string, string>): void {
  for (const node of all(svg, '.node, .rough-node')) {
    const dots = all(node, '.collapsed-indicator');
    const count = dots.length && counts.get(node.dataset.id ?? authorsId(node, svg));
    if (!count) continue;
    const text = svg.ownerDocument.createElementNS(svg.namespaceURI, 'text') as SVGElement;
    text.setAttribute('y', String(Number(dots[0]!.getAttribute('cy')) + COUNT_SIZE / 3));
    text.setAttribute('text-anchor', 'middle');
    Object.assign(text.style, { fontSize: `${COUNT_SIZE}px`, fontStyle: 'italic', stroke: 'none' });
    text.textContent = count;
    for (const dot of dots) dot.remove();
    node.append(text);
  }
}

export interface FoldedFlowchart {
  /** The header, with statements after its text that collapse and expand subgraphs. */
  header: Header;
  natural: MeasuredSvg;
  /** Writes the counts into a drawing. Call it for the layout that is shown. */
  finish(svg: SVGSVGElement): void;
}

/** Resolves to nothing if no statement is needed, or if the site's own Mermaid is too old to collapse a subgraph. */
export async function foldFlowchart(
  header: Header,
  ids: readonly string[],
  options: MendOptions,
  layOut: (text: string) => Promise<MeasuredSvg>,
): Promise<FoldedFlowchart | undefined> {
  const diagram = await readWithPele(header, options);
  const { whole, counts } = planFolds(diagram, ids);
  const written = (diagram.whole ?? diagram).nodes;
  const statements = whole.nodes
    .filter(({ folded }, i) => folded || written[i]!.folded)
    .map(({ id, folded }) => `\n${id}@{ view: ${folded ? 'collapsed' : 'expanded'} }`);
  if (!statements.length) return undefined;
  const text = header.text + statements.join('');
  // A fault of the diagram's own is reported when it is drawn as written.
  const natural = await layOut(text).catch(() => undefined);
  if (!natural || !canFold(natural.svg)) return undefined;
  return { header: { ...header, text }, natural, finish: (svg) => showCounts(svg, counts) };
}
