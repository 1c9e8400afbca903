/** Puts an unseen fragment beside a diagram for each of its steps, so that reveal.js does the counting. */
import type { MermaidDiagram } from '../../element/mermaid-diagram.js';
import { slideOf, type Deck } from './deck.js';

const MARK = 'data-mermaid-step';
const INDEX = 'data-fragment-index';

const indexOf = (fragment: Element): number => parseInt(fragment.getAttribute(INDEX) ?? '', 10);
const isVisible = (fragment: Element): boolean => fragment.classList.contains('visible');

function markersOf(diagram: Element): Element[] {
  const markers = [];
  for (let next = diagram.nextElementSibling; next?.hasAttribute(MARK); next = next.nextElementSibling)
    markers.push(next);
  return markers;
}

/** Makes way among fragments that reveal.js has numbered already. Returns the first free number. */
function renumber(diagram: Element, old: Element[], count: number, others: Element[]): number {
  const before = others.filter(
    (other) => !(diagram.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING),
  );
  const first = old[0] ? indexOf(old[0]) : Math.max(-1, ...before.map((other) => indexOf(other) || 0)) + 1;
  for (const other of others) {
    if (indexOf(other) >= first + old.length)
      other.setAttribute(INDEX, `${indexOf(other) + count - old.length}`);
  }
  return first;
}

/** Gives a drawn diagram one fragment for each step. Says whether the slide's fragments have changed. */
export function matchFragments(diagram: MermaidDiagram, deck: Deck): boolean {
  const slide = slideOf(diagram);
  const old = markersOf(diagram);
  const count = diagram.stepCount;
  if (!slide || count === old.length) return false;

  const shown = old.filter(isVisible).length;
  for (const marker of old) marker.remove();
  const others = [...slide.querySelectorAll('.fragment')];
  // Before the deck starts, reveal.js numbers in document order whatever has no number.
  const first = deck.isReady()
    ? renumber(diagram, old, count, others)
    : indexOf(diagram) + (diagram.matches('.fragment') ? 1 : 0);
  const passed =
    deck.getConfig().fragments === false ||
    !!diagram.closest('section.past') ||
    others.some((other) => isVisible(other) && indexOf(other) >= first + count);

  const markers = Array.from({ length: count }, (_, i) => {
    const marker = Object.assign(document.createElement('span'), { hidden: true, className: 'fragment' });
    marker.classList.toggle('visible', passed || i < shown);
    marker.setAttribute(MARK, '');
    if (first >= 0) marker.setAttribute(INDEX, `${first + i}`);
    return marker;
  });
  diagram.after(...markers);
  return true;
}

/** Goes to the step that the deck's fragments have reached. */
export function followFragments(diagram: MermaidDiagram, deck: Deck): void {
  if (diagram.steps == null) return;
  const { view, pdfSeparateFragments } = deck.getConfig();
  const showsWhole = deck.isOverview() || (view === 'print' && pdfSeparateFragments === false);
  // A tour shows the whole diagram before its first step, and other steps after their last.
  const step = showsWhole ? (diagram.tour ? 0 : Infinity) : markersOf(diagram).filter(isVisible).length;
  diagram.step = step;
  // Without the attribute, paper would get the whole diagram on every page.
  if (view === 'print') diagram.setAttribute('step', `${step}`);
}

/** Removes the fragments whose diagram has gone, or all of them. Says whether there were any. */
export function dropFragments(slides: Element, all = false): boolean {
  let dropped = false;
  for (const marker of slides.querySelectorAll(`[${MARK}]`)) {
    if (!all && marker.previousElementSibling?.matches(`mermaid-diagram, [${MARK}]`)) continue;
    marker.remove();
    dropped = true;
  }
  return dropped;
}
