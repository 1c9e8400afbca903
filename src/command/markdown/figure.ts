/** What a fence says about its own picture. */
import { DiagramError, messageOf } from '../../shared/errors.js';
import type { Diagram, Run } from '../draw.js';
import type { Input } from '../files/inputs.js';
import { checkText, type Content } from '../files/read.js';
import { ENGINES, oneOf, positive, SCHEMES, THEMES } from '../options/flags.js';
import type { Options } from '../options/look.js';
import type { Fence } from './fences.js';
import type { Link } from './links.js';

function optionsOf({ attributes }: Fence, given: Options): Options {
  const { alt, palette, theme, background, scale, width, scheme, engine } = attributes;
  // `theme` is a scheme on the element, and one of Mermaid's themes in other tools.
  const themeAsScheme = theme === 'light' || theme === 'dark' ? theme : undefined;
  return {
    alt,
    background,
    palette,
    scale: positive('scale', scale),
    // A share of the page says nothing about the picture.
    width: width?.endsWith('%') ? undefined : positive('width', width),
    scheme: oneOf('scheme', SCHEMES, scheme) ?? themeAsScheme,
    engine: oneOf('engine', ENGINES, engine),
    config: theme && !themeAsScheme && THEMES.test(theme) ? { ...given.config, theme } : undefined,
  };
}

/** Throws a `DiagramError` for a fence that cannot be read. Its attributes go over the flags. */
export function diagramOf({ look }: Run, input: Input, content: Content, fence: Fence): Diagram {
  const line = fence.start + 1;
  const { text, language } = fence;
  checkText(content, `${Object.values(fence.attributes).join(' ')}\n${text}`, line);
  if (!text.trim()) throw new DiagramError('src', 'There is no diagram: the fence is empty.', line);
  try {
    const own = Object.entries(optionsOf(fence, look.options)).filter(([, value]) => value);
    return {
      input,
      text,
      firstLine: line + 1,
      options: { ...look.options, ...Object.fromEntries(own), language },
    };
  } catch (error) {
    throw new DiagramError('src', `The fence's ${messageOf(error)}`, line);
  }
}

/** Read from the text, not from the drawing, as a picture that is named by its hash may not be drawn. */
export async function wordsFor({ text, attributes }: Fence): Promise<Omit<Link, 'urls'>> {
  const [{ cleanSource }, { readHeader }, { loadType }, { parseWithPele }] = await Promise.all([
    import('../../source/clean.js'),
    import('../../engines/header.js'),
    import('../../engines/pele/registry.js'),
    import('../../engines/pele/render.js'),
  ]);
  const header = readHeader(cleanSource(text).text);
  let said: { title?: string; accTitle?: string; accDescr?: string } = {};
  try {
    if (/title|accDescr/i.test(header.body) && (await loadType(header.keyword)))
      said = parseWithPele(header) as object;
  } catch {
    // It was drawn after a repair, or by Mermaid.
  }
  const caption = attributes.caption || header.about.caption;
  const name = said.accTitle || said.title || header.about.title;
  return {
    alt: attributes.alt || said.accDescr || caption || name || 'diagram',
    title: caption || attributes.title || said.accTitle,
  };
}
