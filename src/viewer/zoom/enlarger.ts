import type { Shell } from '../../shared/shell.js';
import type { Graph } from '../../shared/types.js';
import { windowOf } from '../dom/index.js';
import type { Fullscreen } from '../fullscreen/fullscreen.js';
import type { Bookmark } from './bookmark.js';
import { HOME, snugView, type Point, type View } from './geometry.js';
import { EASY, ENLARGED, TOO_SMALL } from './label-sizes.js';
import { placeAt, type Place } from './place.js';
import type { Viewport } from './viewport.js';

/** A stage that stays lower than this many pixels is too low to read in. */
const CRAMPED = 120;

/** Takes a drawing that is too small to read to a readable size, in one action. */
export class Enlarger {
  constructor(
    private readonly shell: Shell,
    private readonly viewport: Viewport,
    private readonly fullscreen: Fullscreen,
    private readonly bookmark: Bookmark,
    private readonly graph: () => Graph | undefined,
  ) {}

  get isNeeded(): boolean {
    const { viewport, shell } = this;
    return (
      viewport.fittedLabel * Math.max(1, viewport.view.zoom) < TOO_SMALL && shell.services.allows('zoom')
    );
  }

  /**
   * @param pointer Where in the window the reader pointed, if they did.
   * @param byFinger In the page, a zoomed drawing would take the swipes that scroll, so a finger gets fullscreen.
   */
  async enlarge(pointer: Point | undefined, byFinger: boolean): Promise<void> {
    const { shell, viewport, fullscreen } = this;
    const { drawing, stage } = shell;
    if (!drawing) return;
    const place = pointer ? placeAt(viewport.toStage(pointer), drawing, viewport) : this.#whereTheReaderIs();
    const mayLeave = !fullscreen.isOpen && shell.services.allows('fullscreen');
    const view = windowOf(stage);
    if (mayLeave && byFinger && (view.parent === view || view.document.fullscreenEnabled))
      return this.#open(place);
    viewport.raiseStage();
    if (mayLeave && viewport.size.height * viewport.pageScale < CRAMPED) return this.#open(place);
    await viewport.glide(this.#viewOf(place, pointer ? viewport.toStage(pointer) : viewport.middle()));
  }

  /** A drawing that was too small in the page opens at a readable size, even if it then does not fit. */
  openFullscreen(): Promise<void> {
    return this.isNeeded && !this.fullscreen.isOpen
      ? this.#open(this.#whereTheReaderIs())
      : this.fullscreen.open();
  }

  /** Fullscreen may bring a new layout, in which the bookmark finds the place again. */
  #open(place: Place): Promise<void> {
    const opening = this.fullscreen.open();
    const { textScale } = this.viewport;
    if (this.fullscreen.isOpen)
      this.bookmark.mark = {
        place,
        labelSize: ENLARGED * textScale,
        enough: EASY * textScale,
        text: this.shell.text,
      };
    return opening;
  }

  /** The middle of what is in view if the reader has moved into the diagram, and else where it starts. */
  #whereTheReaderIs(): Place {
    const { shell, viewport } = this;
    if (viewport.view.zoom > 1 || shell.stage.getBoundingClientRect().top < 0)
      return placeAt(viewport.middle(), shell.drawing!, viewport);
    return ({ width, height }) => {
      const { nodes, asides } = this.graph() ?? {};
      const first = !asides && nodes?.find(({ group }) => !group);
      return first ? viewport.boxOf(first.elements[0]!) : { x: -width / 2, y: -height / 2 };
    };
  }

  /** The enlarged view that has `place` as near to `target` as it can be while the drawing fills the stage. */
  #viewOf(place: Place, target: Point): View {
    const { fittedLabel, fittedScale, textScale, fitted, size } = this.viewport;
    if (fittedLabel >= EASY * textScale) return HOME;
    const zoom = (ENLARGED * textScale) / fittedLabel;
    const { x, y } = place(this.shell.drawing!);
    const scale = fittedScale * zoom;
    return snugView({ zoom, x: target.x - x * scale, y: target.y - y * scale }, size, fitted);
  }
}
