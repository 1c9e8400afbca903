import { draw } from '../../engines/index.js';
import type { Action, Subject } from '../../export/index.js';
import { messageOf } from '../../shared/errors.js';
import { lazy } from '../../shared/load.js';
import type { DownloadOptions, ExportOptions } from '../../shared/types.js';
import type { Shell } from '../../shared/shell.js';

const loadExport = lazy(() => import('../../export/index.js'));

/** Safari lets only the click itself write to the clipboard, so the image is handed over as a promise. */
async function copy(png: Promise<Blob>): Promise<boolean> {
  const write = async (): Promise<void> =>
    navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]);
  const [written] = await Promise.all([
    write().then(
      () => true,
      () => false,
    ),
    png,
  ]);
  return written;
}

/** Makes files of the diagram. */
export class ExportController implements Subject {
  readonly draw = draw;

  constructor(readonly shell: Shell) {}

  async toBlob(options?: ExportOptions): Promise<Blob> {
    return (await loadExport()).toBlob(this, options);
  }

  async download(options?: DownloadOptions): Promise<void> {
    await (await loadExport()).download(this, options);
  }

  /** A reader's action: it never rejects, and tells the reader how it went. */
  async act(action: Action): Promise<void> {
    const outcome = Promise.all([loadExport(), action === 'copy' && copy(this.toBlob({ source: false }))]);
    this.shell.notify(
      await outcome.then(([room, copied]) => room.act(this, action, copied)).catch(messageOf),
    );
  }
}
