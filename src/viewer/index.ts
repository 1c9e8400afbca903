import { adopt } from '../shared/dom/sheets.js';
import type { Piece } from '../shared/model/pieces.js';
import type { Shell } from '../shared/shell.js';
import type { Drawing, GraphNode } from '../shared/types.js';
import { Finder } from './find/finder.js';
import { Fullscreen } from './fullscreen/fullscreen.js';
import { Hint } from './gestures/hint.js';
import { Input } from './gestures/input.js';
import { Minimap } from './minimap/minimap.js';
import { Nodes } from './nodes/index.js';
import { styles } from './styles.js';
import { Menu } from './toolbar/menu.js';
import { SourceView } from './toolbar/source-view.js';
import { Bookmark } from './zoom/bookmark.js';
import { Enlarger } from './zoom/enlarger.js';
import type { View } from './zoom/geometry.js';
import { Viewport } from './zoom/viewport.js';

/** How the viewer tells the element what happened. */
export interface Reports {
  view(view: View): void;
  fullscreen(isOpen: boolean): void;
  nodeClick(node: GraphNode): void;
}

/** Joins the parts of one element's viewer. */
export class Viewer {
  readonly viewport: Viewport;
  readonly fullscreen: Fullscreen;
  readonly enlarger: Enlarger;
  readonly finder: Finder;
  readonly source: SourceView;
  readonly menu: Menu;
  readonly hint: Hint;
  readonly nodes: Nodes;
  readonly input: Input;

  #bookmark: Bookmark;
  #minimap: Minimap;
  #drawing: Drawing | null = null;
  #life = new AbortController();

  constructor(
    private readonly shell: Shell,
    reports: Reports,
  ) {
    const { signal } = this.#life;
    adopt(shell.root, styles);
    const viewport = (this.viewport = new Viewport(shell, reports.view));
    const bookmark = (this.#bookmark = new Bookmark(shell, viewport));
    this.fullscreen = new Fullscreen(shell, viewport, bookmark, (isOpen) => {
      this.menu.close();
      this.input.ignorePointerUntilItMoves();
      shell.host.requestUpdate();
      reports.fullscreen(isOpen);
    });
    this.hint = new Hint(shell);
    const nodes = (this.nodes = new Nodes(shell, viewport, this.hint, signal));
    this.enlarger = new Enlarger(shell, viewport, this.fullscreen, bookmark, () => nodes.graph.value?.graph);
    this.finder = new Finder(shell, viewport, nodes);
    this.source = new SourceView(shell);
    this.menu = new Menu(shell);
    this.#minimap = new Minimap(shell, viewport, this.finder, () => this.fullscreen.isOpen);
    this.input = new Input(shell, this, reports.nodeClick, signal);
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

  /**
   * Dims all but some pieces of the drawing on show. With no pieces, nothing is dimmed.
   * @param move Whether the view goes to the pieces.
   * @param scroll The reader asked for this, so the page may scroll as well.
   */
  async highlight(pieces: Piece[], move: boolean, scroll = false): Promise<void> {
    const { drawing } = this.shell;
    this.update();
    const graph = await this.nodes.graph.read();
    if (!graph || graph.drawing !== drawing) return;
    this.nodes.dimmer.set('highlight', pieces[0] && { lit: pieces });
    if (!move) return;
    this.input.ignorePointerUntilItMoves();
    await this.nodes.goTo(pieces, scroll);
  }

  /** Ends whatever needs the element to be in the page. */
  interrupt(): void {
    void this.fullscreen.close();
    this.menu.close();
    this.nodes.choose();
    this.hint.hide();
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
    this.nodes.attach(drawing);
    if (!drawing) return this.interrupt();
    this.viewport.attach(drawing);
    this.#bookmark.apply();
    // The place of a node, and the matches in folded groups, are known only from the graph.
    void this.nodes.graph.read().then(() => {
      this.#bookmark.apply();
      this.finder.update();
    });
  }
}
