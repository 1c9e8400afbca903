import type { ErModel } from 'pele/lazy';
import type { Diagram, DiagramEdge, DiagramNode, Mark } from '../../shared/model/diagram.js';
import { plainLabel, richLabel, withGenerics } from './labels.js';
import { directionOf, isHidden, withSubgraphs } from './parts.js';

type Relationship = ErModel['relationships'][number];

const ENDS: Record<Relationship['relSpec']['cardA'], { mark: Mark; count: string }> = {
  ZERO_OR_ONE: { mark: 'zero-or-one', count: '0..1' },
  ZERO_OR_MORE: { mark: 'zero-or-more', count: '0..*' },
  ONE_OR_MORE: { mark: 'one-or-more', count: '1..*' },
  ONLY_ONE: { mark: 'one', count: '1' },
  MD_PARENT: { mark: 'parent', count: '' },
};

const cell = (text: string): string => richLabel(text).lines.join('\n');

export function readEr(parsed: ErModel): Diagram {
  const names = new Map([...parsed.entities].map(([name, { id }]) => [id, name]));
  const nodes = [...parsed.entities].map(
    ([id, { alias, attributes, cssClasses, cssStyles }]): DiagramNode => ({
      id,
      ...richLabel(alias || id, 'markdown'),
      shape: 'box',
      sections: [
        attributes.map(({ type, name, keys, comment }) => ({
          cells: [withGenerics(type), name, keys.join(','), comment].map(cell),
        })),
      ],
      hidden: isHidden(parsed.classes, cssClasses.split(' '), cssStyles),
    }),
  );

  function edgeOf({ entityA, entityB, roleA, relSpec }: Relationship, index: number): DiagramEdge {
    // Mermaid's grammar names each cardinality after the far end.
    const [from, to] = [ENDS[relSpec.cardB], ENDS[relSpec.cardA]];
    return {
      id: `id_${entityA}_${entityB}_${index}`,
      from: names.get(entityA) ?? entityA,
      to: names.get(entityB) ?? entityB,
      ...richLabel(roleA, 'markdown'),
      line: relSpec.relType === 'NON_IDENTIFYING' ? 'dotted' : 'solid',
      marks: [from.mark, to.mark],
      counts: [from.count, to.count],
      kind: 'link',
    };
  }

  return {
    type: 'er',
    title: plainLabel(parsed.title).lines,
    direction: directionOf(parsed.direction),
    nodes: withSubgraphs(nodes, parsed.subgraphs, ({ id, title, dir, classes, cssStyles }) => ({
      id,
      ...richLabel(title, 'markdown'),
      shape: 'box',
      group: true,
      direction: directionOf(dir),
      hidden: isHidden(parsed.classes, classes, cssStyles),
    })),
    edges: parsed.relationships.map(edgeOf),
  };
}
