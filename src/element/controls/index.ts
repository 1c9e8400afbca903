import type { ReactiveController, TemplateResult } from 'lit';
import { keepPlace } from '../page/keep-place.js';
import { ExportController } from './export-controller.js';
import { NoticeController } from './notice-controller.js';
import { adopt } from '../../shared/sheets.js';
import type { Shell } from '../../shared/shell.js';
import { StepsController } from './steps-controller.js';
import { toolbar, toolbarStyles } from '../toolbar/index.js';
import { ViewerController } from './viewer-controller.js';

/** All that acts on a drawing. It is of no use before there is one, so it is fetched beside the engine. */
export class Controls implements ReactiveController {
  readonly viewer: ViewerController;
  readonly exporter: ExportController;
  readonly steps: StepsController;
  readonly notice: NoticeController;

  constructor(readonly shell: Shell) {
    const { host } = shell;
    this.viewer = new ViewerController(shell);
    this.exporter = new ExportController(shell);
    this.steps = new StepsController(shell);
    this.notice = new NoticeController(host);
    host.addController(this);
  }

  hostConnected(): void {
    adopt(this.shell.root, toolbarStyles);
  }

  keepPlace(isFirst: boolean): () => void {
    return keepPlace(this.shell.host, isFirst);
  }

  render(): TemplateResult {
    return toolbar(this);
  }
}
