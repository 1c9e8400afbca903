import { messageOf } from '../../shared/errors.js';
import type { Context } from '../../shared/context.js';
import { fromDataUrl, readResource, toDataUrl } from './resources.js';
import { XLINK } from '../svg/xml.js';
import { warning } from '../warnings.js';

/** Where each inlined image came from. A policy that forbids `data:` images may allow that address. */
const origins = new WeakMap<Element, string>();

/** The image in a format that every SVG reader opens. Rejects if it is not an image. */
async function portable(blob: Blob): Promise<string> {
  if (blob.type.startsWith('image/svg+xml')) return toDataUrl(blob.slice(0, blob.size, 'image/svg+xml'));
  const bitmap = await createImageBitmap(blob);
  try {
    if (/^image\/(png|jpeg)$/.test(blob.type)) return await toDataUrl(blob);
    const canvas = Object.assign(document.createElement('canvas'), {
      width: bitmap.width,
      height: bitmap.height,
    });
    canvas.getContext('2d')!.drawImage(bitmap, 0, 0);
    return canvas.toDataURL();
  } finally {
    bitmap.close();
  }
}

/** Puts each image's bytes in place of its address, or takes the image out. */
export async function inlineImages(root: Element, context: Context): Promise<void> {
  const { settings, warn } = context;
  const reads = new Map<string, Promise<string>>();
  const inline = async (image: Element): Promise<void> => {
    const url = image.getAttributeNS(XLINK, 'href');
    if (!url || !settings.images) return image.remove();
    try {
      if (!reads.has(url)) reads.set(url, readResource(url, context).then(portable));
      image.setAttributeNS(XLINK, 'xlink:href', await reads.get(url)!);
      origins.set(image, url);
    } catch (error) {
      image.remove();
      warn(warning('imageNotRead', { url: url.slice(0, 200), reason: messageOf(error) }));
    }
  };
  await Promise.all([...root.querySelectorAll('image')].map(inline));
}

/** A bitmap is decoded from its bytes, which no policy forbids. An SVG needs an address. */
export async function decodeImage(
  element: Element,
  { warn }: Context,
): Promise<ImageBitmap | HTMLImageElement | undefined> {
  const data = element.getAttributeNS(XLINK, 'href')!;
  if (!data.startsWith('data:image/svg')) return createImageBitmap(fromDataUrl(data));
  const url = origins.get(element)!;
  const image = Object.assign(new Image(), { crossOrigin: 'anonymous', src: url });
  return image.decode().then(
    () => image,
    () => void warn(warning('imageNotDecoded', { url: url.slice(0, 200) })),
  );
}
