import { lazy } from '../../shared/async/load.js';
import type { GraphNode } from '../../shared/types.js';
import type { Follower, FollowParts } from '../follow/follower.js';
import type { TraceDirection } from '../follow/trace.js';
import { isShown } from '../dom/index.js';
import type { GraphIndex } from './graph-index.js';

const loadFollower = lazy(() => import('../follow/follower.js'));

/** Remembers which node the reader has chosen, across drawings, and loads what shows it on first use. */
export class Chooser {
  #id?: string;
  #graph?: GraphIndex;
  #follower?: Follower;
  #shown?: Promise<void>;

  /** @param onGo Called when the reader goes on to a node by its name at the edge of the view. */
  constructor(
    private readonly parts: FollowParts,
    private readonly onGo: (node: GraphNode) => void,
  ) {}

  get node(): GraphNode | undefined {
    const node = this.#graph?.nodes.get(this.#id!);
    return node && isShown(node.elements[0]!) ? node : undefined;
  }

  /** Following moves the view, so it comes with the `zoom` control. */
  get isOffered(): boolean {
    return this.parts.shell.services.allows('zoom');
  }

  choose(node?: GraphNode): void {
    this.#id = node?.id;
    this.update();
  }

  /** Call with the graph of each new drawing, and again after a new step or new controls. */
  update(graph = this.#graph): void {
    this.#graph = graph;
    const { ownerDocument } = this.parts.shell.host;
    if (this.node && this.isOffered) {
      ownerDocument.addEventListener('click', this, true);
      // The node stays lit by pointing alone if the script cannot be fetched.
      this.#shown = this.#show().catch(() => {});
    } else {
      ownerDocument.removeEventListener('click', this, true);
      this.#id = undefined;
      this.#follower?.clear();
    }
  }

  async toggleTrace(direction: TraceDirection): Promise<void> {
    await this.#shown;
    this.#follower?.toggleTrace(direction);
  }

  /** A click anywhere else on the page ends the choice. */
  handleEvent(event: Event): void {
    if (!event.composedPath().includes(this.parts.shell.host)) this.choose();
  }

  async #show(): Promise<void> {
    if (!this.#follower) {
      const { Follower } = await loadFollower();
      this.#follower ??= new Follower(this.parts, (node) => {
        this.onGo(node);
        this.choose(node);
      });
    }
    if (this.node) this.#follower.choose(this.node, this.#graph!);
  }
}
