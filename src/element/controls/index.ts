import { lazy } from '../../shared/async/load.js';
import { whenIdle } from '../../shared/async/waiting.js';
import { OUTLINED, typeOf } from '../../shared/diagram-types.js';
import { adopt, usualStyles } from '../../shared/dom/sheets.js';
import type { Folds, Services, Shell } from '../../shared/shell.js';
import type { Control, Drawing } from '../../shared/types.js';
import { listed } from '../attributes.js';
import type { FoldController } from '../navigation/fold-controller.js';
import type { HighlightController } from '../navigation/highlight-controller.js';
import { Bar } from '../toolbar/bar.js';
import { ExportController } from './export-controller.js';
import { spaceLines } from './line-spaces.js';
import { shareLinks } from './links.js';
import { NoticeController } from './notice-controller.js';
import { isSettled } from './settled.js';
import { SizeController } from './size-controller.js';
import { StepsController } from './steps-controller.js';
import { styles } from './styles.js';
import { ViewerController } from './viewer-controller.js';

usualStyles.push(styles);

const loadFoldCode = lazy(() => import('../navigation/fold-controller.js'));
const loadHighlightCode = lazy(() => import('../navigation/highlight-controller.js'));

/** The picture is of use without what failed to load, and the next update tries again. */
const ignore = (): void => {};

/** The toolbar and the controllers that act on a drawing. This code is fetched once the first drawing is on show. */
export class Controls implements Services {
  readonly viewer: ViewerController;
  readonly exporter: ExportController;
  readonly steps: StepsController;
  readonly notice: NoticeController;
  readonly size: SizeController;
  /** These two are fetched only for a diagram that has a use for them. */
  folds?: FoldController;
  highlights?: HighlightController;
  #bar: Bar;
  #drawing: Drawing | null = null;
  #offeredFor?: Drawing;

  /** @param missed The input that came before the controls did. */
  constructor(
    readonly shell: Shell,
    private readonly missed: [Event, Element][],
  ) {
    const { host } = shell;
    this.size = new SizeController(shell, () => {
      this.#bar.update();
      this.highlights?.hostUpdated();
    });
    this.viewer = new ViewerController(shell, () => this.#bar.update());
    this.exporter = new ExportController(shell);
    this.steps = new StepsController(shell);
    this.notice = new NoticeController(host);
    this.#bar = new Bar(this);
    host.addController(this);
  }

  readonly loadFolds = lazy(async () => {
    const shown = this.shell.drawing;
    const { FoldController } = await loadFoldCode();
    return (this.folds = new FoldController(this.shell, shown));
  });

  readonly loadHighlights = lazy(
    async () => (this.highlights = new (await loadHighlightCode()).HighlightController(this)),
  );

  allows(control: Control): boolean {
    return listed(this.shell.host.controls)?.includes(control) ?? true;
  }

  async changeFolds(action: (folds: Folds) => Promise<void>): Promise<void> {
    await action(await this.loadFolds());
  }

  notify(message: string): void {
    this.notice.show(message);
  }

  announce(message: string): void {
    this.notice.show(message, false);
  }

  clearHighlight(): boolean {
    return !!this.highlights?.clear();
  }

  hostConnected(): void {
    this.shell.host.requestUpdate();
  }

  hostUpdated(): void {
    const { root, drawing, host } = this.shell;
    if (!this.#drawing) adopt(root, styles);
    this.#bar.update();
    if (drawing && drawing !== this.#drawing) {
      spaceLines(drawing);
      shareLinks(drawing);
    }
    if (drawing && drawing !== this.#offeredFor && isSettled(this.shell))
      this.#offerFolding((this.#offeredFor = drawing)).catch(ignore);
    if (host.folded != null) this.loadFolds().catch(ignore);
    if (host.highlight || host.tour) this.loadHighlights().catch(ignore);
    this.#drawing = drawing;
    for (const input of this.missed.splice(0)) this.viewer.handleEvent(...input);
  }

  /** Only the graph says whether there is anything to fold, and the outline reads that when the page is idle. */
  async #offerFolding(drawing: Drawing): Promise<void> {
    if (this.folds || !typeOf(drawing.type).is(OUTLINED)) return;
    await whenIdle(200);
    if (drawing !== this.shell.drawing || !this.shell.host.isConnected) return;
    if ((await drawing.graph()).nodes.some(({ foldable }) => foldable)) await this.loadFolds();
  }
}
