import type { MermaidDiagram } from '../../element/mermaid-diagram.js';
import { followBackground } from './background.js';
import { diagramsIn, slideOf, type Deck } from './deck.js';
import { fitSlide } from './fit.js';
import { dropFragments, followFragments, matchFragments } from './fragments.js';

const BACKGROUNDS = ['', '-color', '-gradient', '-image', '-opacity'].map((kind) => `data-background${kind}`);

/**
 * Keeps a deck's diagrams drawn, fitted and in step. What it knows of them is in the DOM, because
 * the print view clones slides and the scroll view rebuilds them from their markup.
 */
export class DeckKeeper {
  #deck: Deck;
  #slides: HTMLElement;
  #signal: AbortSignal;
  #taken = new WeakMap<Element, Promise<void>>();
  #unfitted = new Set<HTMLElement>();
  #frame = 0;
  /** The slide that a link to a node leads to, until the deck is ready to go there. */
  #linked: HTMLElement | null = null;
  #resizes = new ResizeObserver((entries) =>
    this.#fitSoon(entries.map(({ target }) => target as HTMLElement)),
  );

  constructor(deck: Deck, signal: AbortSignal) {
    this.#deck = deck;
    this.#slides = deck.getSlidesElement();
    this.#signal = signal;

    const changes = new MutationObserver((records) => this.#changed(records));
    const attributeFilter = ['class', 'steps', 'tour', ...BACKGROUNDS];
    changes.observe(this.#slides, { subtree: true, childList: true, attributeFilter });
    for (const type of ['mermaid-render', 'mermaid-error'])
      this.#slides.addEventListener(type, ({ target }) => void this.#settle(target as MermaidDiagram), {
        signal,
      });

    const onLink = (event: Event): void => {
      event.preventDefault();
      this.#linked = slideOf(event.target as Element);
      if (deck.isReady()) this.#openLinked();
    };
    this.#slides.addEventListener('mermaid-diagram-link', onLink, { signal });

    const listeners = Object.entries({
      ready: () => {
        for (const slide of this.#diagramSlides()) void followBackground(slide, deck);
        this.#followScale();
        this.#openLinked();
      },
      resize: () => this.#fitSoon(this.#diagramSlides()),
      slidechanged: () => this.#resetViews(),
      slidetransitionend: () => this.#followScale(),
      overviewshown: () => this.#follow(),
      overviewhidden: () => this.#follow(),
    });
    for (const [type, listener] of listeners) deck.on(type, listener);

    signal.addEventListener('abort', () => {
      for (const [type, listener] of listeners) deck.off(type, listener);
      changes.disconnect();
      this.#resizes.disconnect();
      cancelAnimationFrame(this.#frame);
      dropFragments(this.#slides, true);
    });
  }

  /** Resolves once the diagram is drawn for its slide, and has its size and its fragments. */
  take(diagram: MermaidDiagram): Promise<void> {
    if (!this.#taken.has(diagram)) this.#taken.set(diagram, this.#prepare(diagram));
    return this.#taken.get(diagram)!;
  }

  fitAll(): void {
    this.#fit(this.#diagramSlides());
  }

  async #prepare(diagram: MermaidDiagram): Promise<void> {
    const slide = slideOf(diagram)!;
    const { mermaidDiagram, view } = this.#deck.getConfig();
    for (const [name, value] of Object.entries({ fit: 'fill', ...mermaidDiagram }))
      if (!diagram.hasAttribute(name)) diagram.setAttribute(name, value);
    // A clone has the attributes only.
    if (view === 'print' && diagram.source != null) diagram.setAttribute('source', diagram.source);
    // Paper cannot be unfolded.
    if (view === 'print') diagram.removeAttribute('folded');
    followFragments(diagram, this.#deck);
    this.#resizes.observe(slide);
    await followBackground(slide, this.#deck);
    await this.#settle(diagram);
    // Drawing may have started a font's download, and the diagram is laid out again when that has arrived.
    await document.fonts.ready;
    await this.#settle(diagram);
  }

  async #settle(diagram: MermaidDiagram): Promise<void> {
    await diagram.draw?.();
    const slide = slideOf(diagram);
    if (!slide || this.#signal.aborted || diagram.status === 'idle') return;
    if (matchFragments(diagram, this.#deck) && this.#deck.isReady()) this.#deck.sync();
    this.#fit([slide]);
  }

  #changed(records: MutationRecord[]): void {
    if (records.some(({ type }) => type === 'childList')) {
      if (dropFragments(this.#slides) && this.#deck.isReady()) this.#deck.sync();
      for (const diagram of diagramsIn(this.#slides)) void this.take(diagram);
    }
    for (const { attributeName, target } of records) {
      if (attributeName === 'steps' || attributeName === 'tour') void this.#settle(target as MermaidDiagram);
      if (!BACKGROUNDS.includes(attributeName!)) continue;
      for (const diagram of diagramsIn(target as Element))
        void followBackground(slideOf(diagram)!, this.#deck);
    }
    this.#follow();
  }

  #follow(): void {
    for (const diagram of diagramsIn(this.#slides)) followFragments(diagram, this.#deck);
  }

  #openLinked(): void {
    const place = this.#linked && this.#deck.getIndices(this.#linked);
    // In the scroll view, the deck's own jump falls short of a slide and snaps to the one before it.
    const page = this.#linked?.closest('.scroll-page');
    if (page) page.scrollIntoView({ behavior: 'instant' });
    else if (place) this.#deck.slide(place.h, place.v);
    this.#linked = null;
  }

  /** The deck scales its slides only after the diagrams are drawn. Asked to draw, a diagram measures again. */
  #followScale(): void {
    for (const diagram of diagramsIn(this.#slides)) if (diagram.offsetWidth) void diagram.draw();
  }

  /** A diagram that stayed zoomed would claim the arrows when the talk comes back to it. A highlight keeps its view. */
  #resetViews(): void {
    for (const diagram of diagramsIn(this.#slides)) {
      if (diagram.fullscreen) void diagram.closeFullscreen().then(() => diagram.resetView());
      else if (diagram.zoom !== 1 && !diagram.tour && !diagram.highlight) void diagram.resetView();
    }
  }

  #diagramSlides(): HTMLElement[] {
    return [...new Set(diagramsIn(this.#slides).map((diagram) => slideOf(diagram)!))];
  }

  /** In the next frame: a change of size from inside a ResizeObserver would be reported as an error. */
  #fitSoon(slides: HTMLElement[]): void {
    for (const slide of slides) {
      if (slide.isConnected) this.#unfitted.add(slide);
      else this.#resizes.unobserve(slide);
    }
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      this.#fit([...this.#unfitted].filter((slide) => slide.offsetWidth));
      this.#unfitted.clear();
    });
  }

  #fit(slides: HTMLElement[]): void {
    const deck = this.#deck;
    for (const slide of slides) {
      // A printed page keeps the size that it was centred with.
      if (slide.closest('.pdf-page') || diagramsIn(slide).some(({ fullscreen }) => fullscreen)) continue;
      fitSlide(slide, deck);
    }
    // The scroll and print views do their own centring.
    const needsCentring = (slide: HTMLElement): boolean =>
      slide.offsetWidth > 0 && !slide.closest('.scroll-page, .pdf-page');
    if (deck.isReady() && slides.some(needsCentring)) deck.layout();
  }
}
