import { adopt } from '../../shared/dom/sheets.js';
import type { Box } from '../../shared/geometry.js';
import type { Shell } from '../../shared/shell.js';
import type { GraphEdge, GraphNode } from '../../shared/types.js';
import { centreOf, nearestIn } from '../dom/boxes.js';
import { isShown } from '../dom/index.js';
import { Overlay } from '../dom/overlay.js';
import { visibleArea, whenDrawingMoves } from '../dom/visible-area.js';
import type { Dimmer } from '../nodes/dimmer.js';
import type { GraphIndex } from '../nodes/graph-index.js';
import { surroundings } from '../nodes/tracer.js';
import { nameOf } from '../outline/sentences.js';
import { t } from '../strings.js';
import { reveal } from '../zoom/reveal.js';
import type { Viewport } from '../zoom/viewport.js';
import { Markers } from './markers.js';
import { styles } from './styles.js';
import { TraceBar } from './trace-bar.js';
import { trace, type TraceDirection } from './trace.js';

const DIRECTIONS = ['upstream', 'downstream'] as const;
/** Of a trace, only this many of the nearest nodes get a marker. */
const MOST_TRACED = 12;
/** Pixels of height under which the stage has all but left the window. */
const SLIVER = 120;

interface Traced {
  direction: TraceDirection;
  nodes: GraphNode[];
  edges: GraphEdge[];
}

interface Choice {
  graph: GraphIndex;
  node: GraphNode;
  neighbours: GraphNode[];
  /** Those of the two directions in which there is something. */
  traces: Traced[];
}

/** The parts of the viewer that following works with. */
export interface FollowParts {
  shell: Shell;
  viewport: Viewport;
  dimmer: Dimmer;
}

/** Keeps a node chosen: shows its neighbours, names those that are out of view, and traces from it. */
export class Follower {
  #choice?: Choice;
  #direction?: TraceDirection;
  #listening?: AbortController;
  #markers: Markers;
  #bar: TraceBar;

  /** @param onGo Called before the view goes to a node whose marker was pressed. */
  constructor(
    private readonly parts: FollowParts,
    onGo: (node: GraphNode) => void,
  ) {
    const { shell, viewport } = parts;
    adopt(shell.root, styles);
    this.#markers = new Markers(new Overlay(shell, viewport), (node) => {
      onGo(node);
      this.#goTo(node);
    });
    this.#bar = new TraceBar(shell, new Overlay(shell, viewport), (direction) => this.toggleTrace(direction));
    viewport.addEventListener('layout', () => this.#place());
  }

  /** Choosing the same node again, as after a new drawing or step, keeps its trace. */
  choose(node: GraphNode, graph: GraphIndex): void {
    const direction = this.#choice?.node.id === node.id ? this.#direction : undefined;
    this.#choice?.node.elements[0]!.removeAttribute('data-chosen');
    node.elements[0]!.toggleAttribute('data-chosen', !node.group);
    this.#choice = { graph, node, neighbours: graph.neighboursOf(node), traces: tracesFrom(node, graph) };
    this.parts.dimmer.set('chosen', surroundings(node, graph));
    if (!this.#listening)
      whenDrawingMoves(
        this.parts.shell,
        () => this.#place(),
        (this.#listening = new AbortController()).signal,
      );
    this.#trace(direction);
  }

  clear(): void {
    this.#choice?.node.elements[0]!.removeAttribute('data-chosen');
    this.#listening?.abort();
    this.#choice = this.#listening = undefined;
    this.parts.dimmer.set('chosen');
    this.#trace();
  }

  toggleTrace(direction: TraceDirection): void {
    if (!this.#choice) return;
    const isOn = direction !== this.#direction;
    this.#trace(isOn ? direction : undefined);
    const names = this.#traced?.nodes.map(nameOf) ?? [];
    const values = { name: nameOf(this.#choice.node), count: names.length, nodes: names.join(', ') };
    this.parts.shell.services.announce(t(isOn ? `${direction}Traced` : 'traceEnded', values));
  }

  get #traced(): Traced | undefined {
    return this.#choice?.traces.find(({ direction }) => direction === this.#direction);
  }

  #trace(direction?: TraceDirection): void {
    this.#direction = direction;
    const traced = this.#traced;
    this.parts.dimmer.set(
      'trace',
      traced && { lit: [this.#choice!.node, ...traced.nodes, ...traced.edges], accented: traced.edges },
    );
    this.#place();
  }

  #goTo(node: GraphNode): void {
    const { shell, viewport } = this.parts;
    const box = viewport.boxAt(this.#locate(node, visibleArea(shell)));
    shell.services.announce(nameOf(node));
    void reveal(viewport, [box], { centre: true });
  }

  /** Where a node is in the window. A participant of a sequence is wherever its lifeline passes the view. */
  #locate({ elements }: GraphNode, area: Box): Box {
    const box = elements[0]!.getBoundingClientRect();
    if (!this.#choice!.graph.graph.asides) return box;
    const { y } = nearestIn(this.parts.shell.drawing!.svg.getBoundingClientRect(), centreOf(area));
    return { x: box.x, y: y - box.height / 2, width: box.width, height: box.height };
  }

  #place(): void {
    const { shell } = this.parts;
    const choice = this.#choice;
    const area = choice && choice.graph.drawing === shell.drawing && visibleArea(shell);
    const least = Math.min(SLIVER, shell.stage.getBoundingClientRect().height - 1);
    if (!area || area.width <= 0 || area.height < least) {
      this.#markers.hide();
      return this.#bar.hide();
    }
    const others = this.#traced?.nodes.slice(0, MOST_TRACED) ?? choice.neighbours;
    const nodes = [choice.node, ...others].map((node) => ({ node, box: this.#locate(node, area) }));
    const choices = choice.traces.map(({ direction, nodes }) => ({
      direction,
      count: nodes.length,
      isOn: direction === this.#direction,
    }));
    this.#markers.show(nodes, area, this.#bar.show(choices, area, nodes[0]!.box));
  }
}

function tracesFrom(start: GraphNode, index: GraphIndex): Traced[] {
  const { nodes, edges, asides } = index.graph;
  // The messages of a sequence follow each other in time, and not from participant to participant.
  if (asides) return [];
  const shown = edges.filter(({ elements }) => isShown(elements[0]!));
  return DIRECTIONS.map((direction) => {
    const { ids, edges } = trace(nodes, shown, start.id, direction);
    const reached = ids.flatMap((id) => index.nodes.get(id) ?? []);
    return { direction, edges, nodes: reached.filter(({ elements }) => isShown(elements[0]!)) };
  }).filter(({ nodes }) => nodes[0]);
}
