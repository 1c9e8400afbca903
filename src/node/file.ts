/** From a source to the content of a file. */
import { parse } from '../engines/pipeline.js';
import { isData, toData, type DataFormat } from '../export/data.js';
import { drawLayers, type Drawable, type Layer } from '../export/flatten/layers.js';
import type { Platform } from '../export/platform.js';
import { t } from '../export/strings.js';
import { standalone } from '../export/svg/standalone.js';
import { round, setAttributes } from '../export/svg/xml.js';
import { DiagramError } from '../shared/errors.js';
import type { Scheme, Source, Theme } from '../shared/types.js';
import { drawSource } from '../source/draw.js';
import { plainPage, resolveColors } from '../theme/derive.js';
import { checkFonts, fontFor, type Font } from './canvas/fonts.js';
import { needCanvas } from './canvas/library.js';
import { draw } from './draw/index.js';
import type { Options } from './options.js';
import { chosenBy } from './palette.js';
import type { Rendered } from './types.js';

type Content = Pick<Rendered, 'data' | 'width' | 'height' | 'files'>;

/** The element's, on a page that sets none. */
const RADIUS = 6;

const isPainted = ({ format }: Options): boolean => format === 'png' || format === 'pdf';

/** Chinese, Japanese and Korean write some of the same characters differently. */
function languageOf(text: string): string {
  if (/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text)) return 'ja';
  return /\p{sc=Hangul}/u.test(text) ? 'ko' : /\p{sc=Han}/u.test(text) ? 'zh' : '';
}

async function pictureOf(
  layers: Layer[],
  source: Source,
  font: Font,
  options: Options,
  platform: Platform,
): Promise<Content> {
  const { title, caption, description } = layers[0]!.drawing;
  const name = options.alt || title;
  const about = {
    title: name || caption || 'Diagram',
    description: description || (name && caption),
    lang: languageOf(source.text),
  };
  const file = await standalone(layers, about, platform);
  const zoom = options.size
    ? options.size / Math.max(file.width, file.height)
    : Math.min(1, (options.width ?? Infinity) / file.width);
  const [width, height] = [round(file.width * zoom), round(file.height * zoom)];
  Object.assign(file, { width, height });
  setAttributes(file.root, { width, height });

  const hasImages = file.root.querySelector('image');
  const files = hasImages
    ? await (await import('./images.js')).inlineImages(file.root, options, platform.warn)
    : [];
  if (font.file) files.push(font.file.path);
  checkFonts(file.root, isPainted(options), platform.warn);
  const embedded = options.source ? source.text : undefined;
  if (options.format === 'svg') {
    const { toSvg } = await import('../export/svg/file.js');
    const fontRule = (options.embedFont && font.file?.rule(platform.warn)) || '';
    return { width, height, files, data: toSvg(file.root, fontRule, embedded, platform) };
  }
  const { toPdf, toPng } = await import('./canvas/files.js');
  const data = await (options.format === 'png'
    ? toPng(file, options.scale, embedded, platform)
    : toPdf(file, about, options.paper, platform));
  return { width, height, files, data };
}

async function dataOf(format: DataFormat, { drawing, theme }: Layer, options: Options): Promise<Content> {
  const { width, ascii, color } = options;
  const data = await toData(format, drawing, { width, ascii, colors: color ? theme.colors : undefined });
  return { data, width: drawing.width, height: drawing.height, files: [] };
}

export async function makeFile(
  source: Source,
  options: Options,
  platform: Platform,
): Promise<Omit<Rendered, 'warnings'>> {
  if (!source.text) throw new DiagramError('export', t('exportEmpty'), source.firstLine);
  if (isPainted(options)) needCanvas(options.format);
  const font =
    options.format === 'txt' ? { family: 'monospace' } : await fontFor(options.font, platform.warn);
  const themeIn = (scheme: Scheme): Theme => ({
    ...resolveColors(plainPage(scheme), scheme, chosenBy(options.palette, scheme)),
    font: font.family,
    radius: RADIUS,
  });
  const layers = await drawSource(source, {
    context: platform,
    parse,
    draw(text, context) {
      const diagram: Drawable = {
        scheme: 'light',
        themeIn,
        draw: (theme) => draw(text, theme, options, context),
      };
      return drawLayers(diagram, options, context);
    },
  });
  const { type, engine, title, description, caption } = layers[0]!.drawing;
  const { format } = options;
  const content = await (isData(format)
    ? dataOf(format, layers[0]!, options)
    : pictureOf(layers, source, font, options, platform));
  return { ...content, format, type, engine, title, description, caption };
}
