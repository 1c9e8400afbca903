import type { ReactiveController } from 'lit';
import type { Shell } from '../shared/shell.js';

/** Loads the viewer when a reader first reaches for the diagram. */
export class ViewerController implements ReactiveController {
  zoom = 1;
  fullscreen = false;

  constructor(readonly shell: Shell) {
    shell.host.addController(this);
  }

  hostConnected(): void {}

  /** Puts the drawing on the stage, or clears the stage. */
  present(svg: SVGSVGElement | null): void {
    this.shell.stage.replaceChildren(...(svg ? [svg] : []));
  }

  declare zoomIn: () => Promise<void>;
  declare zoomOut: () => Promise<void>;
  declare zoomTo: (zoom: number) => Promise<void>;
  declare panBy: (x: number, y: number) => Promise<void>;
  declare resetView: () => Promise<void>;
  declare openFullscreen: () => Promise<void>;
  declare closeFullscreen: () => Promise<void>;
  declare find: (text: string) => Promise<number>;
}
