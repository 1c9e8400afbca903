import type { StateModel } from 'pele/lazy';
import type { Diagram, DiagramEdge, DiagramNode, Shape } from '../../shared/model/diagram.js';
import { plainLabel, richLabel } from './labels.js';
import { directionOf, isHidden } from './parts.js';

/** Pele draws a state diagram from this, but leaves it out of the parsed model's type. */
export interface StateGraph {
  nodes: {
    id: string;
    shape?: string;
    label?: string;
    description: string[];
    isGroup: boolean;
    parentId?: string;
    dir?: string;
    noteFor?: string;
    cssStyles: string[];
    cssCompiledStyles: string[];
  }[];
  edges: { id: string; start: string; end: string; label: string; pattern?: string }[];
}

export const stateGraphOf = (parsed: StateModel): StateGraph =>
  (parsed as StateModel & { graph: StateGraph }).graph;

const KINDS: Record<string, DiagramNode['kind']> = { stateStart: 'start', stateEnd: 'end', note: 'note' };
/** The states that have no label. */
const SYMBOLS: Record<string, Shape> = {
  stateStart: 'circle',
  stateEnd: 'circle',
  choice: 'diamond',
  fork: 'bar',
  join: 'bar',
};

const unquoted = (text: string): string => text.replace(/^"|"$/g, '');

/** Only the line to a note has a pattern. */
const edgeOf = ({ id, start, end, label, pattern }: StateGraph['edges'][number]): DiagramEdge => ({
  id,
  from: start,
  to: end,
  ...richLabel(label, 'markdown'),
  line: pattern ? 'dotted' : 'solid',
  marks: pattern ? [] : [undefined, 'arrow'],
  kind: pattern ? 'link' : undefined,
});

export function readState(parsed: StateModel): Diagram {
  const { nodes, edges } = stateGraphOf(parsed);
  const holders = new Map(nodes.map(({ id, parentId }) => [id, parentId]));
  const occupied = new Set(holders.values());
  const regions = nodes
    .filter(({ shape }) => shape === 'divider')
    .map(({ id, parentId, dir }) => ({ id, parent: parentId, direction: directionOf(dir) }));

  function nodeOf(node: StateGraph['nodes'][number]): DiagramNode {
    const { id, shape = '', label, description, isGroup, dir, noteFor } = node;
    // A note lies wherever its state does.
    const holder = holders.get(noteFor ?? id);
    const region = regions.find((region) => region.id === holder);
    const hidden = isHidden(new Map(), [], [...node.cssCompiledStyles, ...node.cssStyles]);
    const link = parsed.links.get(id);
    const name = richLabel(shape in SYMBOLS ? '' : label, 'markdown');
    const paragraphs = description.map((text) => richLabel(text, 'markdown'));
    return {
      id,
      label: [name, ...paragraphs].map((part) => part.label).join(' '),
      lines: name.lines,
      shape: SYMBOLS[shape] ?? (shape === 'note' ? 'box' : 'rounded'),
      kind: KINDS[shape],
      group: isGroup,
      foldable: isGroup && occupied.has(id) && !hidden,
      parent: region ? region.parent : holder,
      region: region?.id,
      direction: directionOf(dir),
      description: paragraphs.map(({ lines }) => lines.join('\n')),
      tooltip: link && unquoted(link.tooltip),
      links: link && [{ href: unquoted(link.url), target: '_blank' }],
      hidden,
    };
  }

  return {
    type: 'state',
    title: plainLabel(parsed.title).lines,
    direction: directionOf(parsed.direction),
    nodes: nodes.filter(({ shape }) => shape !== 'divider' && shape !== 'noteGroup').map(nodeOf),
    edges: edges.map(edgeOf),
    regions,
  };
}
