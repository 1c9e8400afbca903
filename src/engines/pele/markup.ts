/** From text to Pele's markup. It needs no DOM: the element, the build and the command all come this way. */
import { render, type ParsedDiagramModel, type RenderOptions, type RenderResult } from 'pele/core';
import { settings, type MermaidConfig } from '../../shared/settings.js';
import { mergeConfig, type Header } from '../header.js';
import { parseMarkup, serialize, type Tag } from '../markup/tree.js';
import { directive, subjectOf } from '../mend/subject.js';
import type { Look, Setting, Subject } from '../mend/types.js';
import { parseWithPele, translated } from './render.js';

/** A named entity, unless it is a colour such as `fill:#red;`. */
const ENTITY = /(?<!:\s?)[&#]([a-z][a-z\d]{2,30});/gi;
const KNOWN_TO_PELE = /^(?:amp|lt|gt|quot|nbsp|[\da-f]+)$/i;

/** What differs from one place to another. */
export interface PeleTools extends Omit<RenderOptions, 'config'>, Setting {
  /** The text that a named HTML entity stands for. */
  entity(name: string): string | undefined;
}

/** One way of laying a diagram out. */
export interface PeleLayout {
  maxWidth?: number;
  autoDirection?: boolean;
  /** Defaults, which lie under the site's config and the diagram's own. */
  config?: MermaidConfig;
  /** May change the parsed model before it is drawn. */
  adjust?(model: ParsedDiagramModel): void;
}

export type PeleMarkup = RenderResult & { model: ParsedDiagramModel; look?: Look };

const trees = new WeakMap<object, Tag>();

/** The markup as a tree, parsed when it is first asked for. Whoever changes it passes it to `withTree`. */
export function treeOf(markup: { svg: string }): Tag {
  return trees.get(markup) ?? trees.set(markup, parseMarkup(markup.svg)).get(markup)!;
}

/** The same diagram, drawn as `tree`, whose root gives the size. */
export function withTree(markup: PeleMarkup, tree: Tag): PeleMarkup {
  const { width, height } = tree.attributes;
  const changed = { ...markup, svg: serialize(tree), width: Number(width), height: Number(height) };
  trees.set(changed, tree);
  return changed;
}

/** Pele knows only the common named entities, and would show `&eacute;` as written. */
function withEntitiesDecoded(text: string, entity: PeleTools['entity']): string {
  return text.replace(ENTITY, (whole, name: string) => {
    const decoded = (!KNOWN_TO_PELE.test(name) && entity(name)) || '';
    // Signs of ASCII may be syntax, and a wide space would be trimmed.
    return decoded > '~' ? decoded.replace(/\s/, (space) => `#${space.charCodeAt(0)};`) : whole;
  });
}

const prepared = new WeakMap<Header, { tools: PeleTools; subject: Subject; text: string }>();

/** What does not depend on the layout. */
function prepare(header: Header, tools: PeleTools): { subject: Subject; text: string } {
  const earlier = prepared.get(header);
  if (earlier && earlier.tools.config === tools.config && earlier.tools.mends === tools.mends) return earlier;
  const subject = subjectOf(header, tools);
  let text = withEntitiesDecoded(header.text, tools.entity);
  for (const mend of tools.mends ?? []) {
    text = (mend.common ?? mend.text)?.(text, subject) ?? text;
    subject.config = mergeConfig(subject.config, mend.config?.(subject));
  }
  prepared.set(header, { tools, subject, text });
  return { subject, text };
}

function parsed(header: Header, tools: PeleTools, defaults?: MermaidConfig): ParsedDiagramModel {
  const { subject, text } = prepare(header, tools);
  // Pele's `config` option loses a whole section to the diagram's own. A last directive is merged deeply.
  const config = mergeConfig(defaults, subject.config);
  const model = parseWithPele(header, Object.keys(config).length ? `${text}\n${directive(config)}` : text);
  for (const mend of tools.mends ?? []) mend.model?.(model, subject);
  return model;
}

/** The model that `peleMarkup` would draw, or the error that it would throw. */
export const peleModel = (header: Header, setting: Setting): ParsedDiagramModel =>
  parsed({ ...header }, { ...setting, entity: () => undefined });

/** Throws a `DiagramError` whose line is counted in the header's text. The type must be registered. */
export function peleMarkup(header: Header, tools: PeleTools, layout: PeleLayout = {}): PeleMarkup {
  const { subject } = prepare(header, tools);
  const { look } = subject;
  const model = parsed(header, tools, layout.config);
  layout.adjust?.(model);
  const options = {
    ...(tools as RenderOptions),
    fontFamily: look?.font ?? tools.fontFamily,
    fontSize: look?.fontSize ?? tools.fontSize,
    images: settings.images,
    outputLimit: 5e7,
    maxWidth: layout.maxWidth || undefined,
    autoDirection: layout.autoDirection ?? tools.autoDirection ?? false,
  };
  const drawn = translated(header, () => render(model, options));
  for (const mend of tools.mends ?? []) drawn.svg = mend.markup?.(drawn.svg, model, subject) ?? drawn.svg;
  return { model, look, ...drawn };
}
