import type { Platform } from '../platform.js';
import { sourceMetadata } from './embedded-source.js';
import { addEmojiPictures } from './emoji.js';
import { NOT_XML } from './xml.js';

/** The text of an SVG file. `fontRules` are `@font-face` rules with their files inside. */
export function toSvg(
  root: Element,
  fontRules: string,
  source: string | undefined,
  platform: Platform,
): string {
  const { create } = platform;
  addEmojiPictures(root, platform);
  const definitions = root.querySelector('defs')!;
  if (fontRules) definitions.append(create('style', {}, [fontRules]));
  if (source !== undefined) definitions.before(sourceMetadata(source, create));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${platform.serialize(root).replace(NOT_XML, '')}\n`;
}
