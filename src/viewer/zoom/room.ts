import type { Shell } from '../../shared/shell.js';
import { windowOf } from '../dom/index.js';
import { clamp } from './geometry.js';

/** Pixels: the least height that is worth reading in, and the least gain that is worth moving the page for. */
const LEAST = 240;
const WORTHWHILE = 24;
/** The most of the window's height, which leaves a finger some page to scroll by. */
const SHARE = 0.7;

/** Makes a low stage taller for a reader who zooms. A height that the page has set still wins. */
export class Room {
  constructor(private readonly shell: Shell) {}

  /** Fullscreen has all the room there is, and leaves this as it finds it. */
  get isOpen(): boolean {
    const { stage } = this.shell;
    return !!stage.style.height && !stage.closest('dialog');
  }

  /** Returns the pixels by which the stage has grown. */
  open(): number {
    const { stage, frame, drawing } = this.shell;
    if (!drawing || stage.style.height || stage.closest('dialog')) return 0;
    const { innerHeight } = windowOf(stage);
    const wanted = Math.round(clamp(drawing.height * 1.5 + 48, LEAST, Math.max(LEAST, innerHeight * SHARE)));
    const [before, outer] = [stage.offsetHeight, frame.offsetHeight];
    if (!before || wanted < before + WORTHWHILE) return 0;
    this.shell.leaveBox();
    stage.style.height = `${wanted}px`;
    if (frame.offsetHeight <= outer) this.close();
    // The drawing moves to the middle of its room, which must not be out of sight.
    else if (stage.getBoundingClientRect().top + wanted * 0.7 > innerHeight)
      stage.scrollIntoView({ block: 'nearest' });
    return stage.offsetHeight - before;
  }

  close(): void {
    this.shell.stage.style.height = '';
  }
}
