import { adopt, usualStyles } from '../../shared/dom/sheets.js';
import type { Shell } from '../../shared/shell.js';
import type { Drawing } from '../../shared/types.js';
import { Bar } from '../toolbar/bar.js';
import { ExportController } from './export-controller.js';
import { spaceLines } from './line-spaces.js';
import { shareLinks } from './links.js';
import { NoticeController } from './notice-controller.js';
import { SizeController } from './size-controller.js';
import { StepsController } from './steps-controller.js';
import { styles } from './styles.js';
import { ViewerController } from './viewer-controller.js';

usualStyles.push(styles);

/** All that acts on a drawing. It is fetched once the first one is on show. */
export class Controls {
  readonly viewer: ViewerController;
  readonly exporter: ExportController;
  readonly steps: StepsController;
  readonly notice: NoticeController;
  readonly size: SizeController;
  #bar: Bar;
  #drawing: Drawing | null = null;

  /** @param missed The input that came before the controls did. */
  constructor(
    readonly shell: Shell,
    private readonly missed: [Event, Element][],
  ) {
    const { host } = shell;
    this.size = new SizeController(shell, () => this.#bar.update());
    this.viewer = new ViewerController(shell, () => this.#bar.update());
    this.exporter = new ExportController(shell);
    this.steps = new StepsController(shell);
    this.notice = new NoticeController(host);
    this.#bar = new Bar(this);
    host.addController(this);
  }

  hostConnected(): void {
    this.shell.host.requestUpdate();
  }

  hostUpdated(): void {
    const { root, drawing } = this.shell;
    if (!this.#drawing) adopt(root, styles);
    this.#bar.update();
    if (drawing && drawing !== this.#drawing) {
      spaceLines(drawing);
      shareLinks(drawing);
    }
    this.#drawing = drawing;
    for (const input of this.missed.splice(0)) this.viewer.handleEvent(...input);
  }
}
