import type { GraphNode } from '../../shared/types.js';
import { reveal } from '../zoom/reveal.js';
import type { Viewport } from '../zoom/viewport.js';
import type { Nodes } from './index.js';

const TRACE_KEYS = { u: 'upstream', d: 'downstream' } as const;

/** Whether an element is the item of the outline that takes the focus for a node. */
export const isNodeItem = (element: EventTarget | null): boolean =>
  (element as HTMLElement | null)?.dataset?.node !== undefined;

/** Decides what the focus and the keys do to a node. */
export class NodeKeyboard {
  constructor(
    private readonly viewport: Viewport,
    private readonly nodes: Nodes,
  ) {}

  /** The focus has come to an item of the outline, or to a link in the drawing. */
  focus(target: HTMLElement): void {
    const { viewport, nodes } = this;
    if (isNodeItem(target))
      nodes.graph.use((graph) => {
        const node = nodes.walk.arrive(target, graph);
        if (!node) return;
        nodes.tracer.show(node);
        nodes.chooser.choose(node);
      });
    else if (target.matches('div.layer a:focus-visible')) {
      if (viewport.view.zoom > 1) void reveal(viewport, [viewport.boxOf(target)]);
      nodes.graph.use((graph) => nodes.tracer.show(graph.nodeAt(target)));
    }
  }

  blur({ target, relatedTarget }: FocusEvent): void {
    const { walk, tracer, chooser } = this.nodes;
    if (!isNodeItem(target)) return tracer.showSoon();
    if (isNodeItem(relatedTarget)) return;
    walk.leave();
    tracer.showSoon();
    chooser.choose();
  }

  /** True if the key acts on the focused or the chosen node. */
  press(key: string, target: HTMLElement): boolean {
    const { nodes } = this;
    const { chooser, walk, folding } = nodes;
    const [graph, node] = [nodes.graph.value, nodes.focused ?? chooser.node];
    if (!graph || !node) return false;
    const letter = key.toLowerCase();
    if ((letter === 'u' || letter === 'd') && chooser.node) void chooser.toggleTrace(TRACE_KEYS[letter]);
    else if (letter === 'c' && folding.isOffered) {
      const group = graph.foldableAround(node);
      if (group) nodes.toggleFold(group);
    } else if (!isNodeItem(target)) return false;
    else if (key === 'Enter' || key === ' ') this.#activate(node);
    else return walk.key(key, node, graph);
    return true;
  }

  /** Enter does what a click does. */
  #activate(node: GraphNode): void {
    const main = node.elements[0]!;
    const link = main.closest('a') ?? main.querySelector('a');
    (link ?? main).dispatchEvent(
      new MouseEvent('click', { bubbles: true, composed: true, cancelable: true }),
    );
    if (node.foldable && !link && this.nodes.folding.isOffered) this.nodes.toggleFold(node);
  }
}
