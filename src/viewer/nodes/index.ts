import type { Piece } from '../../shared/model/pieces.js';
import type { Shell } from '../../shared/shell.js';
import type { Drawing, GraphNode } from '../../shared/types.js';
import { focusedIn } from '../dom/index.js';
import { Folding } from '../fold/folding.js';
import type { Hint } from '../gestures/hint.js';
import { reveal } from '../zoom/reveal.js';
import type { Viewport } from '../zoom/viewport.js';
import { Chooser } from './chooser.js';
import { CurrentGraph } from './current-graph.js';
import { Dimmer } from './dimmer.js';
import { Tracer } from './tracer.js';
import { Walk } from './walk.js';

/** Joins the parts that act on the nodes, edges and groups of the drawing on show. */
export class Nodes {
  readonly graph: CurrentGraph;
  readonly dimmer = new Dimmer();
  readonly tracer: Tracer;
  readonly chooser: Chooser;
  readonly walk: Walk;
  readonly folding: Folding;

  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
    hint: Hint,
    signal: AbortSignal,
  ) {
    this.graph = new CurrentGraph((graph) => {
      this.dimmer.attach(graph);
      this.tracer.attach(graph);
      this.chooser.update(graph);
      this.walk.attach(graph);
    }, signal);
    this.tracer = new Tracer(shell, viewport, this.dimmer);
    this.walk = new Walk(shell, viewport, hint);
    this.folding = new Folding(shell, viewport, this.graph, signal);
    this.chooser = new Chooser({ shell, viewport, dimmer: this.dimmer }, (node) => {
      this.unpoint();
      if (this.walk.isActive) this.walk.go(node);
    });
  }

  /** The node that has the keyboard's focus. */
  get focused(): GraphNode | undefined {
    return this.graph.value?.nodes.get(focusedIn(this.shell.root)?.dataset.node as string);
  }

  attach(drawing: Drawing | null): void {
    this.graph.attach(drawing);
    this.unpoint();
  }

  /** Ends what pointing has brought up: the dimming, the tooltip, the fold button and its cursor. */
  unpoint(): void {
    this.tracer.show();
    this.folding.hideButton();
    this.shell.stage.removeAttribute('data-on-fold');
  }

  /** Chooses a node, or none, whatever the pointer is on. */
  choose(node?: GraphNode): void {
    this.unpoint();
    this.chooser.choose(node);
  }

  toggleFold(group: GraphNode): void {
    // The focus must not be on a member that is about to be folded away.
    if (this.walk.isActive) this.walk.go(group, false);
    this.folding.toggle(group);
  }

  /**
   * Brings some pieces into view at a readable size. With none, it returns to the fitted view.
   * @param scroll The reader asked for this, so the page may scroll as well.
   */
  goTo(pieces: Piece[], scroll: boolean): Promise<void> {
    const { viewport, shell } = this;
    this.choose();
    if (!pieces[0]) return viewport.reset();
    const boxes = this.graph.value!.framing(pieces).map((element) => viewport.boxOf(element));
    // A deck sets this property, in the pixels of its slides.
    const forAudience = +getComputedStyle(shell.stage).getPropertyValue('--_audience') * viewport.pageScale;
    return reveal(viewport, boxes, {
      centre: true,
      byPage: !scroll,
      whole: !shell.services.allows('zoom'),
      magnify: Math.max(1, forAudience),
    });
  }
}
