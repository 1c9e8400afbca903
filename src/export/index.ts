import { parseColor, schemeOf, toHex } from '../shared/color.js';
import { lineage } from '../shared/dom.js';
import { DiagramError, messageOf } from '../shared/errors.js';
import { lazy } from '../shared/load.js';
import type { Shell } from '../shared/shell.js';
import type { DownloadOptions, Drawing, DrawRequest, ExportOptions, Scheme } from '../shared/types.js';
import { warn } from '../shared/warn.js';
import { sourceMetadata } from './svg/embedded-source.js';
import { addEmojiPictures } from './svg/emoji.js';
import { filenameFor } from './filename.js';
import { checkOptions } from './options.js';
import { save } from './save.js';
import { standalone, type Layer } from './svg/standalone.js';
import { t } from './strings.js';
import { within } from '../shared/waiting.js';
import { create, serialize } from './svg/xml.js';

export type Action = 'png' | 'svg' | 'copy' | 'save-source';

/** The element that is exported, and the means to draw it afresh. */
export interface Subject {
  shell: Shell;
  draw(request: DrawRequest): Promise<Drawing>;
}

/** Milliseconds to wait for a web font that is still on its way. */
const FONT_PATIENCE = 4000;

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
  // The screen redraws when a late font arrives. A file gets no second chance.
  if (document.fonts.status === 'loading') {
    await within(FONT_PATIENCE, document.fonts.ready);
    await shell.draw();
  }
  if (shell.drawing) return shell.drawing.text;
  const { error } = shell.host;
  const message = error ? t('exportUndrawn', { reason: error.message }) : t('exportEmpty');
  throw new DiagramError('export', message, error?.line);
}

async function layerIn(
  { shell, draw }: Subject,
  text: string,
  scheme: Scheme,
  background?: string,
): Promise<Layer> {
  let theme = shell.themeIn(scheme);
  const color = background && parseColor(background);
  // Edge labels are backed with the theme's background, which would show as patches on another.
  if (color && color[3] === 1 && schemeOf(color) === scheme) {
    theme = { ...theme, colors: { ...theme.colors, bg: toHex(color) } };
  }
  const drawing = await draw({ ...shell.request(text), theme, distance: () => 0 });
  return { drawing, theme, background: background ?? drawing.backdrop ?? theme.colors.bg };
}

function schemesFor({ format, scheme, background }: ExportOptions, shown: Scheme): Scheme[] {
  if (scheme === 'auto' && format === 'svg') return ['light', 'dark'];
  if (scheme && scheme !== 'auto') return [scheme];
  const color = background && parseColor(background);
  return [color && color[3] > 0.5 ? schemeOf(color) : shown];
}

async function makeFile(subject: Subject, options: ReturnType<typeof checkOptions>): Promise<Blob> {
  const { shell } = subject;
  const text = await drawnText(shell);
  // Read before anything is awaited, so that a source that changes meanwhile cannot mix into the file.
  const source = options.source ? shell.text : undefined;
  const { title, description } = shell.drawing!;
  const { caption, name, host } = shell;
  const isNamed = host.alt || title;
  const about = {
    title: isNamed ? name : caption || name,
    description: description || (isNamed ? caption : ''),
    lang: languageOf(host),
  };
  const schemes = schemesFor(options, shell.theme.scheme);
  const layers = await Promise.all(
    schemes.map((scheme) => layerIn(subject, text, scheme, options.background)),
  );
  const file = await standalone(layers, about);
  if (options.format === 'png') return (await loadPng()).toPng(file, options.scale, source);

  addEmojiPictures(file.root);
  const definitions = file.root.querySelector('defs')!;
  if (file.fonts.css) definitions.append(create('style', {}, [file.fonts.css]));
  for (const family of file.fonts.missing) warn(`The font ${family} could not be embedded in the SVG.`);
  if (source !== undefined) definitions.before(sourceMetadata(source));
  return new Blob([serialize(file.root)], { type: 'image/svg+xml' });
}

export async function toBlob(subject: Subject, options?: ExportOptions): Promise<Blob> {
  try {
    return await makeFile(subject, checkOptions(options));
  } catch (error) {
    if (error instanceof DiagramError) throw error;
    throw new DiagramError('export', t('exportFailed', { reason: messageOf(error) }));
  }
}

/** Resolves to the file's name. */
export async function download(subject: Subject, options?: DownloadOptions): Promise<string> {
  const checked = checkOptions(options);
  const blob = await toBlob(subject, checked);
  const filename = filenameFor(checked.format, titlesOf(subject.shell), checked.filename);
  save(blob, filename);
  return filename;
}

async function saveSource(shell: Shell): Promise<string> {
  const text = shell.text || (await shell.source()).text;
  if (!text) throw new DiagramError('export', t('exportEmpty'));
  const filename = filenameFor('mmd', titlesOf(shell));
  // With a type that it knows, a browser may add that type's extension.
  save(new Blob([text.replace(/\n?$/, '\n')], { type: 'text/vnd.mermaid' }), filename);
  return filename;
}

/** Finishes a reader's action, and resolves to what to tell them. `copied` says whether a copy succeeded. */
export async function act(subject: Subject, action: Action, copied: boolean): Promise<string> {
  if (action === 'copy') return t(copied ? 'exportCopied' : 'exportCopyFailed');
  const filename =
    action === 'save-source' ? saveSource(subject.shell) : download(subject, { format: action });
  return t('exportSaved', { filename: await filename });
}
