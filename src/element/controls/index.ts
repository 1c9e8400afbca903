import type { ReactiveController, TemplateResult } from 'lit';
import { keepPlace } from '../page/keep-place.js';
import { ExportController } from './export-controller.js';
import { NoticeController } from './notice-controller.js';
import type { Wiring } from '../wiring.js';
import { StepsController } from './steps-controller.js';
import { toolbar, toolbarStyles } from '../toolbar/index.js';
import { ViewerController } from './viewer-controller.js';

/** All that acts on a drawing. It is of no use before there is one, so it is fetched beside the engine. */
export class Controls implements ReactiveController {
  readonly viewer: ViewerController;
  readonly exporter: ExportController;
  readonly steps: StepsController;
  readonly notice: NoticeController;

  constructor(readonly shell: Wiring) {
    const { host } = shell;
    this.viewer = new ViewerController(shell);
    this.exporter = new ExportController(shell);
    this.steps = new StepsController(shell, host);
    this.notice = new NoticeController(host);
    host.addController(this);
  }

  hostConnected(): void {
    const sheets = this.shell.root.adoptedStyleSheets;
    if (!sheets.includes(toolbarStyles.styleSheet!)) sheets.push(toolbarStyles.styleSheet!);
  }

  keepPlace(isFirst: boolean): () => void {
    return keepPlace(this.shell.host, isFirst);
  }

  render(): TemplateResult {
    return toolbar(this);
  }
}
