import type { ParsedDiagramModel } from 'pele/core';
import type { Graph } from '../../shared/model/graph.js';
import type { MermaidConfig } from '../../shared/settings.js';
import { asidesOf } from '../graph/asides.js';
import { assemble, regionsIn, type Finder } from '../graph/assemble.js';
import { all, groupBy } from '../graph/elements.js';
import { withPartsFromIds } from '../graph/from-ids.js';
import { selector, type PeleClass } from '../markup/names.js';
import { readDiagram } from '../model/index.js';

/** Selects the elements that have any of these classes. */
const any = (...names: PeleClass[]): string => `:is(${names.map(selector).join(', ')})`;

/** The model of a drawing by Pele, with its elements. `config` is the whole config that it was drawn with. */
export function readPeleGraph(svg: SVGSVGElement, parsed: ParsedDiagramModel, config?: MermaidConfig): Graph {
  const isSequence = parsed.type === 'sequence';
  const nodes = groupBy([
    ...all(svg, `${any('node')}[data-id]:not(${any('actor-footer')})`),
    // Pele draws a participant's repeat at the foot before its head.
    ...all(svg, any('actor-footer')),
    ...all(
      svg,
      isSequence ? any('lifeline', 'destroy') : `${any('cluster', 'cluster-title', 'note')}[data-id]`,
    ),
  ]);
  const edges = groupBy(all(svg, `${any('edge', 'edge-label')}[data-id]`));
  const diagram = withPartsFromIds(readDiagram(parsed, config), [...nodes.keys()], [...edges.keys()]);
  const dividers = all(svg, `${any('dividers')} > *`);
  // A casing is a wider copy of an edge, in the background's colour.
  const casings = groupBy(all(svg, `${any('casings')} path`), (path) => path.getAttribute('d')!);
  const withCasings = (parts: SVGElement[] = []): SVGElement[] => [
    ...parts,
    ...[...(parts[0]?.children ?? [])].flatMap((path) => casings.get(path.getAttribute('d')!) ?? []),
  ];
  const finder: Finder = {
    node: ({ id }) => [...(nodes.get(id) ?? []), ...dividers.splice(0, regionsIn(diagram, id) - 1)],
    edge: ({ id }) => withCasings(edges.get(id)),
    groups: any('cluster'),
    name: `:scope${any('class', 'entity')} ${any('label')}, ${any('cluster-label')}`,
    members: any('member'),
    numbers: any('message'),
    counts: all(svg, any('cardinality')),
  };

  if (parsed.type === 'mindmap') {
    // Ids may repeat, and branches have none. The root is drawn last.
    const topics = all(svg, any('node'));
    const branches = all(svg, any('edge'));
    finder.node = (_, index) => (topics.length ? [topics.at(index - 1)!] : []);
    finder.edge = (_, index) => branches.slice(index, index + 1);
  }

  const graph = assemble(diagram, finder);
  if (isSequence) {
    graph.asides = asidesOf(graph, {
      notes: all(svg, any('note')),
      frames: all(svg, any('frame', 'rect')),
      bars: all(svg, any('activation')),
    });
  }
  return graph;
}
