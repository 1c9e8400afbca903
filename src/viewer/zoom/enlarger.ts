import type { Shell } from '../../shared/shell.js';
import type { Graph } from '../../shared/types.js';
import { windowOf } from '../dom/index.js';
import type { Fullscreen } from '../fullscreen/fullscreen.js';
import { clamp, HOME, snugReach, type Point, type View } from './geometry.js';
import { EASY, ENLARGED, TOO_SMALL } from './label-sizes.js';
import { spotAt, type Spot } from './spot.js';
import type { Viewport } from './viewport.js';

/** Pixels of height under which a stage that cannot grow is no place to read. */
const CRAMPED = 120;

/** Takes a drawing that is too small to read to a size at which it can be, in one action. */
export class Enlarger {
  /** What fullscreen was opened to show. It is shown in each new layout, until the view is moved. */
  #aim?: { spot: Spot; moves: number };

  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
    private readonly fullscreen: Fullscreen,
    private readonly graph: () => Graph | undefined,
  ) {
    viewport.addEventListener('layout', () => this.keepAim());
  }

  get isNeeded(): boolean {
    const { viewport, shell } = this;
    return viewport.fittedLabel * Math.max(1, viewport.view.zoom) < TOO_SMALL && shell.allows('zoom');
  }

  /**
   * @param pointer Where in the window the reader pointed, if they did.
   * @param byFinger In the page, a zoomed drawing would take the swipes that scroll, so a finger gets fullscreen.
   */
  async enlarge(pointer: Point | undefined, byFinger: boolean): Promise<void> {
    const { shell, viewport, fullscreen } = this;
    const { drawing, stage } = shell;
    if (!drawing) return;
    const spot = pointer ? spotAt(viewport.toStage(pointer), drawing, viewport) : this.#whereTheReaderIs();
    const mayLeave = !fullscreen.isOpen && shell.allows('fullscreen');
    const view = windowOf(stage);
    if (mayLeave && byFinger && (view.parent === view || view.document.fullscreenEnabled))
      return this.#open(spot);
    viewport.makeRoom();
    if (mayLeave && viewport.size.height < CRAMPED) return this.#open(spot);
    await viewport.glide(this.#viewOf(spot, pointer ? viewport.toStage(pointer) : viewport.middle()));
  }

  /** What was too small in the page does not open as the same specks on a larger blank. */
  openFullscreen(): Promise<void> {
    return this.#open(this.isNeeded && !this.fullscreen.isOpen ? this.#whereTheReaderIs() : undefined);
  }

  /** After a new size, drawing or graph. */
  keepAim(): void {
    const { viewport, shell } = this;
    if (!this.fullscreen.isOpen || this.#aim?.moves !== viewport.moves) this.#aim = undefined;
    else if (shell.drawing) viewport.jump(this.#viewOf(this.#aim.spot, HOME));
  }

  #open(spot?: Spot): Promise<void> {
    const opening = this.fullscreen.open();
    if (spot) this.#aim = { spot, moves: this.viewport.moves };
    this.keepAim();
    return opening;
  }

  /** The middle of what is in sight if the reader has moved into the diagram, and else where it starts. */
  #whereTheReaderIs(): Spot {
    const { shell, viewport } = this;
    if (viewport.view.zoom > 1 || shell.stage.getBoundingClientRect().top < 0)
      return spotAt(viewport.middle(), shell.drawing!, viewport);
    return ({ width, height }) => {
      const { nodes, asides } = this.graph() ?? {};
      const first = !asides && nodes?.find(({ group }) => !group);
      return first ? viewport.boxOf(first.elements[0]!) : { x: -width / 2, y: -height / 2 };
    };
  }

  /** The spot goes as near to `target` as it can without leaving a blank where there could be drawing. */
  #viewOf(spot: Spot, target: Point): View {
    const { fittedLabel, fitted, size } = this.viewport;
    if (fittedLabel >= EASY) return HOME;
    const drawing = this.shell.drawing!;
    const zoom = ENLARGED / fittedLabel;
    const point = spot(drawing);
    const place = (axis: 'x' | 'y', side: 'width' | 'height'): number => {
      const reach = snugReach(size[side], fitted[side] * zoom);
      return clamp(target[axis] - (point[axis] * fitted[side] * zoom) / drawing[side], -reach, reach);
    };
    return { zoom, x: place('x', 'width'), y: place('y', 'height') };
  }
}
