import { adopt } from '../shared/dom/sheets.js';
import type { Shell } from '../shared/shell.js';
import type { Drawing, GraphNode } from '../shared/types.js';
import { claim } from './dom/index.js';
import { Finder } from './find/finder.js';
import { Fullscreen } from './fullscreen/fullscreen.js';
import { Hint } from './gestures/hint.js';
import { handleKey } from './gestures/keys.js';
import { Pointers } from './gestures/pointers.js';
import { Wheel } from './gestures/wheel.js';
import { Minimap } from './minimap/minimap.js';
import type { Piece } from './nodes/graph-index.js';
import { NodeInput } from './nodes/node-input.js';
import { styles } from './styles.js';
import { Menu } from './toolbar/menu.js';
import { SourceView } from './toolbar/source-view.js';
import { Bookmark } from './zoom/bookmark.js';
import { Enlarger } from './zoom/enlarger.js';
import type { Point, View } from './zoom/geometry.js';
import { reveal } from './zoom/reveal.js';
import { Viewport } from './zoom/viewport.js';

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
  readonly nodes: NodeInput;
  /** Whether the focus came by a press rather than by Tab. `:focus-visible` forgets that at the next key. */
  cameByPointer = false;

  #bookmark: Bookmark;
  #hint: Hint;
  #minimap: Minimap;
  #pointers: Pointers;
  #wheel: Wheel;
  #drawing: Drawing | null = null;
  /** Set when the drawing has moved under a resting pointer, which then points at nothing. */
  #pointerRests = false;
  /** Whether the last single click enlarged or folded. If so, a second click is part of the same action. */
  #clickActed = false;
  #byFinger = false;
  #life = new AbortController();

  constructor(
    private readonly shell: Shell,
    private readonly reports: Reports,
  ) {
    const { signal } = this.#life;
    const { root, frame, stage, host } = shell;
    adopt(root, styles);
    const viewport = (this.viewport = new Viewport(shell, reports.view));
    const bookmark = (this.#bookmark = new Bookmark(shell, viewport));
    this.fullscreen = new Fullscreen(shell, viewport, bookmark, (isOpen) => {
      this.menu.close();
      this.#rest();
      host.requestUpdate();
      reports.fullscreen(isOpen);
    });
    this.#hint = new Hint(shell);
    this.nodes = new NodeInput(shell, viewport, this.#hint, signal);
    this.enlarger = new Enlarger(shell, viewport, this.fullscreen, bookmark, () => this.nodes.graph?.graph);
    this.finder = new Finder(shell, viewport, this.nodes);
    this.source = new SourceView(shell);
    this.menu = new Menu(shell);
    this.#minimap = new Minimap(shell, viewport, this.finder, () => this.fullscreen.isOpen);
    this.#pointers = new Pointers(shell, viewport, () => this.holdsInput, signal);
    this.#wheel = new Wheel(shell, viewport, this.#hint, () => this.#pointers.isActive, signal);

    const onMove = (event: PointerEvent): void => {
      this.#pointerRests = false;
      this.#point(event, event.target as Element);
    };
    // The buttons that float over the drawing count as part of it.
    const onOut = ({ pointerType, relatedTarget }: PointerEvent): void => {
      const next = relatedTarget as Element | null;
      if (pointerType !== 'touch' && !stage.contains(next) && !next?.closest('div.overlay'))
        this.nodes.pointAway();
    };
    const onKeyUp = (event: Event): unknown =>
      (this.cameByPointer &&= (event as KeyboardEvent).key !== 'Tab');
    stage.addEventListener('pointermove', onMove, { signal });
    frame.addEventListener('pointerout', onOut, { signal });
    root.addEventListener('keyup', onKeyUp, { signal });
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
    else {
      this.viewport.measure();
      this.nodes.chooser.update();
    }
    this.finder.update();
    this.source.update();
    this.#minimap.update();
  }

  /** Takes an event, live or kept from before the viewer loaded. A kept one no longer knows its target. */
  handle(event: Event, target: Element): void {
    const { type } = event;
    if (type === 'keydown') return handleKey(event as KeyboardEvent, target as HTMLElement, this, this.shell);
    if (type === 'focusin') return this.nodes.focus(target as HTMLElement);
    if (/^pointer(move|up|cancel)$/.test(type)) return this.#pointers.track(event as PointerEvent);
    if (type === 'pointerdown')
      [this.cameByPointer, this.#byFinger] = [true, (event as PointerEvent).pointerType !== 'mouse'];
    if (!this.shell.stage.contains(target)) return;

    if (type === 'pointerdown') this.#pointers.press(event as PointerEvent, target);
    else if (type === 'wheel') this.#wheel.turn(event as WheelEvent, this.fullscreen.isOpen);
    else if (type === 'dblclick' && !this.#clickActed)
      this.#pointers.doubleClick(event as MouseEvent, target);
    else if (type === 'click') this.#click(event as MouseEvent, target);
    else if (type === 'pointerover' && !this.#pointerRests) this.#point(event as PointerEvent, target);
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
    const { shell, viewport, nodes } = this;
    const { drawing } = shell;
    this.update();
    const graph = await nodes.read();
    if (!graph || graph.drawing !== drawing) return;
    nodes.dimmer.set('highlight', pieces?.[0] && { lit: pieces });
    if (!move) return;
    this.#rest();
    nodes.chooser.choose();
    if (!pieces?.[0]) return viewport.reset();
    const boxes = graph.framing(pieces).map((element) => viewport.boxOf(element));
    await reveal(viewport, boxes, { centre: true, byPage: !scroll, whole: !shell.allows('zoom') });
  }

  /** Folds or unfolds every group, and shows the whole result. */
  foldAll(folded: boolean): Promise<void> {
    return this.nodes.foldAll(folded);
  }

  /** Ends whatever needs the element to be in the page. */
  interrupt(): void {
    void this.fullscreen.close();
    this.menu.close();
    this.nodes.rest();
    this.nodes.chooser.choose();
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
    void this.nodes.attach(drawing)?.then(() => {
      this.#bookmark.apply();
      this.finder.update();
    });
    if (!drawing) return this.interrupt();
    this.viewport.attach(drawing);
    this.#bookmark.apply();
  }

  #rest(): void {
    this.#pointerRests = true;
    this.nodes.rest();
  }

  #point(event: PointerEvent, target: Element): void {
    if (event.pointerType !== 'touch' && !event.buttons)
      this.nodes.point(event, target, !this.enlarger.isNeeded);
  }

  #click(event: MouseEvent, target: Element): void {
    const { detail, clientX: x, clientY: y } = event;
    if (detail && (this.#pointers.dragged || (detail > 1 && this.#clickActed))) return claim(event);
    this.nodes.reportClick(target, this.reports.nodeClick);
    // A key or a script has sent this click.
    if (!detail) return;
    // A link, or a node with a callback, has a job of its own.
    const isPlain = !target.closest('a') && getComputedStyle(target).cursor !== 'pointer';
    const enlarges = isPlain && this.enlarger.isNeeded;
    this.#clickActed = enlarges || this.nodes.foldsAt(event, target, this.#byFinger);
    if (this.#clickActed) this.#pointers.spendTap();
    if (this.#byFinger) this.viewport.handOver();
    if (enlarges) void this.enlarge({ x, y });
    else this.nodes.click(event, target, this.#byFinger);
  }
}
