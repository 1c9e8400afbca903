/** What a fence says about its own picture. */
import { DiagramError, messageOf } from '../../shared/errors.js';
import type { MermaidConfig } from '../../shared/settings.js';
import { checkText } from '../files/read.js';
import { ENGINES, oneOf, positive, SCHEMES, THEMES } from '../options/flags.js';
import type { Options } from '../options/drawing.js';
import type { Diagram, Run } from '../types.js';
import type { Document } from './document.js';
import type { Fence } from './fences.js';
import type { Link } from './links.js';

/** MyST's `:config:` option. */
function configIn(json = '{}'): MermaidConfig {
  try {
    return { ...JSON.parse(json) };
  } catch (error) {
    throw new Error(`config is not JSON: ${messageOf(error)}`, { cause: error });
  }
}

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
    config: {
      ...given.config,
      ...configIn(attributes.config),
      ...(theme && !themeAsScheme && THEMES.test(theme) && { theme }),
    },
  };
}

/** Throws a `DiagramError` for a fence that cannot be read. Its attributes go over the flags. */
export function diagramOf({ drawing }: Run, { input, content }: Document, fence: Fence): Diagram {
  const line = fence.start + 1;
  const { text, language } = fence;
  if (fence.overrun) throw new DiagramError('src', fence.overrun, line);
  checkText(content, Object.values(fence.attributes).join(' '), line);
  checkText(content, text, fence.textStart + 1);
  if (!text.trim()) throw new DiagramError('src', 'There is no diagram: the fence is empty.', line);
  try {
    const own = Object.entries(optionsOf(fence, drawing.options)).filter(([, value]) => value);
    return {
      input,
      text,
      firstLine: fence.textStart + 1,
      options: { ...drawing.options, ...Object.fromEntries(own), language },
    };
  } catch (error) {
    throw new DiagramError('src', `The fence's ${messageOf(error)}`, line);
  }
}

/** Read from the text, not from the drawing, as a picture that is named by its hash may not be drawn. */
export async function wordsFor({ attributes }: Fence, diagram: Diagram): Promise<Omit<Link, 'urls'>> {
  const said = await (await import('../source.js')).titlesOf(diagram);
  const caption = attributes.caption || said.caption;
  return {
    alt: attributes.alt || said.accDescr || caption || said.accTitle || said.title || 'diagram',
    title: caption || attributes.title || said.accTitle,
  };
}
