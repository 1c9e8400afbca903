import { stackOf, type Deck } from './deck.js';

const MAX_HEIGHT = '--_slide-height';
/** On a slide that is full already, a diagram keeps this many pixels and does not vanish. */
const LEAST_HEIGHT = 120;

function override({ style }: HTMLElement, name: string, value: string): () => void {
  const before = [style.getPropertyValue(name), style.getPropertyPriority(name)] as const;
  style.setProperty(name, value, 'important');
  return () => style.setProperty(name, ...before);
}

/** Lays out a slide that reveal.js keeps from display, unseen. Returns the way to put it back. */
export function layOutUnseen(slide: HTMLElement, deck: Deck): () => void {
  if (deck.isReady() && slide.offsetWidth) return () => {};
  const undo = [
    override(slide, 'visibility', 'hidden'),
    override(slide, 'width', `${deck.getComputedSlideSize().width}px`),
  ];
  for (let box: HTMLElement | null = slide; box && !box.matches('.slides'); box = box.parentElement) {
    if (getComputedStyle(box).display !== 'none') continue;
    undo.push(override(box, 'display', (box !== stackOf(slide) && deck.getConfig().display) || 'block'));
  }
  return () => undo.forEach((restore) => restore());
}

/**
 * Gives a slide's diagrams the greatest height at which the slide does not overflow.
 * Searching for it, with the browser as judge, suits any layout:
 * diagrams above each other, in columns, or beside text.
 */
export function fitSlide(slide: HTMLElement, deck: Deck): void {
  const restore = layOutUnseen(slide, deck);
  const heightWith = (height: number): number => {
    slide.style.setProperty(MAX_HEIGHT, `${height}px`);
    return Math.max(slide.offsetHeight, slide.scrollHeight);
  };
  let [fits, most] = [LEAST_HEIGHT, Math.floor(deck.getComputedSlideSize().height)];
  const limit = Math.max(most, heightWith(fits));
  for (let height = most; fits < most; height = Math.ceil((fits + most) / 2)) {
    if (heightWith(height) <= limit) fits = height;
    else most = height - 1;
  }
  slide.style.setProperty(MAX_HEIGHT, `${fits}px`);
  restore();
}
