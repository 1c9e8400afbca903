import type { Point } from '../../shared/geometry.js';
import { isEdge } from '../../shared/model/pieces.js';
import type { Shell } from '../../shared/shell.js';
import type { GraphEdge, GraphNode } from '../../shared/types.js';
import { contains, grown } from '../dom/boxes.js';
import { windowOf } from '../dom/index.js';
import type { Viewport } from '../zoom/viewport.js';
import { edgeAt } from './edge-at.js';
import { titleOf, type GraphIndex } from './graph-index.js';
import type { Nodes } from './index.js';

/** How many pixels beside a line or a title still count as on it. */
const REACH = { mouse: 6, finger: 12 };

/** Where a pointer is in the window, and what it is over. */
export interface Hit extends Point {
  target: Element;
  byFinger: boolean;
}

const reachOf = ({ byFinger }: Hit): number => (byFinger ? REACH.finger : REACH.mouse);

/** Decides what pointing at and clicking a node, an edge or a group does. */
export class NodePointer {
  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
    private readonly nodes: Nodes,
  ) {}

  /** A mouse or a pen is over the drawing. `mayFold` is false while a click would enlarge instead. */
  point(hit: Hit, mayFold: boolean): void {
    const { nodes } = this;
    nodes.graph.use((graph) => {
      this.shell.stage.toggleAttribute('data-on-fold', mayFold && !!this.#groupToFoldAt(hit));
      nodes.tracer.showSoon(this.#pieceAt(hit, graph) ?? nodes.focused);
      nodes.folding.showButtonAt(hit);
    });
  }

  /** The pointer has left the drawing, so the node that has the focus stands out again. */
  leave(): void {
    this.nodes.tracer.showSoon(this.nodes.focused);
    this.nodes.folding.hideButton();
  }

  /** A click on a title or a folded group folds or unfolds it, and calls `onFold`. Any other chooses the node, or none. */
  click(hit: Hit, onFold: () => void): void {
    const { nodes } = this;
    const { target, byFinger } = hit;
    nodes.graph.use((graph) => {
      const group = this.#groupToFoldAt(hit);
      // A drag that selects a title's words also ends in a click.
      const isSelecting = !byFinger && !!`${windowOf(target).getSelection() ?? ''}`;
      if (group && !isSelecting) {
        onFold();
        return nodes.toggleFold(group);
      }
      // A finger cannot point without touching, so a tap does both.
      nodes.tracer.show(this.#pieceAt(hit, graph));
      const node = target.closest('a') ? undefined : graph.nodeAt(target);
      nodes.chooser.choose(node);
      // A reader who taps a member of a group wants its neighbours, whose names need the space.
      if (byFinger && node && !node.foldable) nodes.folding.hideButton();
      else nodes.folding.showButtonAt(hit);
    });
  }

  /** The folded node under the pointer, or the group whose title is. A link keeps its click. */
  #groupToFoldAt(hit: Hit): GraphNode | undefined {
    const { folding, graph } = this.nodes;
    if (!folding.isOffered || hit.target.closest('a')) return undefined;
    const node = graph.value!.nodeAt(hit.target);
    if (node) return node.folded && node.foldable ? node : undefined;
    const isOnTitle = (group: GraphNode): boolean =>
      !!group.label && contains(grown(titleOf(group).getBoundingClientRect(), reachOf(hit)), hit);
    return graph.value!.shownNodes().findLast((it) => it.group && it.foldable && isOnTitle(it));
  }

  #pieceAt(hit: Hit, graph: GraphIndex): GraphNode | GraphEdge | undefined {
    const node = graph.nodeAt(hit.target);
    if (node || !this.nodes.chooser.isOffered) return node;
    const piece = graph.pieceAt(hit.target);
    return isEdge(piece) ? piece : edgeAt(hit, reachOf(hit), graph, this.viewport);
  }
}
