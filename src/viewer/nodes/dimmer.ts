import type { Piece } from '../../shared/model/pieces.js';
import type { GraphEdge } from '../../shared/types.js';
import type { GraphIndex } from './graph-index.js';

/** Fading more elements than this at once would drop frames. */
const MOST_FADED = 120;

/** Who may ask for some pieces to stand out. Only the first that asks is obeyed. */
const LAYERS = ['trace', 'pointer', 'chosen', 'highlight'] as const;
export type Layer = (typeof LAYERS)[number];

export interface Emphasis {
  /** These keep their colours, and the rest of the drawing is dimmed. */
  lit: Piece[];
  /** These edges also take the accent colour. */
  accented?: GraphEdge[];
}

/** Dims all of a drawing but some pieces. Pointing, tracing, highlights, tours and find all go through it. */
export class Dimmer {
  #graph?: GraphIndex;
  #layers = new Map<Layer, Emphasis | undefined>();
  #spared: Element[] = [];
  #lit: Element[] = [];

  /** Starts afresh on a new drawing. */
  attach(graph: GraphIndex): void {
    this.#graph = graph;
    this.#layers.clear();
    const elements = graph.pieces.flatMap(({ elements }) => elements);
    for (const element of elements)
      element.setAttribute('data-piece', elements.length > MOST_FADED ? '' : 'fades');
    this.#paint();
  }

  has(layer: Layer): boolean {
    return !!this.#layers.get(layer);
  }

  /** Sets what one layer brings out. Without an emphasis, the layers below it show again. */
  set(layer: Layer, emphasis?: Emphasis): void {
    if (!emphasis && !this.has(layer)) return;
    this.#layers.set(layer, emphasis);
    this.#paint();
  }

  /** The pieces that hold these elements are never dimmed. They are the matches of a search. */
  spare(elements: Element[]): void {
    this.#spared = elements;
    this.#paint();
  }

  #paint(): void {
    const graph = this.#graph;
    if (!graph) return;
    for (const element of this.#lit) element.removeAttribute('data-lit');
    const emphasis = LAYERS.map((layer) => this.#layers.get(layer)).find(Boolean);
    graph.drawing.svg.toggleAttribute('data-dimmed', !!emphasis);
    const { lit = [], accented = [] } = emphasis ?? {};
    const pieces = emphasis
      ? [...lit, ...this.#spared.flatMap((element) => graph.pieceAt(element) ?? [])]
      : [];
    // The frame around a lit node says where that node is.
    const frames = pieces.flatMap((piece) => graph.groupsAround(piece));
    this.#lit = [...new Set([...pieces, ...frames])].flatMap(({ elements }) => elements);
    for (const element of this.#lit) element.setAttribute('data-lit', '');
    for (const { elements } of accented) elements[0]!.setAttribute('data-lit', 'line');
  }
}
