import { render } from 'lit';
import type { Point } from '../../shared/geometry.js';
import { adopt, css } from '../../shared/dom/sheets.js';
import type { Shell } from '../../shared/shell.js';
import type { Viewport } from '../zoom/viewport.js';
import { make } from './make.js';

const styles = css`
  div.overlay {
    --_side: 1.75em;
    position: absolute;
    z-index: 2;
    top: 0;
    left: 0;
    direction: ltr;
    font-size: medium;
    transform-origin: 0 0;
    -webkit-user-select: none;
    user-select: none;
  }
  div.overlay > * {
    position: absolute;
    display: flex;
    gap: 4px;
    width: max-content;
  }
  div.overlay button {
    display: flex;
    gap: 0.35em;
    align-items: center;
    justify-content: center;
    box-sizing: border-box;
    height: var(--_side);
    padding: 0 0.6em;
    border: 1px solid var(--_border);
    border-radius: 1.5em;
    background: var(--_bg);
    box-shadow: 0 1px 4px #0003;
    color: var(--_fg);
    font: inherit;
    white-space: nowrap;
    cursor: pointer;
    touch-action: manipulation;
  }
  div.overlay button > :not(svg) {
    font: inherit;
    font-size: 0.8125em;
  }
  div.overlay svg {
    flex: none;
    width: 1em;
    height: 1em;
    stroke-width: 2;
  }
  @media (hover: hover) {
    div.overlay button:hover {
      border-color: var(--_accent);
    }
  }
  @media (pointer: coarse) {
    div.overlay {
      --_side: 2.25em;
    }
    /* A finger gets 44 px to aim at, without the button covering that much of the drawing. */
    div.overlay button::after {
      content: '';
      position: absolute;
      inset: -5px;
    }
    div.overlay div > button {
      position: relative;
    }
  }
  @media print {
    div.overlay {
      display: none;
    }
  }
`;

/** Buttons that float over the drawing. They keep their size on screen, however the page scales the element. */
export class Overlay {
  readonly element = make('div', { class: 'overlay' });

  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
  ) {
    // These buttons come and go, so the focus stays where it is.
    this.element.onmousedown = (event) => event.preventDefault();
  }

  /** Renders a template, and returns its top-level elements. */
  show(template: unknown): HTMLElement[] {
    const { element, shell } = this;
    if (!element.parentNode) {
      adopt(shell.root, styles);
      shell.frame.append(element);
    }
    element.style.scale = `${1 / this.viewport.pageScale}`;
    render(template, element);
    return [...element.children] as HTMLElement[];
  }

  /** Puts the top left corner of one of those elements at a point of the window. */
  place({ style }: HTMLElement, { x, y }: Point): void {
    const origin = this.element.getBoundingClientRect();
    style.left = `${Math.round(x - origin.x)}px`;
    style.top = `${Math.round(y - origin.y)}px`;
  }

  hide(): void {
    this.element.remove();
  }
}
