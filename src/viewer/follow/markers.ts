import { html } from 'lit';
import type { Box } from '../../shared/geometry.js';
import type { GraphNode } from '../../shared/types.js';
import { centreOf, contains, grown } from '../dom/boxes.js';
import type { Overlay } from '../dom/overlay.js';
import { nameOf } from '../outline/sentences.js';
import { t } from '../strings.js';
import { icon } from '../toolbar/icon-button.js';
import { arrangeMarkers } from './arrange.js';

/** Pixels between a marker and the edge of the view. */
const MARGIN = 6;
/** A node whose middle is nearer to the edge than this many pixels has part of its name cut off. */
const CUT_OFF = 10;
const ARROW = 'M5 12h14m-6-6 6 6-6 6';

/** A node, and where in the window it is. */
export interface Located {
  node: GraphNode;
  box: Box;
}

/** Names at the edge of the view, each for a node that lies beyond it. Pressing one goes to its node. */
export class Markers {
  constructor(
    private readonly overlay: Overlay,
    private readonly go: (node: GraphNode) => void,
  ) {}

  /** Marks those of `nodes` that are outside `area`. The first is the chosen one, from which the others are seen. */
  show(nodes: Located[], area: Box, obstacles: Box[]): void {
    const inner = grown(area, -CUT_OFF);
    const outside = nodes.filter(({ box }) => !contains(inner, centreOf(box)));
    if (!outside[0]) return this.hide();
    const buttons = this.overlay.show(outside.map(({ node }) => this.#button(node)));
    for (const button of buttons) button.style.maxWidth = `${Math.min(280, area.width * 0.6)}px`;
    const markers = buttons.map(({ offsetWidth: width, offsetHeight: height }, index) => ({
      width,
      height,
      target: centreOf(outside[index]!.box),
    }));
    const inView = nodes.filter((it) => !outside.includes(it) && !it.node.group).map(({ box }) => box);
    const places = arrangeMarkers(markers, grown(area, -MARGIN), centreOf(nodes[0]!.box), [
      ...obstacles,
      ...inView,
    ]);
    buttons.forEach((button, index) => {
      const place = places[index];
      button.style.visibility = place ? '' : 'hidden';
      if (!place) return;
      this.overlay.place(button, place);
      const [from, to] = [centreOf(place), markers[index]!.target];
      button.querySelector('svg')!.style.rotate = `${Math.atan2(to.y - from.y, to.x - from.x)}rad`;
    });
  }

  hide(): void {
    this.overlay.hide();
  }

  /** It is no tab stop, since the arrow keys lead to the same nodes. */
  #button(node: GraphNode): unknown {
    const name = nameOf(node);
    return html`<button
      part="button"
      type="button"
      name="neighbour"
      tabindex="-1"
      aria-label=${t('goToNode', { name })}
      @click=${() => this.go(node)}
    >${icon(ARROW)}<span dir="auto">${name}</span></button>`;
  }
}
