import { draw } from '../../engines/page.js';
import type { Action, Exportable } from '../../export/index.js';
import { messageOf } from '../../shared/errors.js';
import { lazy } from '../../shared/async/load.js';
import type { DownloadOptions, ExportOptions } from '../../shared/types.js';
import type { Shell } from '../../shared/shell.js';
import { windowOf } from '../../viewer/dom/index.js';
import { t } from '../toolbar/strings.js';

const loadExport = lazy(() => import('../../export/index.js'));

/** Safari lets only the click itself write to the clipboard, so the content is handed over as a promise. */
async function copy({ navigator }: Window, type: string, file: Promise<Blob>): Promise<boolean> {
  const write = async (): Promise<void> =>
    type === 'text/plain' && !('ClipboardItem' in globalThis)
      ? navigator.clipboard.writeText(await (await file).text())
      : navigator.clipboard.write([
          new ClipboardItem({ [type]: file.then((blob) => new Blob([blob], { type })) }),
        ]);
  const [written] = await Promise.all([
    write().then(
      () => true,
      () => false,
    ),
    file,
  ]);
  return written;
}

/** Makes files of the diagram. */
export class ExportController implements Exportable {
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
    const outcome = Promise.all([
      loadExport(),
      action === 'copy' && this.#copy('image/png', { source: false }),
    ]);
    this.shell.services.notify(
      await outcome.then(([exports, copied]) => exports.act(this, action, copied)).catch(messageOf),
    );
  }

  /** Copies the diagram as text art. Like `act`, it never rejects. */
  async copyText(): Promise<void> {
    const copying = this.#copy('text/plain', { format: 'txt' });
    this.shell.services.notify(
      await copying.then((copied) => t(copied ? 'textCopied' : 'textCopyFailed'), messageOf),
    );
  }

  #copy(type: string, options: ExportOptions): Promise<boolean> {
    return copy(windowOf(this.shell.host), type, this.toBlob(options));
  }
}
