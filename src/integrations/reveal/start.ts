import '../../index.js';
import { enhance } from '../existing-pages/enhance.js';
import { fencesOf } from '../existing-pages/fences.js';
import { diagramsIn, openingSlide, slideOf, type Deck } from './deck.js';
import { layOutUnseen } from './fit.js';
import { DeckKeeper } from './keeper.js';
import { adoptStyles } from './styles.js';

/** Milliseconds that the deck's start may wait for any diagram, and for one that it cannot start well without. */
const WAIT = { any: 1000, needed: 10_000, print: 60_000 };

/** A copy of `within` in shared/async. That one is bundled with the engines, which an entry must not import. */
const within = (milliseconds: number, work: Promise<unknown>): Promise<unknown> =>
  Promise.race([work.catch(() => {}), new Promise((resolve) => setTimeout(resolve, milliseconds))]);

/** Resolves when the deck may start. */
export async function start(deck: Deck, signal: AbortSignal): Promise<void> {
  // In a narrow window, reveal.js turns to its scroll view when the page has loaded. It throws if that
  // comes before its own start, which we are holding up.
  const config = deck.getConfig();
  const { scrollActivationWidth } = config;
  config.scrollActivationWidth = null;
  try {
    await prepareDiagrams(deck, signal);
  } finally {
    config.scrollActivationWidth = scrollActivationWidth;
  }
}

async function prepareDiagrams(deck: Deck, signal: AbortSignal): Promise<void> {
  const slides = deck.getSlidesElement();
  // Plug-ins start in turn, so one that is listed later cannot be waited for. It skips what is converted.
  if (slides.querySelector('[data-markdown]:not([data-markdown-parsed])'))
    await deck.getPlugin('markdown')?.init?.(deck);
  if (signal.aborted) return;

  signal.addEventListener('abort', adoptStyles(slides));
  // The speaker's window gets notes as markup, with no script to draw them.
  enhance(slides, { selector: `${fencesOf('mermaid')}:not(aside.notes *)`, signal });
  const keeper = new DeckKeeper(deck, signal);
  const diagrams = diagramsIn(slides);
  // Slides that are laid out have a width to draw for, and fetch their fonts.
  const restorers = [...new Set(diagrams.map((diagram) => slideOf(diagram)!))].map((slide) =>
    layOutUnseen(slide, deck),
  );

  // A link to a fragment can be followed only once the steps are counted.
  const opening = openingSlide(deck);
  const needed = diagrams.filter((diagram) => opening?.contains(diagram) || diagram.steps != null);
  const take = (some: typeof diagrams): Promise<void>[] => some.map((diagram) => keeper.take(diagram));
  const patience = deck.getConfig().view === 'print' ? WAIT.print : WAIT.any;
  await Promise.all([
    within(WAIT.needed, Promise.all(take(needed))),
    within(patience, Promise.all([...take(diagrams), document.fonts.ready])),
  ]);
  for (const restore of restorers.reverse()) restore();
  if (!signal.aborted) keeper.fitAll();
}
