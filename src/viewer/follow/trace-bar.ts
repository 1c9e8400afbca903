import { html } from 'lit';
import type { Box, Point, Size } from '../../shared/geometry.js';
import type { Shell } from '../../shared/shell.js';
import { grown, overlap } from '../dom/boxes.js';
import type { Overlay } from '../dom/overlay.js';
import { t } from '../strings.js';
import type { TraceDirection } from './trace.js';

/** Pixels between the buttons and the edge of the view. */
const MARGIN = 6;
/** In a view lower than this many pixels, the buttons would hide too much of the drawing. */
const LOW = 200;

export interface TraceChoice {
  direction: TraceDirection;
  count: number;
  isOn: boolean;
}

/** The buttons that trace upstream and downstream of the chosen node. */
export class TraceBar {
  constructor(
    private readonly shell: Shell,
    private readonly overlay: Overlay,
    private readonly toggle: (direction: TraceDirection) => void,
  ) {}

  /** Shows the buttons clear of `node`, and returns where they are. */
  show(choices: TraceChoice[], area: Box, node: Box): Box[] {
    if (!choices[0]) {
      this.hide();
      return [];
    }
    const [bar] = this.overlay.show(html`<div>${choices.map((choice) => this.#button(choice))}</div>`);
    const size = { width: bar!.offsetWidth, height: bar!.offsetHeight };
    const corner = this.#inToolbarRow(size, area) ?? this.#overDrawing(size, area, node);
    this.overlay.place(bar!, corner);
    return [{ ...corner, ...size }];
  }

  hide(): void {
    this.overlay.hide();
  }

  /** The start of the toolbar's row, if that is in view and holds nothing. */
  #inToolbarRow(size: Size, area: Box): Point | undefined {
    const { bar, stage } = this.shell;
    const row = bar.getBoundingClientRect();
    if (row.top < 0 || area.y > stage.getBoundingClientRect().top + 1) return undefined;
    const corner = { x: row.x + MARGIN, y: row.y + (row.height - size.height) / 2 };
    const others = [...bar.querySelectorAll('button, input')].map((it) => it.getBoundingClientRect());
    return others.some((other) => overlap(other, { ...corner, ...size })) ? undefined : corner;
  }

  #overDrawing(size: Size, area: Box, node: Box): Point {
    const x = area.x + MARGIN;
    if (area.height < LOW) return { x, y: area.y + area.height + MARGIN };
    const foot = { x, y: area.y + area.height - size.height - MARGIN };
    return overlap(grown(node, MARGIN), { ...foot, ...size }) ? { x, y: area.y + MARGIN } : foot;
  }

  /** It is no tab stop, since its key works wherever the focus is in the diagram. */
  #button({ direction, count, isOn }: TraceChoice): unknown {
    const key = direction[0]!.toUpperCase();
    return html`<button
      part="button"
      type="button"
      name=${direction}
      tabindex="-1"
      aria-pressed=${isOn}
      aria-keyshortcuts=${key}
      @click=${() => this.toggle(direction)}
    ><span dir="auto">${t(direction, { count })}</span><kbd aria-hidden="true">${key}</kbd></button>`;
  }
}
