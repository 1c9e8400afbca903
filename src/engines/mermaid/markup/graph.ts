import { OUTLINED } from '../../../shared/diagram-types.js';
import type { Diagram } from '../../../shared/model/diagram.js';
import type { Graph } from '../../../shared/model/graph.js';
import { textOf } from '../../../shared/text.js';
import { asidesOf } from '../../graph/asides.js';
import { assemble, regionsIn, type Finder } from '../../graph/assemble.js';
import { all, groupBy } from '../../graph/elements.js';
import { withPartsFromIds } from '../../graph/from-ids.js';
import { mergeConfig, type Header } from '../../header.js';
import type { MendOptions } from '../../mend/types.js';
import { readDiagram } from '../../model/index.js';
import { peleModel } from '../../pele/markup.js';
import { loadYamlFor } from '../../loading/yaml.js';
import { loadType } from '../../pele/registry.js';
import { graphOf13 } from './graph-13.js';
import { authorsId } from './ids.js';

const GROUPS = '.cluster, .statediagram-cluster';
const NODES = `:is(.node, .rough-node, .icon-shape, .image-shape, .architecture-service, ${GROUPS})[id]`;

/** Mermaid's markup does not say which nodes an edge joins, so Pele's parser is asked. */
export async function readWithPele(header: Header, options: MendOptions): Promise<Diagram> {
  const unread = { type: header.type.name, nodes: [], edges: [] };
  if (!header.type.is(OUTLINED)) return unread;
  try {
    // Folding adds statements that are YAML.
    await Promise.all([loadType(header.keyword), loadYamlFor(header.text)]);
    return readDiagram(peleModel(header, options), mergeConfig(options.config, header.config));
  } catch {
    // The syntax is newer than Pele's parser, so the parts are taken from the ids in the markup.
    return unread;
  }
}

/** Whether the Mermaid that made a drawing can collapse its groups. One that can has styles for them. */
export const canFold = (svg: SVGSVGElement): boolean =>
  /^flowchart/.test(svg.getAttribute('aria-roledescription') ?? '') &&
  (svg.hasAttribute('data-mermaid-version') ||
    all(svg, 'style').some(({ textContent }) => textContent.includes('.collapsed-indicator')));

/** The hand-drawn look puts a copy of each entity behind it. */
const backgroundsLast = (a: Element, b: Element): number =>
  +a.id.endsWith('-background') - +b.id.endsWith('-background');

/** An element with the unbroken run of its siblings that match, on one side. */
function run(
  from: Element,
  side: 'previousElementSibling' | 'nextElementSibling',
  match: string,
): SVGElement[] {
  const found: SVGElement[] = [];
  for (let next = from[side]; next?.matches(match); next = next[side]) found.push(next as SVGElement);
  return side === 'nextElementSibling' ? found : found.reverse();
}

function sequenceFinder(svg: SVGSVGElement): Pick<Finder, 'node' | 'edge'> {
  const parts = groupBy([...all(svg, '[data-et=participant]'), ...all(svg, '[data-et=life-line]')]);
  const messages = groupBy(all(svg, '[data-et=message]'));
  const feet = new Set(all(svg, ':scope > .actor-bottom, :scope > g:has(.actor-bottom)'));
  return {
    node({ id }) {
      const elements = parts.get(id) ?? [];
      // The repeat of a participant at the bottom has no id.
      const foot = elements[0] && [...feet].reverse().find((foot) => textOf(foot) === textOf(elements[0]!));
      return foot && feet.delete(foot) ? [...elements, foot] : elements;
    },
    edge: ({ id }) =>
      (messages.get(id) ?? []).flatMap((line) => [
        line,
        ...run(line, 'previousElementSibling', '.messageText, foreignObject'),
        ...run(line, 'nextElementSibling', 'line:not([class]), circle, .sequenceNumber'),
      ]),
  };
}

/** The nodes and edges of a drawing by Mermaid. */
export async function readMermaidGraph(
  svg: SVGSVGElement,
  header: Header,
  options: MendOptions,
): Promise<Graph> {
  const type = header.type.name;
  const diagram = await readWithPele(header, options);
  if (!canFold(svg)) for (const node of diagram.nodes) node.foldable = false;
  if (svg.hasAttribute('data-mermaid-version')) return graphOf13(svg, diagram);
  const nodes = groupBy(all(svg, NODES).sort(backgroundsLast), (node) => authorsId(node, svg));
  const edges = groupBy(all(svg, '[data-et=edge], .edgeLabel > [data-id]'), ({ dataset }) =>
    // Dagre draws an edge from a node to itself in three pieces.
    dataset.id!.replace(/-cyclic-special-(1|mid|2)$/, '-loop'),
  );
  for (const line of all(svg, '.architecture-edges path[id]'))
    edges.set(authorsId(line, svg), [line.parentNode as SVGElement]);
  const planned = new Set(diagram.nodes.map(({ id }) => id));
  // The last region of a composite state gets a random id, and so do its start and end.
  const strays = [...nodes.keys()].filter((id) => !planned.has(id));
  const takeStray = (kind?: string): SVGElement[] => {
    const index = strays.findIndex((id) => kind && id.endsWith(`_${kind}`));
    return index < 0 ? [] : nodes.get(strays.splice(index, 1)[0]!)!;
  };
  const regions = all(svg, '.statediagram-cluster:has(> g > .divider)');

  const finder: Finder = {
    node: ({ id, kind }, index) => [
      ...(nodes.get(type === 'mindmap' && planned.size ? `node_${index}` : id) ?? takeStray(kind)),
      ...regions.splice(0, regionsIn(diagram, id)),
    ],
    edge: ({ id, from, to }) => edges.get(id) ?? ((from === to && edges.get(`${from}-loop`)) || []),
    groups: GROUPS,
    name: '.label-group, .label.name',
    members: ':is(.members-group, .methods-group) > .label',
    numbers: '.sequenceNumber',
    counts: all(svg, '.edgeTerminals'),
    ...(type === 'sequence' && sequenceFinder(svg)),
  };

  const graph = assemble(withPartsFromIds(diagram, [...nodes.keys()], [...edges.keys()]), finder);
  if (type === 'sequence') {
    graph.asides = asidesOf(graph, {
      notes: all(svg, '[data-et=note]'),
      frames: all(svg, '[data-et=control-structure], :scope > rect.rect'),
      bars: all(svg, 'rect[class^=activation]'),
    });
  }
  return graph;
}
