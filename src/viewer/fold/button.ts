import { html } from 'lit';
import type { Point } from '../../shared/geometry.js';
import type { Shell } from '../../shared/shell.js';
import type { GraphNode } from '../../shared/types.js';
import { grown, nearestIn, overlap } from '../dom/boxes.js';
import type { Overlay } from '../dom/overlay.js';
import { visibleArea, whenDrawingMoves } from '../dom/visible-area.js';
import { nameOf } from '../outline/sentences.js';
import { t } from '../strings.js';
import { icon } from '../toolbar/icon-button.js';

const PLUS = 'M6 12h12M12 6v12';
const MINUS = 'M6 12h12';

/** Pixels by which the button of a node stands further out than that of a group, to keep clear of its label. */
const OUTWARDS = 5;
/** Pixels around the button that still take a finger. */
const TOUCH_MARGIN = 5;

/** Where a node's button belongs. */
export function cornerOf({ elements, group }: GraphNode): Point {
  const { right, top } = elements[0]!.getBoundingClientRect();
  return group ? { x: right, y: top } : { x: right + OUTWARDS, y: top - OUTWARDS };
}

/** The one button that folds or unfolds whichever group the reader is at. */
export class FoldButton {
  #node?: GraphNode;
  #listening?: AbortController;

  /** @param press Takes the node, and where in the window the button is. */
  constructor(
    private readonly shell: Shell,
    private readonly overlay: Overlay,
    private readonly press: (node: GraphNode, at: Point) => void,
  ) {}

  show(node?: GraphNode): void {
    if (node === this.#node) return;
    this.#node = node;
    this.#listening?.abort();
    if (node)
      whenDrawingMoves(this.shell, () => this.place(), (this.#listening = new AbortController()).signal);
    this.place();
  }

  place(): void {
    const node = this.#node;
    const area = node && visibleArea(this.shell);
    if (!area || !overlap(area, node.elements[0]!.getBoundingClientRect())) return this.overlay.hide();
    const label = t(node.folded ? 'unfoldGroup' : 'foldGroup', { name: nameOf(node) });
    // It is no tab stop, since Enter on the group does the same.
    const [button] = this.overlay.show(html`<button
      part="button"
      type="button"
      name="foldGroup"
      tabindex="-1"
      title=${label}
      aria-label=${label}
      aria-expanded=${!node.folded}
      @click=${({ detail }: MouseEvent) => detail < 2 && this.press(node, centre)}
    >${icon(node.folded ? PLUS : MINUS)}</button>`);
    const radius = button!.offsetWidth / 2;
    // The corner of a large group may be out of view. The button may overhang the view at the top, but not at
    // the side, where it would widen the page.
    const corner = cornerOf(node);
    const centre = {
      x: nearestIn(grown(area, -radius - TOUCH_MARGIN), corner).x,
      y: nearestIn(grown(area, -radius / 2), corner).y,
    };
    this.overlay.place(button!, { x: centre.x - radius, y: centre.y - radius });
  }
}
