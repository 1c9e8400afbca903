/** From text to Pele's markup. It needs no DOM: the element, the build and the command all come this way. */
import { render, type ParsedDiagramModel, type RenderOptions, type RenderResult } from 'pele/core';
import { settings } from '../../shared/settings.js';
import { widthDirective } from '../column/chart-width.js';
import type { Header } from '../header.js';
import { parseWithPele, translated } from './render.js';

/** A named entity, unless it is a colour such as `fill:#red;`. */
const ENTITY = /(?<!:\s?)[&#]([a-z][a-z\d]{2,30});/gi;
const KNOWN_TO_PELE = /^(?:amp|lt|gt|quot|nbsp|[\da-f]+)$/i;

/** What differs from one place to another. */
export interface PeleTools extends RenderOptions {
  /** The text that a named HTML entity stands for. */
  entity(name: string): string | undefined;
}

export type PeleMarkup = RenderResult & { model: ParsedDiagramModel };

/** Pele knows only the common named entities, and would show `&eacute;` as written. */
function withNumericEntities(text: string, entity: PeleTools['entity']): string {
  return text.replace(ENTITY, (whole, name: string) => {
    const decoded = KNOWN_TO_PELE.test(name) ? [] : [...(entity(name) ?? '')];
    return decoded.length === 1 && decoded[0]! > '~' ? `#${decoded[0]!.codePointAt(0)};` : whole;
  });
}

/** Throws a `DiagramError` whose line is counted in the header's text. The type must be registered. */
export function peleMarkup(header: Header, room: number, { entity, ...options }: PeleTools): PeleMarkup {
  const model = parseWithPele(
    header,
    withNumericEntities(header.text, entity) + widthDirective(header, room),
  );
  const fixed = { images: settings.images, outputLimit: 5e7, maxWidth: room || undefined };
  return {
    model,
    ...translated(header, () => render(model, { autoDirection: false, ...options, ...fixed })),
  };
}
