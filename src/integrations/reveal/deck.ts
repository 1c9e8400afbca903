import type { MermaidDiagram } from '../../element/mermaid-diagram.js';

export interface DeckConfig {
  display?: string;
  fragments?: boolean;
  hashOneBasedIndex?: boolean;
  pdfSeparateFragments?: boolean;
  scrollActivationWidth?: number | null;
  showHiddenSlides?: boolean;
  view?: string | null;
  /** Attributes for every diagram of the deck that does not set its own, such as `{ controls: 'none' }`. */
  mermaidDiagram?: Record<string, string>;
}

/** The part of reveal.js 5 and 6 that the plug-in calls. */
export interface Deck {
  getConfig(): DeckConfig;
  getSlidesElement(): HTMLElement;
  getViewportElement(): HTMLElement;
  getComputedSlideSize(): { width: number; height: number };
  getSlideBackground(slide: HTMLElement): HTMLElement | undefined;
  getPlugin(id: string): { init?(deck: Deck): unknown } | undefined;
  getIndices(slide: HTMLElement): { h: number; v?: number };
  slide(h: number, v?: number): void;
  isReady(): boolean;
  isOverview(): boolean;
  layout(): void;
  sync(): void;
  on(type: string, listener: () => void): void;
  off(type: string, listener: () => void): void;
}

export const diagramsIn = (root: ParentNode): MermaidDiagram[] => [
  ...root.querySelectorAll<MermaidDiagram>('section mermaid-diagram'),
];

/** Null for a diagram that has left the deck. */
export const slideOf = (diagram: Element): HTMLElement | null => diagram.closest('.slides section');

/** The vertical stack that holds a slide. */
export const stackOf = (slide: Element): HTMLElement | null =>
  slide.parentElement?.closest('.slides section') ?? null;

/** The slide or stack that the deck will open at. reveal.js reads the URL only once its plug-ins are done. */
export function openingSlide(deck: Deck): Element | null | undefined {
  const { hashOneBasedIndex, showHiddenSlides } = deck.getConfig();
  const slides = deck.getSlidesElement();
  const name = location.hash.replace(/^#\/?/, '').split('/')[0]!;
  const row = slides.querySelectorAll(
    `:scope > section${showHiddenSlides ? '' : ':not([data-visibility=hidden])'}`,
  );
  if (/^\d*$/.test(name))
    return row[Math.min(Math.max(+name - (hashOneBasedIndex ? 1 : 0), 0), row.length - 1)];
  const named = [...slides.querySelectorAll<HTMLElement>('[id], [data-id]')].find(({ id, dataset }) =>
    [id, dataset.id].some((text) => text && (text === name || encodeURIComponent(text) === name)),
  );
  return named ? slideOf(named) : row[0];
}
