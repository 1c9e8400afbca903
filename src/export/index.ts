import { lineage } from '../shared/dom/ancestors.js';
import { DiagramError, messageOf } from '../shared/errors.js';
import { lazy } from '../shared/async/load.js';
import { accessibleName } from '../shared/name/index.js';
import type { Shell } from '../shared/shell.js';
import type { DownloadOptions, Drawing, DrawRequest, ExportOptions } from '../shared/types.js';
import { within } from '../shared/async/waiting.js';
import { DATA_TYPES, isData, toData } from './data.js';
import { embedFonts } from './embed/fonts.js';
import { inlineImages } from './embed/images.js';
import { filenameFor } from './file/filename.js';
import { drawLayers, type Drawable } from './flatten/layers.js';
import { checkOptions } from './options.js';
import { pagePlatform } from './page-platform.js';
import { save } from './file/save.js';
import { t } from './strings.js';
import { toSvg } from './svg/file.js';
import { standalone } from './svg/standalone.js';
import { warning } from './warnings.js';

export type Action = 'png' | 'svg' | 'copy' | 'save-source';

/** The element that is exported, and the means to draw it afresh. */
export interface Exportable {
  shell: Shell;
  draw(request: DrawRequest): Promise<Drawing>;
}

/** Milliseconds to wait for a web font that is still on its way. */
const FONT_PATIENCE = 4000;

const EXTENSIONS = { blockdiag: 'diag', 'msc-block': 'block' };

const loadPng = lazy(() => import('./png/index.js'));

function languageOf(host: Element): string {
  const marked = [...lineage(host)].find((node) => node instanceof Element && node.hasAttribute('lang'));
  return (marked as Element | undefined)?.getAttribute('lang') ?? '';
}

function titlesOf(shell: Shell): (string | null | undefined)[] {
  return [shell.caption, shell.drawing?.title, shell.host.alt];
}

async function drawnText(shell: Shell): Promise<string> {
  await shell.draw();
  // The screen is redrawn when a late font arrives. A file cannot be, so it waits for the font.
  if (document.fonts.status === 'loading') {
    await within(FONT_PATIENCE, document.fonts.ready);
    await shell.draw();
  }
  if (shell.drawing) return shell.drawing.text;
  const { error } = shell.host;
  const message = error ? t('exportUndrawn', { reason: error.message }) : t('exportEmpty');
  throw new DiagramError('export', message, error?.line);
}

async function makeFile(element: Exportable, options: ReturnType<typeof checkOptions>): Promise<Blob> {
  const { shell } = element;
  const text = await drawnText(shell);
  const { format } = options;
  if (isData(format)) {
    const request = { ...shell.request(text), distance: () => 0 };
    const drawing = await element.draw(format === 'txt' ? { ...request, engine: 'pele' } : request);
    return new Blob([await toData(format, drawing, options)], { type: DATA_TYPES[format] });
  }
  // Read before anything is awaited, so that a source that changes meanwhile cannot mix into the file.
  const source = options.source ? shell.text : undefined;
  const { title, description } = shell.drawing!;
  const { caption, host } = shell;
  const name = accessibleName(shell);
  const isNamed = host.alt || title;
  const about = {
    title: isNamed ? name : caption || name,
    description: description || (isNamed ? caption : ''),
    lang: languageOf(host),
  };
  const diagram: Drawable = {
    scheme: shell.theme.scheme,
    themeIn: (scheme) => shell.themeIn(scheme),
    draw: (theme) => element.draw({ ...shell.request(text), theme, distance: () => 0 }),
  };
  const platform = pagePlatform(shell.request(text).context);
  const file = await standalone(await drawLayers(diagram, options, platform), about, platform);
  const [fonts] = await Promise.all([embedFonts(file.root, platform), inlineImages(file.root, platform)]);
  if (options.format === 'png') return (await loadPng()).toPng(file, fonts, options.scale, source, platform);

  for (const family of fonts.missing) platform.warn(warning('fontNotEmbedded', { family }));
  return new Blob([toSvg(file.root, fonts.css, source, platform)], { type: 'image/svg+xml' });
}

export async function toBlob(element: Exportable, options?: ExportOptions): Promise<Blob> {
  try {
    return await makeFile(element, checkOptions(options));
  } catch (error) {
    if (error instanceof DiagramError) throw error;
    throw new DiagramError('export', t('exportFailed', { reason: messageOf(error) }));
  }
}

/** Resolves to the file's name. */
export async function download(element: Exportable, options?: DownloadOptions): Promise<string> {
  const checked = checkOptions(options);
  const blob = await toBlob(element, checked);
  const filename = filenameFor(checked.format, titlesOf(element.shell), checked.filename, element.shell.text);
  save(blob, filename);
  return filename;
}

async function saveSource(shell: Shell): Promise<string> {
  // The text on show is kept even if its file can no longer be fetched.
  const read = await shell
    .source()
    .catch((error: unknown) => (shell.text ? undefined : Promise.reject(error)));
  const text = shell.text || read?.text;
  if (!text) throw new DiagramError('export', t('exportEmpty'));
  const language = read?.language;
  const filename = filenameFor(language ? EXTENSIONS[language] : 'mmd', titlesOf(shell), '', text);
  // With a type that it knows, a browser may add that type's extension.
  save(new Blob([text.replace(/\n?$/, '\n')], { type: 'text/vnd.mermaid' }), filename);
  return filename;
}

/** Finishes a reader's action, and resolves to what to tell them. `copied` says whether a copy succeeded. */
export async function act(element: Exportable, action: Action, copied: boolean): Promise<string> {
  if (action === 'copy') return t(copied ? 'exportCopied' : 'exportCopyFailed');
  const filename =
    action === 'save-source' ? saveSource(element.shell) : download(element, { format: action });
  return t('exportSaved', { filename: await filename });
}
