import type { Shell } from '../../shared/shell.js';
import { windowOf } from '../dom/index.js';
import { clamp } from './geometry.js';

/** The least height in pixels that is worth reading in, and the least gain that is worth moving the page for. */
const LEAST = 240;
const WORTHWHILE = 24;
/** The largest share of the window's height. The rest is left for a finger to scroll the page by. */
const SHARE = 0.7;

/** Makes a low stage taller while its drawing is zoomed. A height that the page has set still wins. */
export class StageHeight {
  constructor(private readonly shell: Shell) {}

  /** In fullscreen the stage fills the window, and the height set here has no effect. */
  get isRaised(): boolean {
    const { stage } = this.shell;
    return !!stage.style.height && !stage.closest('dialog');
  }

  /** Gives the stage a height that suits reading. Returns the pixels by which it has grown. */
  raise(): number {
    const { stage, drawing } = this.shell;
    if (!drawing || stage.style.height) return 0;
    const most = Math.max(LEAST, windowOf(stage).innerHeight * SHARE);
    const gain = Math.round(clamp(drawing.height * 1.5 + 48, LEAST, most)) - stage.offsetHeight;
    return gain < WORTHWHILE ? 0 : this.raiseBy(gain);
  }

  /** Returns the pixels by which the stage has really grown. */
  raiseBy(gain: number): number {
    const { stage, frame } = this.shell;
    const [before, outer] = [stage.offsetHeight, frame.offsetHeight];
    if (!before || stage.closest('dialog')) return 0;
    this.shell.leaveBox();
    stage.style.height = `${before + gain}px`;
    if (frame.offsetHeight <= outer) this.restore();
    return stage.offsetHeight - before;
  }

  restore(): void {
    this.shell.stage.style.height = '';
  }
}
