import { adopt, css } from '../../shared/dom/sheets.js';
import type { Point } from '../../shared/geometry.js';
import type { Shell } from '../../shared/shell.js';
import type { GraphNode } from '../../shared/types.js';
import { centreOf, contains, nearestIn } from '../dom/boxes.js';
import { isShown } from '../dom/index.js';
import { Overlay } from '../dom/overlay.js';
import { visibleArea } from '../dom/visible-area.js';
import type { CurrentGraph } from '../nodes/current-graph.js';
import { titleOf, type GraphIndex } from '../nodes/graph-index.js';
import type { Viewport } from '../zoom/viewport.js';
import { cornerOf, FoldButton } from './button.js';
import { keepInPlace, readingSize } from './keep-in-place.js';
import { positionsOf, slide } from './slide.js';

const styles = css`
  div.overlay > button[name='foldGroup'] {
    width: var(--_side);
    padding: 0;
  }
  @media (pointer: fine) {
    div.overlay > button[name='foldGroup'] {
      --_side: 1.5em;
    }
  }
  div.stage[data-on-fold],
  div.stage[data-on-fold] div.layer * {
    cursor: pointer !important;
  }
`;

/** The middle of a title's first line. A folded node has its count on a further line. */
function middleOfTitle(node: GraphNode): Point {
  const title = titleOf(node);
  const text = title.ownerDocument.createTreeWalker(title, NodeFilter.SHOW_TEXT).nextNode();
  const range = title.ownerDocument.createRange();
  if (text) range.selectNodeContents(text);
  return centreOf(range.getClientRects()[0] ?? title.getBoundingClientRect());
}

/** Folds and unfolds groups for a reader, so that what they clicked stays in place while the rest moves. */
export class Folder {
  #button: FoldButton;
  #isBusy = false;

  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
    private readonly graph: CurrentGraph,
  ) {
    adopt(shell.root, styles);
    this.#button = new FoldButton(
      shell,
      new Overlay(shell, viewport),
      (node, at) => void this.toggle(node, at),
    );
  }

  /** Offers the button of a node, or of none. */
  offer(node?: GraphNode): void {
    this.#button.show(node);
  }

  /** Offers the button of the innermost foldable node or group at a point of the window. */
  offerAt(point: Point, graph: GraphIndex): void {
    this.offer(
      graph.graph.nodes.findLast(
        ({ foldable, elements: [main] }) =>
          foldable && contains(main!.getBoundingClientRect(), point) && isShown(main!),
      ),
    );
  }

  /** @param button Where the button was, if the reader pressed that and not the title. */
  async toggle(node: GraphNode, button?: Point): Promise<void> {
    const { shell, viewport } = this;
    const { id, folded } = node;
    const target = button ?? nearestIn(visibleArea(shell), middleOfTitle(node));
    const { least, wanted } = readingSize(viewport);
    await this.#change(
      () => shell.services.changeFolds((folds) => folds.set(id, !folded)),
      id,
      (next) => {
        const position = (): Point => (button ? cornerOf : middleOfTitle)(next);
        const { fittedLabel } = viewport;
        const zoom = fittedLabel < least ? wanted / fittedLabel : 1;
        keepInPlace(shell, viewport, { element: next.elements[0]!, position, target }, zoom);
        this.offer(next);
      },
    );
  }

  /** Folds or unfolds every group, and shows the whole result. */
  foldAll(folded: boolean): Promise<void> {
    return this.#change(() => this.shell.services.changeFolds((folds) => folds.setAll(folded)));
  }

  /** Makes a change of folds, lets `arrange` place the new drawing's node `id`, and slides the others into place. */
  async #change(
    redraw: () => Promise<void>,
    id?: string,
    arrange?: (node: GraphNode) => void,
  ): Promise<void> {
    const { viewport } = this;
    const old = await this.graph.read();
    // A click on a drawing that is about to be replaced would act on what the reader no longer means.
    if (!old || (this.#isBusy && arrange)) return;
    const before = positionsOf(old);
    // This drawing may be shown again, and must then be at rest.
    for (const animation of old.drawing.svg.getAnimations({ subtree: true })) animation.cancel();
    this.#isBusy = true;
    await redraw().finally(() => (this.#isBusy = false));
    const graph = await this.graph.read();
    if (!graph || graph === old) return;
    viewport.fit();
    const node = graph.nodes.get(id!);
    if (node) arrange?.(node);
    await slide(graph, before, viewport.scale * viewport.pageScale, id);
    // Whatever measured the nodes while they moved has to measure them again.
    viewport.dispatchEvent(new Event('layout'));
  }
}
