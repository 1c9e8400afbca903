import type { Shell } from '../shared/shell.js';
import type { Drawing, GraphNode } from '../shared/types.js';
import { Dimmer } from './nodes/dimmer.js';
import { GraphIndex, type Piece } from './nodes/graph-index.js';
import { claim } from './dom/index.js';
import { Finder } from './find/finder.js';
import { Fullscreen } from './fullscreen/fullscreen.js';
import type { Point, View } from './zoom/geometry.js';
import { Hint } from './gestures/hint.js';
import { handleKey } from './gestures/keys.js';
import { Menu } from './toolbar/menu.js';
import { Minimap } from './minimap/minimap.js';
import { Pointers } from './gestures/pointers.js';
import { keepTabStop } from './toolbar/arrow-focus.js';
import { adopt } from '../shared/dom/sheets.js';
import { SourceView } from './toolbar/source-view.js';
import { Tracer } from './nodes/tracer.js';
import { styles } from './styles.js';
import { Bookmark } from './zoom/bookmark.js';
import { Enlarger } from './zoom/enlarger.js';
import { reveal } from './zoom/reveal.js';
import { Viewport } from './zoom/viewport.js';
import { Walk } from './nodes/walk.js';
import { Wheel } from './gestures/wheel.js';

/** How the viewer tells the element what happened. */
export interface Reports {
  view(view: View): void;
  fullscreen(isOpen: boolean): void;
  nodeClick(node: GraphNode): void;
}

/** Joins the parts of one element's viewer, and hands each its input. */
export class Viewer {
  readonly viewport: Viewport;
  readonly fullscreen: Fullscreen;
  readonly enlarger: Enlarger;
  readonly finder: Finder;
  readonly source: SourceView;
  readonly menu: Menu;
  readonly dimmer = new Dimmer();
  readonly tracer: Tracer;
  readonly walk: Walk;
  /** Undefined while the graph of the drawing on show is being read. */
  graph?: GraphIndex;
  /** Whether the focus came by a press rather than by Tab. `:focus-visible` forgets that at the next key. */
  cameByPointer = false;

  #bookmark: Bookmark;
  #hint: Hint;
  #minimap: Minimap;
  #pointers: Pointers;
  #wheel: Wheel;
  #drawing: Drawing | null = null;
  #tabStop?: HTMLElement;
  #reading?: Promise<void>;
  /** Set when the drawing has moved under a resting pointer, which then points at nothing. */
  #pointerRests = false;
  /** Whether the last single click enlarged the drawing. If so, a second is part of the same action. */
  #clickEnlarged = false;
  #byFinger = false;
  #life = new AbortController();

  constructor(
    private readonly shell: Shell,
    private readonly reports: Reports,
  ) {
    const { signal } = this.#life;
    const { root, stage, host } = shell;
    adopt(root, styles);
    const viewport = (this.viewport = new Viewport(shell, reports.view));
    const bookmark = (this.#bookmark = new Bookmark(shell, viewport));
    this.fullscreen = new Fullscreen(shell, viewport, bookmark, (isOpen) => {
      this.menu.close();
      this.#rest();
      host.requestUpdate();
      reports.fullscreen(isOpen);
    });
    this.enlarger = new Enlarger(shell, viewport, this.fullscreen, bookmark, () => this.graph?.graph);
    this.finder = new Finder(shell, viewport, this.dimmer);
    this.source = new SourceView(shell);
    this.menu = new Menu(shell);
    this.tracer = new Tracer(shell, viewport, this.dimmer);
    this.#hint = new Hint(shell);
    this.walk = new Walk(shell, viewport, this.tracer, this.#hint);
    this.#minimap = new Minimap(shell, viewport, this.finder, () => this.fullscreen.isOpen);
    this.#pointers = new Pointers(shell, viewport, () => this.holdsInput, signal);
    this.#wheel = new Wheel(shell, viewport, this.#hint, () => this.#pointers.isActive, signal);

    const onLeave = ({ pointerType }: PointerEvent): unknown => pointerType === 'touch' || this.#point(null);
    const onBlur = (): void => {
      this.walk.leave();
      this.tracer.showSoon();
    };
    const onKeyUp = (event: Event): unknown =>
      (this.cameByPointer &&= (event as KeyboardEvent).key !== 'Tab');
    const onMove = ({ pointerType, target }: PointerEvent): void => {
      if (!this.#pointerRests || pointerType === 'touch') return;
      this.#pointerRests = false;
      this.#point(target as Element);
    };
    stage.addEventListener('pointermove', onMove, { signal });
    root.addEventListener('keyup', onKeyUp, { signal });
    stage.addEventListener('pointerleave', onLeave, { signal });
    stage.addEventListener('focusout', onBlur, { signal });
    this.update();
  }

  /** Whether one finger and the arrow keys move the view. Otherwise they are the page's. */
  get holdsInput(): boolean {
    return this.fullscreen.isOpen || (this.viewport.view.zoom > 1 && !this.viewport.isSetByPage);
  }

  /** Catches up with the element: its drawing, theme, controls and step. */
  update(): void {
    const { drawing } = this.shell;
    if (drawing !== this.#drawing) this.#attach(drawing);
    else this.viewport.measure();
    this.finder.update();
    this.source.update();
    this.#minimap.update();
    keepTabStop(this.shell.root, this.#tabStop?.isConnected ? this.#tabStop : undefined);
  }

  /** Takes an event, live or kept from before the viewer loaded. A kept one no longer knows its target. */
  handle(event: Event, target: Element): void {
    const { type } = event;
    if (type === 'keydown') return handleKey(event as KeyboardEvent, target as HTMLElement, this, this.shell);
    if (type === 'focusin') return this.#focus(target as HTMLElement);
    if (/^pointer(move|up|cancel)$/.test(type)) return this.#pointers.track(event as PointerEvent);
    if (type === 'pointerdown')
      [this.cameByPointer, this.#byFinger] = [true, (event as PointerEvent).pointerType !== 'mouse'];
    if (!this.shell.stage.contains(target)) return;

    if (type === 'pointerdown') this.#pointers.press(event as PointerEvent, target);
    else if (type === 'wheel') this.#wheel.turn(event as WheelEvent, this.fullscreen.isOpen);
    else if (type === 'dblclick' && !this.#clickEnlarged)
      this.#pointers.doubleClick(event as MouseEvent, target);
    else if (type === 'click') this.#click(event as MouseEvent, target);
    else if (type === 'pointerover' && (event as PointerEvent).pointerType !== 'touch' && !this.#pointerRests)
      this.#point(target);
  }

  /** Shows the drawing at a size that can be read: at a point of the window, or else from its start. */
  enlarge(pointer?: Point): Promise<void> {
    this.#rest();
    this.#pointers.spendTap();
    return this.enlarger.enlarge(pointer, this.#byFinger);
  }

  /**
   * Dims all but some pieces of the drawing on show, or with `null` nothing.
   * @param move Brings the pieces into view at a readable size, or with `null` returns to the fitted view.
   * @param scroll The reader asked for this, so the page may scroll as well.
   */
  async highlight(pieces: Piece[] | null, move: boolean, scroll = false): Promise<void> {
    const { shell, viewport } = this;
    const { drawing } = shell;
    this.update();
    await this.#reading;
    if (drawing !== this.#drawing) return;
    this.dimmer.set('highlight', pieces?.[0] && { lit: pieces });
    if (!move) return;
    this.#rest();
    if (!pieces?.[0]) return viewport.reset();
    const boxes = this.graph?.framing(pieces).map((element) => viewport.boxOf(element)) ?? [];
    await reveal(viewport, boxes, { centre: true, byPage: !scroll, whole: !shell.allows('zoom') });
  }

  /** Ends whatever needs the element to be in the page. */
  interrupt(): void {
    void this.fullscreen.close();
    this.menu.close();
    this.tracer.show();
    this.#hint.hide();
  }

  destroy(): void {
    this.interrupt();
    this.#life.abort();
    this.finder.close();
    this.source.close();
    this.viewport.destroy();
  }

  #attach(drawing: Drawing | null): void {
    this.#drawing = drawing;
    this.graph = undefined;
    this.tracer.show();
    if (!drawing) return this.interrupt();
    this.viewport.attach(drawing);
    this.#bookmark.apply();
    this.#reading = drawing.graph().then(
      (graph) => {
        if (drawing !== this.#drawing) return;
        this.graph = new GraphIndex(drawing, graph);
        this.dimmer.attach(this.graph);
        this.tracer.attach(this.graph);
        this.#bookmark.apply();
      },
      // Moving about and finding need no graph.
      () => {},
    );
  }

  #rest(): void {
    this.#pointerRests = true;
    this.tracer.show();
  }

  #withGraph(use: (graph: GraphIndex) => void): void {
    if (this.graph) use(this.graph);
    else void this.#reading?.then(() => this.graph && !this.#life.signal.aborted && use(this.graph));
  }

  /** With no node under the pointer, the light returns to the one that has the focus. */
  #point(target: Element | null): void {
    this.#withGraph((graph) => {
      if (this.#pointerRests && target) return;
      const focused = this.shell.root.activeElement as HTMLElement | null;
      this.tracer.showSoon(graph.nodeAt(target) ?? graph.nodes.get(focused?.dataset.node as string));
    });
  }

  #click(event: MouseEvent, target: Element): void {
    const { detail, clientX: x, clientY: y } = event;
    if (detail && (this.#pointers.dragged || (detail > 1 && this.#clickEnlarged))) return claim(event);
    // A link, or a node with a callback, has a job of its own.
    const isPlain = !target.closest('a') && getComputedStyle(target).cursor !== 'pointer';
    const enlarges = (this.#clickEnlarged = !!detail && isPlain && this.enlarger.isNeeded);
    this.#withGraph((graph) => {
      const node = graph.nodeAt(target);
      // A finger cannot point, so a tap stands in.
      if (!enlarges) this.tracer.show(node);
      if (node) this.reports.nodeClick(node);
    });
    if (enlarges) void this.enlarge({ x, y });
  }

  #focus(target: HTMLElement): void {
    if (target.matches('[part=toolbar] > *')) keepTabStop(this.shell.root, (this.#tabStop = target));
    else if (target.dataset.node !== undefined) this.#withGraph((graph) => this.walk.arrive(target, graph));
    else if (target.matches('div.layer a:focus-visible')) {
      if (this.viewport.view.zoom > 1) void reveal(this.viewport, [this.viewport.boxOf(target)]);
      this.#withGraph((graph) => this.tracer.show(graph.nodeAt(target)));
    }
  }
}
