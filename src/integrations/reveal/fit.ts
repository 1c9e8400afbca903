import { stackOf, type Deck } from './deck.js';

const ROOM = '--_slide-room';
/** On a slide that is full already, a diagram keeps this many pixels and does not vanish. */
const LEAST_ROOM = 120;

function override({ style }: HTMLElement, name: string, value: string): () => void {
  const before = [style.getPropertyValue(name), style.getPropertyPriority(name)] as const;
  style.setProperty(name, value, 'important');
  return () => style.setProperty(name, ...before);
}

/** Lays out a slide that reveal.js keeps from display, unseen. Returns the way to put it back. */
export function unfold(slide: HTMLElement, deck: Deck): () => void {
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
  const fold = unfold(slide, deck);
  const heightWith = (room: number): number => {
    slide.style.setProperty(ROOM, `${room}px`);
    return Math.max(slide.offsetHeight, slide.scrollHeight);
  };
  let [fits, most] = [LEAST_ROOM, Math.floor(deck.getComputedSlideSize().height)];
  const limit = Math.max(most, heightWith(fits));
  for (let room = most; fits < most; room = Math.ceil((fits + most) / 2)) {
    if (heightWith(room) <= limit) fits = room;
    else most = room - 1;
  }
  slide.style.setProperty(ROOM, `${fits}px`);
  fold();
}
