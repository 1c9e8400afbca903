/** PNG and PDF, by the element's own painter. */
import type { Canvas, PDFDocument } from '@napi-rs/canvas';
import type { Platform } from '../../export/platform.js';
import { release } from '../../export/png/canvas.js';
import { pngParts } from '../../export/png/file.js';
import { paint, type Picture } from '../../export/png/painter.js';
import type { About, Standalone } from '../../export/svg/standalone.js';
import type { Size } from '../../shared/geometry.js';
import { bytesOf } from '../images.js';
import { withBundledFont } from './bundled-font.js';
import { needCanvas } from './library.js';
import { PAPERS, type Paper } from './paper.js';
import { warning } from './warnings.js';

type Page = ReturnType<PDFDocument['beginPage']>;

const POINTS_PER_PIXEL = 0.75;
/** Points a side. Acrobat opens no larger page. */
const LARGEST_PAGE = 14_400;
/** Points around a picture on a sheet of paper, since printers do not reach the edge. */
const PAPER_MARGIN = 18;
/** An SVG image is turned into pixels as it is decoded, so it is decoded large. */
const VECTOR_SIDE = 1024;
/** Flat colours pack well as they are. Choosing a filter for each row would take most of a picture's time. */
const ENCODING = { compressionLevel: 3, filters: 0x08 };

async function decode(image: Element, { warn }: Platform): Promise<Picture | undefined> {
  const url = image.getAttribute('xlink:href')!;
  const library = needCanvas('png');
  try {
    const picture = await library.loadImage(bytesOf(url));
    const enlargement = VECTOR_SIDE / Math.max(picture.width, picture.height);
    if (url.startsWith('data:image/svg') && enlargement > 1) {
      picture.width *= enlargement;
      picture.height *= enlargement;
    }
    return picture as unknown as Picture;
  } catch {
    return void warn(warning('imageDamaged'));
  }
}

function paintOn(context: CanvasRenderingContext2D, root: SVGElement, platform: Platform): Promise<void> {
  Object.assign(context, { lang: root.getAttribute('xml:lang') ?? 'en' });
  return paint(context, root, (image) => decode(image, platform), platform);
}

export async function toPng(
  file: Standalone,
  scale: number,
  source: string | undefined,
  platform: Platform,
): Promise<Uint8Array> {
  const parts = await pngParts(file, scale, source, platform.warn, async (size) => {
    const context = platform.createContext(size)!;
    try {
      await paintOn(context, file.root, platform);
      return await (context.canvas as unknown as Canvas).encode('png', ENCODING);
    } finally {
      release(context.canvas);
    }
  });
  return Buffer.concat(parts);
}

function pageOfOwnSize(pdf: PDFDocument, { width, height }: Size): Page {
  const scale = Math.min(POINTS_PER_PIXEL, LARGEST_PAGE / Math.max(width, height));
  const page = pdf.beginPage(Math.ceil(width * scale), Math.ceil(height * scale));
  page.scale(Math.ceil(width * scale) / width, Math.ceil(height * scale) / height);
  return page;
}

/** The picture is centred at the top, and shrunk if it does not fit. */
function pageOfPaper(pdf: PDFDocument, { width, height }: Size, sheet: Size): Page {
  const scale = Math.min(
    POINTS_PER_PIXEL,
    (sheet.width - 2 * PAPER_MARGIN) / width,
    (sheet.height - 2 * PAPER_MARGIN) / height,
  );
  const page = pdf.beginPage(sheet.width, sheet.height);
  page.translate((sheet.width - width * scale) / 2, PAPER_MARGIN);
  page.scale(scale, scale);
  return page;
}

/** One page, with no date in it. */
export async function toPdf(
  file: Standalone,
  about: About,
  paper: Paper | undefined,
  platform: Platform,
): Promise<Uint8Array> {
  const { PDFDocument } = needCanvas('pdf');
  // The command knows its own PDFs by this creator.
  const pdf = new PDFDocument({ title: about.title, subject: about.description, creator: 'mermaid-diagram' });
  const page = paper ? pageOfPaper(pdf, file, PAPERS[paper]) : pageOfOwnSize(pdf, file);
  await paintOn(withBundledFont(page) as unknown as CanvasRenderingContext2D, file.root, platform);
  pdf.endPage();
  return pdf.close();
}
