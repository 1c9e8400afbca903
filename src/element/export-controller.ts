import type { ReactiveController } from 'lit';
import type { Shell } from '../shared/shell.js';
import type { DownloadOptions, ExportOptions } from '../shared/types.js';

/** Makes files of the diagram. */
export class ExportController implements ReactiveController {
  constructor(readonly shell: Shell) {
    shell.host.addController(this);
  }

  hostConnected(): void {}

  declare toBlob: (options?: ExportOptions) => Promise<Blob>;
  declare download: (options?: DownloadOptions) => Promise<void>;
  /** A reader's action: it never rejects, and tells the reader how it went. */
  declare act: (action: 'png' | 'svg' | 'copy' | 'save-source') => Promise<void>;
}
