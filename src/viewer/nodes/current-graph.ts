import type { Drawing } from '../../shared/types.js';
import { GraphIndex } from './graph-index.js';

/** The graph of the drawing on show. It arrives a moment after the drawing, and input may come in between. */
export class CurrentGraph {
  /** Undefined while the graph is being read, and if it cannot be read. */
  value?: GraphIndex;

  #drawing: Drawing | null = null;
  #reading?: Promise<void>;

  constructor(
    private readonly onRead: (graph: GraphIndex) => void,
    private readonly signal: AbortSignal,
  ) {}

  /** Starts to read the graph of a new drawing. */
  attach(drawing: Drawing | null): void {
    this.#drawing = drawing;
    this.value = undefined;
    this.#reading = drawing?.graph().then(
      (graph) => {
        if (drawing === this.#drawing) this.onRead((this.value = new GraphIndex(drawing, graph)));
      },
      // Zooming and finding work without a graph.
      () => {},
    );
  }

  /** Waits for the graph. If the drawing is replaced meanwhile, it waits for the new one's. */
  async read(): Promise<GraphIndex | undefined> {
    for (let awaited; awaited !== this.#reading;) await (awaited = this.#reading);
    return this.value;
  }

  /** Acts at once if the graph is there, and otherwise when it has been read. */
  use(action: (graph: GraphIndex) => void): void {
    if (this.value) action(this.value);
    else void this.read().then((graph) => graph && !this.signal.aborted && action(graph));
  }
}
