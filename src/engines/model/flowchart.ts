import type { FlowchartModel } from 'pele/lazy';
import type { Diagram, DiagramEdge, DiagramNode } from '../../shared/model/diagram.js';
import { withFolds } from './folds.js';
import { plainLabel, richLabel } from './labels.js';
import { directionOf, isHidden, markOf, shapeOf, withSubgraphs } from './parts.js';

function edgeOf(edge: FlowchartModel['edges'][number]): DiagramEdge {
  const { id = '', start, end, type = '', stroke, text, labelType } = edge;
  const isMutual = type.startsWith('double');
  const mark = stroke === 'invisible' ? undefined : markOf(type);
  return {
    id,
    from: start,
    to: end,
    ...richLabel(text, labelType),
    line: stroke === 'dotted' || stroke === 'thick' || stroke === 'invisible' ? stroke : 'solid',
    marks: [isMutual ? mark : undefined, mark],
    kind: type === 'arrow_open' ? 'link' : isMutual ? 'mutual' : undefined,
  };
}

export function readFlowchart(parsed: FlowchartModel): Diagram {
  const nodes = [...parsed.nodes.values()].map(
    ({ id, text, labelType, type, link, linkTarget, classes, styles }): DiagramNode => ({
      id,
      ...richLabel(text, labelType),
      shape: shapeOf(type),
      tooltip: parsed.tooltips.get(id),
      links: link ? [{ href: link, target: linkTarget }] : undefined,
      hidden: isHidden(parsed.classes, classes, styles),
    }),
  );
  return withFolds({
    type: 'flowchart',
    title: plainLabel(parsed.title).lines,
    direction: directionOf(parsed.direction),
    nodes: withSubgraphs(nodes, parsed.subgraphs, ({ id, title, labelType, dir, classes, metadata }) => ({
      id,
      ...richLabel(title, labelType),
      shape: 'box',
      group: true,
      folded: metadata?.view === 'collapsed',
      direction: directionOf(dir),
      // `style` makes a node of the subgraph's id, which holds the styles.
      hidden: isHidden(parsed.classes, classes, parsed.nodes.get(id)?.styles),
    })),
    edges: parsed.edges.map(edgeOf),
  });
}
