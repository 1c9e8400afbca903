import type { ClassModel } from 'pele/lazy';
import type { Diagram, DiagramEdge, DiagramNode, Mark, Row } from '../../shared/model/diagram.js';
import { decoded, labelled, plainLabel, richLabel, withGenerics } from './labels.js';
import { directionOf, isHidden } from './parts.js';

type ParsedClass = NonNullable<ReturnType<ClassModel['classes']['get']>>;
type ParsedNamespace = NonNullable<ReturnType<ClassModel['namespaces']['get']>>;

/** By Mermaid's numbers: aggregation, extension, composition, dependency, lollipop. */
const MARKS: Mark[] = ['hollow-diamond', 'triangle', 'diamond', 'arrow', 'circle'];
const KINDS: Partial<Record<Mark, DiagramEdge['kind']>> = {
  'hollow-diamond': 'contains',
  diamond: 'contains',
  triangle: 'inherits',
};

function relationOf(parsed: ClassModel['relations'][number], index: number): DiagramEdge {
  const { id1, id2, relation, relationTitle1, relationTitle2, title } = parsed;
  const [first, second] = [relation.type1, relation.type2].map((end) =>
    end === 'none' ? undefined : MARKS[end],
  );
  const kind =
    KINDS[first!] ?? KINDS[second!] ?? (first && second ? 'mutual' : first || second ? undefined : 'link');
  // A diamond sits at the end that contains; every other mark points.
  const reversed = kind === 'contains' ? KINDS[first!] !== kind : !!first && !second;
  const inOrder = <T>(a: T, b: T): [T, T] => (reversed ? [b, a] : [a, b]);
  const count = (text: string): string => (text === 'none' ? '' : decoded(text));
  const [from, to] = inOrder(id1, id2);
  return {
    id: `id_${id1}_${id2}_${index + 1}`,
    from,
    to,
    ...richLabel(title, 'markdown'),
    line: relation.lineType ? 'dotted' : 'solid',
    marks: inOrder(first, second),
    counts: inOrder(count(relationTitle1), count(relationTitle2)),
    kind,
    reversed,
  };
}

const rowOf = (member: ParsedClass['members'][number]): Row => ({
  cells: [decoded(member.getDisplayDetails().displayText)],
  classifier: member.classifier || undefined,
});

export function readClass(parsed: ClassModel): Diagram {
  const classOf = (item: ParsedClass): DiagramNode => ({
    id: item.id,
    ...richLabel(item.label + (item.type && withGenerics(`~${item.type}~`))),
    shape: 'box',
    parent: item.parent,
    annotations: item.annotations.map(decoded),
    sections: [item.members.map(rowOf), item.methods.map(rowOf)],
    tooltip: item.tooltip,
    links: item.link ? [{ href: item.link, target: item.linkTarget }] : undefined,
    hidden: isHidden(parsed.styleClasses, item.cssClasses.split(' '), item.styles),
  });
  const box = (id: string, label: string, more: Partial<DiagramNode>, syntax?: string): DiagramNode => ({
    id,
    ...richLabel(label, syntax),
    shape: 'box',
    ...more,
  });
  const namespaceOf = ({ id, label, parent, classes, notes, children }: ParsedNamespace): DiagramNode => {
    // Once folded it is drawn as a class, so no class outside it may have its name.
    const isUnique = !parsed.classes.has(id) || classes.has(id);
    const foldable = isUnique && classes.size + notes.size + children.size > 0;
    return box(id, label, { parent, group: true, foldable });
  };
  const notes = [...parsed.notes.values()];
  return {
    type: 'class',
    title: plainLabel(parsed.title).lines,
    direction: directionOf(parsed.direction),
    nodes: [
      ...[...parsed.classes.values()].map(classOf),
      ...[...parsed.namespaces.values()].map(namespaceOf),
      ...parsed.interfaces.map(({ id, label, classId }) =>
        box(id, label, { parent: parsed.classes.get(classId)?.parent }),
      ),
      ...notes.map(({ id, text, parent }) => box(id, text, { parent, kind: 'note' }, 'markdown')),
    ],
    edges: [
      ...parsed.relations.map(relationOf),
      ...notes.flatMap(({ id, index, class: to }): DiagramEdge | [] =>
        to && parsed.classes.has(to)
          ? { id: `edgeNote${index}`, from: id, to, ...labelled([]), line: 'dotted', marks: [], kind: 'link' }
          : [],
      ),
    ],
  };
}
