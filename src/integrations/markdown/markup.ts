/** The tag as HTML text: the source in an attribute, and a child that shows until the element has drawn. */
import { scrolls } from '../../engines/column/scrolls.js';
import { isRecord, mergeConfig, readHeader } from '../../engines/header.js';
import { serialize } from '../../engines/markup/tree.js';
import { removeAuthorsClasses, stylesToAttributes } from '../../engines/pele/static-paint.js';
import { drawStatic, parseStatic } from '../../engines/pele/static.js';
import { parseColor } from '../../shared/css-color.js';
import type { Context } from '../../shared/context.js';
import { errorInfo, type ErrorInfo } from '../../shared/errors.js';
import { settings, type MermaidConfig } from '../../shared/settings.js';
import type { Warning } from '../../shared/warning.js';
import { cleanSource } from '../../source/clean.js';
import { drawSourceSync } from '../../source/draw-sync.js';
import { withLanguage } from '../../source/languages/identify.js';
import { element, escape, protect } from './escape.js';
import { scrollingWidth, styleOf, svgPaint, type Attributes } from './styles.js';

export interface PrerenderOptions {
  /** Attributes for the tag, such as `{ controls: 'none' }`. A fence's own attributes win. */
  attributes?: Record<string, string>;
  /** Mermaid's config, under each diagram's own. Give `configure({ mermaid: { config } })` the same. */
  config?: MermaidConfig;
  /** The width in pixels of the text column, which diagrams are laid out for. Default 700. */
  width?: number;
  /** `false` writes no `style` attribute, for a strict CSP. Link `styles/prerendered.css` in their place. */
  inlineStyles?: boolean;
}

export interface Prerendered {
  /** The whole `<mermaid-diagram>` tag, on one line. */
  html: string;
  /** Why the diagram is bad. The tag then holds the source, and shows the error in the browser. */
  error?: ErrorInfo;
  /** What the element would warn of on the console: repairs, and what the drawing leaves out. */
  warnings: Warning[];
}

/** Ids must be the same from one build to the next, and on server and client. */
function idOf(text: string): string {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) >>> 0;
  return `diagram-${hash.toString(36)}`;
}

function figure(text: string, options: PrerenderOptions, context: Context): string {
  const { attributes = {}, config, width = 700, inlineStyles = true } = options;
  const header = readHeader(text);
  const valueOf = (name: string): string => attributes[name]?.trim().toLowerCase() ?? '';
  const asked = valueOf('fit');
  const fit =
    asked !== 'fill' && scrolls({ ...header, config: mergeConfig(config, header.config) }) ? 'scroll' : asked;
  const style = (part: Parameters<typeof styleOf>[0]): string | undefined =>
    inlineStyles ? styleOf(part, { ...attributes, fit }) : undefined;
  const drawing = drawStatic(
    header,
    {
      width,
      idPrefix: idOf(text),
      engine: (['pele', 'mermaid'] as const).find((name) => name === valueOf('engine')),
      reflow: 'reflow' in attributes,
      keepDirection: 'keep-direction' in attributes || (fit === 'scroll' && !('reflow' in attributes)),
    },
    context,
  );
  const { tree } = drawing;
  removeAuthorsClasses(tree);
  if (inlineStyles) {
    const own = [svgPaint(drawing), style('svg'), fit === 'scroll' && scrollingWidth(drawing)];
    tree.attributes.style = [tree.attributes.style, ...own].filter(Boolean).join(';');
  } else stylesToAttributes(tree);
  const caption = attributes.caption ?? header.about.caption;
  const parts = [element('div', { style: style('stage') }, protect(serialize(tree)))];
  if (caption) parts.push(element('figcaption', { dir: 'auto', style: style('caption') }, escape(caption)));
  if (/^\s*top\s*$/i.test(attributes['caption-position'] ?? header.about.captionPosition ?? ''))
    parts.reverse();
  const named = { slot: 'prerendered', 'aria-label': attributes.alt, style: style('figure') };
  return element('figure', named, parts.join(''));
}

function tag(source: string, attributes: Attributes, child: string): string {
  return element('mermaid-diagram', { ...attributes, source }, child);
}

/** A site built with MDX may replace `pre` by a component that shows nothing but its `code`. */
function listing(text: string, inlineStyles: boolean): string {
  const style = inlineStyles ? 'display:block;overflow-x:auto;white-space:pre' : undefined;
  return element('pre', {}, element('code', { style }, escape(text)));
}

/** With `draws` false the diagram is only checked. */
export function markup(raw: string, options: PrerenderOptions, draws: boolean): Prerendered {
  const { attributes = {}, config = {}, width = 700, inlineStyles = true } = options;
  if (typeof raw !== 'string') throw new TypeError(`A diagram's source is a string, not ${typeof raw}.`);
  if (!(width > 0 && width < Infinity)) throw new RangeError(`width is a number above 0, not ${width}.`);
  if (!isRecord(config)) throw new TypeError(`config is an object, not ${JSON.stringify(config)}.`);
  const written = raw.trimEnd();
  const warnings: Warning[] = [];
  const context: Context = {
    settings: { ...settings, mermaid: { ...settings.mermaid, config } },
    parseColor,
    warn: (warning) => warnings.push(warning),
  };
  const source = withLanguage(cleanSource(written, 1, context), { language: attributes.language });
  const undrawn = tag(written, attributes, source.text && listing(source.text, inlineStyles));
  if (!source.text) return { html: undrawn, warnings };

  let child: string;
  try {
    const draw = (text: string, attempt: Context): string => figure(text, options, attempt);
    child = drawSourceSync(source, { context, parse: parseStatic, draw });
  } catch (thrown) {
    // Mermaid may know a syntax or a type that Pele does not.
    if (attributes.engine?.trim().toLowerCase() === 'mermaid') return { html: undrawn, warnings };
    return { html: undrawn, warnings, error: errorInfo(thrown) };
  }
  if (!draws) return { html: undrawn, warnings };
  const style = [inlineStyles && styleOf('host', attributes), attributes.style].filter(Boolean).join(';');
  return { html: tag(written, style ? { ...attributes, style } : attributes, child), warnings };
}
