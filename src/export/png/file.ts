import { DiagramError } from '../../shared/errors.js';
import type { Warn } from '../../shared/warning.js';
import type { Size } from '../platform.js';
import { t } from '../strings.js';
import { sourceChunks } from '../svg/embedded-source.js';
import type { Standalone } from '../svg/standalone.js';
import { setAttributes } from '../svg/xml.js';
import { warning } from '../warnings.js';
import { largestScale, scaled } from './canvas.js';
import { densityChunk, withChunks } from './chunks.js';

/** Pixels a side. A canvas that fails at this size will not do better at a smaller one. */
const SMALLEST_RETRY = 1024;

/** Makes a bare PNG of the file's root, which has been given this size. Nothing if the size is too large. */
export type Encode = (size: Size) => Promise<Uint8Array | undefined>;

/** The parts of a PNG file, at the wanted scale or the nearest that a canvas holds. */
export async function pngParts(
  file: Standalone,
  wanted: number,
  source: string | undefined,
  warn: Warn,
  encode: Encode,
): Promise<Uint8Array[]> {
  for (let scale = Math.min(wanted, largestScale(file)); ; scale *= 0.7) {
    const size = scaled(file, scale);
    setAttributes(file.root, { ...size, preserveAspectRatio: 'none' });
    const png = await encode(size);
    if (png) {
      if (scale < wanted) {
        warn(warning('scaleReduced', { wanted, scale: scale.toPrecision(2) }));
      }
      return withChunks(png, [densityChunk(scale), ...(source === undefined ? [] : sourceChunks(source))]);
    }
    if (Math.max(size.width, size.height) < SMALLEST_RETRY)
      throw new DiagramError('export', t('exportNoCanvas'));
  }
}
