/** From text to Pele's markup. It needs no DOM: the element, the build and the command all come this way. */
import { render, type ParsedDiagramModel, type RenderOptions, type RenderResult } from 'pele/core';
import type { MermaidConfig } from '../../shared/settings.js';
import { mergeConfig, type Header } from '../header.js';
import { parseMarkup, serialize, type Tag } from '../markup/tree.js';
import { directive, eachMend, MendFailure, withMends } from '../mend/input.js';
import type { Mend, MendInput, MendOptions, OwnTheme } from '../mend/types.js';
import { parseWithPele, translated } from './render.js';

/** A named entity, unless it is a colour such as `fill:#red;`. */
const ENTITY = /(?<!(?:fill|stroke|color):\s?)[&#]([a-z][a-z\d]{2,30});/gi;
const KNOWN_TO_PELE = /^(?:amp|lt|gt|quot|nbsp|[\da-f]+)$/i;

/** What differs between a page, a site's build and Node. */
export interface PeleTools extends Omit<RenderOptions, 'config'>, MendOptions {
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

export type PeleMarkup = RenderResult & { model: ParsedDiagramModel; ownTheme?: OwnTheme };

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
    // An ASCII character may be syntax, and a wide space would be trimmed.
    return decoded > '~' ? decoded.replace(/\s/, (space) => `#${space.charCodeAt(0)};`) : whole;
  });
}

/** The mended text and config, which are the same for every layout. */
const prepared = new WeakMap<MendInput, { text: string; config: MermaidConfig }>();

function prepare(input: MendInput, { entity }: PeleTools): { text: string; config: MermaidConfig } {
  if (!prepared.has(input)) {
    let { text, config } = input;
    eachMend(input, (mend) => {
      text = (mend.common ?? mend.text)?.(text, input) ?? text;
      config = mergeConfig(config, mend.config?.(input));
    });
    prepared.set(input, { text: withEntitiesDecoded(text, entity), config });
  }
  return prepared.get(input)!;
}

/** If the author's text parses and the mended text does not, the fault lies with a mend. */
function causeOf(error: unknown, input: MendInput): unknown {
  let { text } = input;
  const parses = (): boolean => {
    try {
      return !!parseWithPele(input, text, input.context.settings.limits);
    } catch {
      return false;
    }
  };
  const breaks = (mend: Mend): boolean => {
    text = (mend.common ?? mend.text)?.(text, input) ?? text;
    return !parses();
  };
  const mend = prepared.get(input)!.text !== text && parses() && input.mends.find(breaks);
  return mend ? new MendFailure(mend, error) : error;
}

function parsed(input: MendInput, tools: PeleTools, defaults?: MermaidConfig): ParsedDiagramModel {
  const { text, config: stated } = prepare(input, tools);
  // Pele's `config` option loses a whole section to the diagram's own. A last directive is merged deeply.
  const config = mergeConfig(defaults, stated);
  const whole = Object.keys(config).length ? `${text}\n${directive(config)}` : text;
  let model: ParsedDiagramModel;
  try {
    model = parseWithPele(input, whole, input.context.settings.limits);
  } catch (error) {
    throw causeOf(error, input);
  }
  eachMend(input, (mend) => mend.model?.(model, input));
  return model;
}

/** The model that `peleMarkup` would draw, or the error that it would throw. */
export const peleModel = (header: Header, options: MendOptions): ParsedDiagramModel =>
  withMends({ ...header }, options, (input) => parsed(input, { entity: () => undefined, ...options }));

/** Throws a `DiagramError` whose line is counted in the header's text. The type must be registered. */
export function peleMarkup(header: Header, tools: PeleTools, layout: PeleLayout = {}): PeleMarkup {
  return withMends(header, tools, (input) => {
    const { ownTheme, mends } = input;
    const { images, limits } = tools.context.settings;
    const model = parsed(input, tools, layout.config);
    layout.adjust?.(model);
    const options = {
      ...(tools as RenderOptions),
      fontFamily: ownTheme?.font ?? tools.fontFamily,
      fontSize: ownTheme?.fontSize ?? tools.fontSize,
      images,
      outputLimit: 5e7,
      maxWidth: layout.maxWidth || undefined,
      autoDirection: layout.autoDirection ?? tools.autoDirection ?? false,
    };
    const drawn = { model, ownTheme, ...translated(header, limits, () => render(model, options)) };
    if (!mends.some((mend) => mend.markup)) return drawn;
    const tree = treeOf(drawn);
    eachMend(input, (mend) => mend.markup?.(tree, model, input));
    return withTree(drawn, tree);
  });
}

/** The last step, for the layout that was chosen. */
export function finished(header: Header, tools: PeleTools, markup: PeleMarkup): PeleMarkup {
  return withMends(header, tools, (input) => {
    if (!input.mends.some((mend) => mend.finish)) return markup;
    const tree = parseMarkup(markup.svg);
    eachMend(input, (mend) => mend.finish?.(tree));
    return withTree(markup, tree);
  });
}
