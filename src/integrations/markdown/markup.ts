/** The tag as HTML text: the source in an attribute, and a child that shows until the element has drawn. */
import { scrolls } from '../../engines/column/scrolls.js';
import { isRecord, mergeConfig, readHeader } from '../../engines/header.js';
import { drawStatic } from '../../engines/pele/static.js';
import { errorInfo, type ErrorInfo } from '../../shared/errors.js';
import type { MermaidConfig } from '../../shared/settings.js';
import type { Source } from '../../shared/types.js';
import { cleanSource } from '../../source/clean.js';
import { languageOf } from '../../source/languages/identify.js';
import { translate } from '../../source/languages/translate.js';
import { withTranslation } from '../../source/languages/translation.js';
import { withRepairs } from '../../source/repair/with-repairs.js';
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
}

/** Ids must be the same from one build to the next, and on server and client. */
function idOf(text: string): string {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) >>> 0;
  return `diagram-${hash.toString(36)}`;
}

/** In the page, unlike in the element, a `classDef` name would call on the site's own styles and scripts. */
function withoutAuthorsClasses(svg: string): string {
  return svg.replace(/(<[^<>]*? class=")([^"]*)/g, (_, start: string, names: string) => {
    const own = names.split(' ').filter((name) => /^pele\b/.test(name));
    return start + own.join(' ');
  });
}

function figure(
  text: string,
  { attributes = {}, config, width = 700, inlineStyles = true }: PrerenderOptions,
): string {
  const header = readHeader(text);
  const asked = attributes.fit?.trim().toLowerCase() ?? '';
  const fit =
    asked !== 'fill' && scrolls({ ...header, config: mergeConfig(config, header.config) }) ? 'scroll' : asked;
  const style = (part: Parameters<typeof styleOf>[0]): string | undefined =>
    inlineStyles ? styleOf(part, { ...attributes, fit }) : undefined;
  const rootStyle = (svg: string): string =>
    [svgPaint(svg), style('svg'), fit === 'scroll' && scrollingWidth(svg)].filter(Boolean).join(';');
  const svg = drawStatic(header, {
    width,
    config,
    idPrefix: idOf(text),
    style: inlineStyles ? rootStyle : undefined,
  });
  const caption = attributes.caption ?? header.about.caption;
  const parts = [element('div', { style: style('stage') }, protect(withoutAuthorsClasses(svg)))];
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

function asMermaid<T>(source: Source, attribute: string | undefined, attempt: (text: string) => T): T {
  const language = languageOf(source.text, { language: attribute });
  return language === 'mermaid'
    ? withRepairs(source, attempt, true)
    : withTranslation(translate(source, language), attempt);
}

/** With `draws` false the diagram is only checked. */
export function markup(raw: string, options: PrerenderOptions, draws: boolean): Prerendered {
  const { attributes = {}, config = {}, width = 700, inlineStyles = true } = options;
  if (typeof raw !== 'string') throw new TypeError(`A diagram's source is a string, not ${typeof raw}.`);
  if (!(width > 0 && width < Infinity)) throw new RangeError(`width is a number above 0, not ${width}.`);
  if (!isRecord(config)) throw new TypeError(`config is an object, not ${JSON.stringify(config)}.`);
  const written = raw.trimEnd();
  const source = cleanSource(written);
  const undrawn = tag(written, attributes, source.text && listing(source.text, inlineStyles));
  if (!source.text) return { html: undrawn };

  let child: string;
  try {
    child = asMermaid(source, attributes.language, (text) => figure(text, options));
  } catch (thrown) {
    // Mermaid may know a syntax or a type that Pele does not.
    if (attributes.engine?.trim().toLowerCase() === 'mermaid') return { html: undrawn };
    return { html: undrawn, error: errorInfo(thrown) };
  }
  if (!draws) return { html: undrawn };
  const style = [inlineStyles && styleOf('host', attributes), attributes.style].filter(Boolean).join(';');
  return { html: tag(written, style ? { ...attributes, style } : attributes, child) };
}
