import { lazy } from '../../shared/async/load.js';
import { messageOf } from '../../shared/errors.js';
import type { Point } from '../../shared/geometry.js';
import type { Shell } from '../../shared/shell.js';
import type { GraphNode } from '../../shared/types.js';
import type { CurrentGraph } from '../nodes/current-graph.js';
import type { Viewport } from '../zoom/viewport.js';
import type { Folder } from './folder.js';

const loadFolder = lazy(() => import('./folder.js'));

/** The way in to folding for the rest of the viewer. It fetches the `Folder` on first use. */
export class Folding {
  #folder?: Folder;

  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
    private readonly graph: CurrentGraph,
    private readonly signal: AbortSignal,
  ) {}

  get isOffered(): boolean {
    return (
      this.shell.services.allows('fold') && !!this.graph.value?.graph.nodes.some(({ foldable }) => foldable)
    );
  }

  /** Shows the button of the group at a point of the window. */
  showButtonAt(point: Point): void {
    if (!this.isOffered) return;
    const graph = this.graph.value!;
    // The reader has asked for nothing yet, and need not hear of a failure.
    this.#use((folder) => graph === this.graph.value && folder.offerAt(point, graph)).catch(() => {});
  }

  hideButton(): void {
    this.#folder?.offer();
  }

  toggle(group: GraphNode): void {
    this.#use((folder) => folder.toggle(group)).catch((error: unknown) =>
      this.shell.services.notify(messageOf(error)),
    );
  }

  /** Folds or unfolds every group, and shows the whole result. */
  setAll(folded: boolean): Promise<void> {
    return this.#use((folder) => folder.foldAll(folded));
  }

  async #use(action: (folder: Folder) => unknown): Promise<void> {
    const { Folder } = await loadFolder();
    if (this.signal.aborted) return;
    await action((this.#folder ??= new Folder(this.shell, this.viewport, this.graph)));
  }
}
