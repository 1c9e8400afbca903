import { lazy } from '../../shared/async/load.js';
import { messageOf } from '../../shared/errors.js';
import type { Point } from '../../shared/geometry.js';
import type { Shell } from '../../shared/shell.js';
import type { Drawing, GraphEdge, GraphNode } from '../../shared/types.js';
import { contains, grown } from '../dom/boxes.js';
import { focusedIn, windowOf } from '../dom/index.js';
import type { Folder } from '../fold/folder.js';
import type { Hint } from '../gestures/hint.js';
import { reveal } from '../zoom/reveal.js';
import type { Viewport } from '../zoom/viewport.js';
import { Chooser } from './chooser.js';
import { Dimmer } from './dimmer.js';
import { edgeAt } from './edge-at.js';
import { GraphIndex, isEdge, titleOf } from './graph-index.js';
import { Tracer } from './tracer.js';
import { Walk } from './walk.js';

const loadFolder = lazy(() => import('../fold/folder.js'));

/** How many pixels beside a line or a title still count as on it. */
const REACH = { mouse: 6, finger: 12 };
const TRACE_KEYS = { u: 'upstream', d: 'downstream' } as const;

const pointOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

/** Decides what pointing, clicking and keys do to the nodes, edges and groups of the drawing on show. */
export class NodeInput {
  readonly dimmer = new Dimmer();
  readonly tracer: Tracer;
  readonly chooser: Chooser;
  readonly walk: Walk;
  /** Undefined while the graph of the drawing on show is being read. */
  graph?: GraphIndex;

  #drawing: Drawing | null = null;
  #reading?: Promise<void>;
  #folder?: Folder;

  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
    hint: Hint,
    private readonly signal: AbortSignal,
  ) {
    this.tracer = new Tracer(shell, viewport, this.dimmer);
    this.walk = new Walk(shell, viewport, hint);
    this.chooser = new Chooser({ shell, viewport, dimmer: this.dimmer }, (node) => {
      this.rest();
      if (this.walk.isActive) this.walk.go(node);
    });
    shell.stage.addEventListener('focusout', (event) => this.#blur(event), { signal });
  }

  /** Reads the graph of a new drawing. */
  attach(drawing: Drawing | null): Promise<void> | undefined {
    this.#drawing = drawing;
    this.graph = undefined;
    this.rest();
    return (this.#reading = drawing?.graph().then(
      (read) => {
        if (drawing !== this.#drawing) return;
        const graph = (this.graph = new GraphIndex(drawing, read));
        this.dimmer.attach(graph);
        this.tracer.attach(graph);
        this.chooser.update(graph);
        this.walk.attach(graph);
      },
      // Moving about and finding need no graph.
      () => {},
    ));
  }

  /** The graph of the drawing on show, once it has been read. */
  async read(): Promise<GraphIndex | undefined> {
    for (let awaited; awaited !== this.#reading;) await (awaited = this.#reading);
    return this.graph;
  }

  /** Ends what the pointer was showing. */
  rest(): void {
    this.tracer.show();
    this.#folder?.offer();
    this.shell.stage.removeAttribute('data-on-fold');
  }

  /** A mouse or a pen is over `target`. */
  point(event: MouseEvent, target: Element, mayFold: boolean): void {
    this.#withGraph((graph) => {
      const point = pointOf(event);
      const folds = mayFold && this.#foldAt(point, target, REACH.mouse, graph);
      this.shell.stage.toggleAttribute('data-on-fold', !!folds);
      this.tracer.showSoon(this.#pieceAt(point, target, REACH.mouse, graph) ?? this.#focused);
      if (this.#canFold(graph))
        this.#withFolder((folder) => graph === this.graph && folder.offerAt(point, graph), true);
    });
  }

  /** The pointer has left the drawing, so the light returns to the node that has the focus. */
  pointAway(): void {
    this.tracer.showSoon(this.#focused);
    this.#folder?.offer();
  }

  /** Whether a click would fold or unfold something. */
  foldsAt(event: MouseEvent, target: Element, byFinger: boolean): boolean {
    const reach = byFinger ? REACH.finger : REACH.mouse;
    return !!this.graph && !!this.#foldAt(pointOf(event), target, reach, this.graph);
  }

  /** Tells `report` of the node that was clicked, if any. */
  reportClick(target: Element, report: (node: GraphNode) => void): void {
    this.#withGraph((graph) => {
      const node = graph.nodeAt(target);
      if (node) report(node);
    });
  }

  /** A click on a title or a folded group folds or unfolds it. Any other chooses the node, or none. */
  click(event: MouseEvent, target: Element, byFinger: boolean): void {
    this.#withGraph((graph) => {
      const [point, reach] = [pointOf(event), byFinger ? REACH.finger : REACH.mouse];
      const group = this.#foldAt(point, target, reach, graph);
      // A drag that selects a title's words also ends in a click.
      const isSelecting = !byFinger && !!`${windowOf(target).getSelection() ?? ''}`;
      if (group && !isSelecting) return this.#toggle(group);
      // A finger cannot point without touching, so a tap does both.
      this.tracer.show(this.#pieceAt(point, target, reach, graph));
      this.chooser.choose(target.closest('a') ? undefined : graph.nodeAt(target));
      if (this.#canFold(graph)) this.#withFolder((folder) => folder.offerAt(point, graph), true);
    });
  }

  /** The focus has come to an item of the outline, or to a link in the drawing. */
  focus(target: HTMLElement): void {
    if (target.dataset.node !== undefined)
      this.#withGraph((graph) => {
        const node = this.walk.arrive(target, graph);
        if (!node) return;
        this.tracer.show(node);
        this.chooser.choose(node);
      });
    else if (target.matches('div.layer a:focus-visible')) {
      if (this.viewport.view.zoom > 1) void reveal(this.viewport, [this.viewport.boxOf(target)]);
      this.#withGraph((graph) => this.tracer.show(graph.nodeAt(target)));
    }
  }

  /** True if the key acts on the focused or the chosen node. */
  key(key: string, target: HTMLElement): boolean {
    const { graph, chooser, walk } = this;
    const node = this.#focused ?? chooser.node;
    if (!graph || !node) return false;
    const letter = key.toLowerCase();
    if ((letter === 'u' || letter === 'd') && chooser.node) void chooser.toggleTrace(TRACE_KEYS[letter]);
    else if (letter === 'c' && this.#canFold(graph)) {
      const group = graph.foldableAround(node);
      if (group) this.#toggle(group);
    } else if (target.dataset.node === undefined) return false;
    else if (key === 'Enter' || key === ' ') this.#activate(node);
    else return walk.key(key, node, graph);
    return true;
  }

  async foldAll(folded: boolean): Promise<void> {
    await (await this.#loadFolder()).foldAll(folded);
  }

  get #focused(): GraphNode | undefined {
    return this.graph?.nodes.get(focusedIn(this.shell.root)?.dataset.node as string);
  }

  /** Enter does what a click does. */
  #activate(node: GraphNode): void {
    const main = node.elements[0]!;
    const link = main.closest('a') ?? main.querySelector('a');
    (link ?? main).dispatchEvent(
      new MouseEvent('click', { bubbles: true, composed: true, cancelable: true }),
    );
    if (node.foldable && !link && this.shell.allows('fold')) this.#toggle(node);
  }

  #toggle(group: GraphNode): void {
    // The focus must not be on a member that is about to be folded away.
    if (this.walk.isActive) this.walk.go(group, false);
    this.#withFolder((folder) => folder.toggle(group));
  }

  #blur({ target, relatedTarget }: FocusEvent): void {
    if ((target as HTMLElement).dataset.node === undefined) return this.tracer.showSoon();
    if ((relatedTarget as HTMLElement | null)?.dataset?.node !== undefined) return;
    this.walk.leave();
    this.tracer.showSoon();
    this.chooser.choose();
  }

  #pieceAt(
    point: Point,
    target: Element,
    reach: number,
    graph: GraphIndex,
  ): GraphNode | GraphEdge | undefined {
    const node = graph.nodeAt(target);
    if (node || !this.chooser.isOffered) return node;
    const piece = graph.pieceAt(target);
    return isEdge(piece) ? piece : edgeAt(point, reach, graph, this.viewport);
  }

  #canFold({ graph }: GraphIndex): boolean {
    return this.shell.allows('fold') && graph.nodes.some(({ foldable }) => foldable);
  }

  /** The folded node under the pointer, or the group whose title is. A link keeps its click. */
  #foldAt(point: Point, target: Element, reach: number, graph: GraphIndex): GraphNode | undefined {
    if (!this.shell.allows('fold') || target.closest('a')) return undefined;
    const node = graph.nodeAt(target);
    if (node) return node.folded && node.foldable ? node : undefined;
    return graph
      .shownNodes()
      .findLast(
        (it) =>
          it.group &&
          it.foldable &&
          it.label &&
          contains(grown(titleOf(it).getBoundingClientRect(), reach), point),
      );
  }

  async #loadFolder(): Promise<Folder> {
    const { Folder } = await loadFolder();
    return (this.#folder ??= new Folder(this.shell, this.viewport, () => this.read()));
  }

  /** @param quietly The reader has asked for nothing yet, and need not hear of a failure. */
  #withFolder(use: (folder: Folder) => unknown, quietly = false): void {
    this.#loadFolder()
      .then((folder) => this.signal.aborted || use(folder))
      .catch((error: unknown) => quietly || this.shell.notify(messageOf(error)));
  }

  #withGraph(use: (graph: GraphIndex) => void): void {
    if (this.graph) use(this.graph);
    else void this.read().then((graph) => graph && !this.signal.aborted && use(graph));
  }
}
