import { css } from '../../shared/dom/sheets.js';

/**
 * reveal.js paints a slide's background in a layer beside the slide, where a diagram cannot see it.
 * The diagram is given the same background, at no size: it takes its colours from it and paints nothing.
 */
const styles = css`
  :where(.reveal .slides section mermaid-diagram) {
    --_tour-height: none;
    /* How much larger than for a reader a highlight or a tour shows its labels. */
    --_audience: 1.7;
    background-image: var(--_slide-paint);
    background-size: var(--_slide-card, 0 0);
    border-radius: var(--mermaid-radius, 6px);
  }
  :where(.reveal .slides section mermaid-diagram:not(.r-stretch, .stretch)) {
    max-height: var(--_slide-height);
  }
  /* A tour needs all the height once it zooms. Taking it from the start keeps the slide from jumping. */
  :where(.reveal .slides section mermaid-diagram[tour][steps]:not(.r-stretch, .stretch)) {
    height: var(--_slide-height);
  }
  :where(.reveal .slides mermaid-diagram)::part(caption) {
    font-size: max(20px, 12px * var(--_unit));
  }
  :where(.reveal .slides mermaid-diagram)::part(steps) {
    display: none;
  }
  @media (hover: hover) {
    :where(.reveal .slides mermaid-diagram) {
      --_resting: 0;
    }
  }
  /* A line box is never split. Chromium would break the frame at the page's end before it has shrunk. */
  :where(.reveal-print .reveal mermaid-diagram) {
    line-height: 0;
  }
  :where(.reveal-print .reveal mermaid-diagram)::part(frame) {
    display: inline-flex;
    width: 100%;
    vertical-align: top;
  }
  :where(.reveal.overview, .reveal-print .reveal) mermaid-diagram::part(toolbar) {
    visibility: hidden;
  }
`;

export function adoptStyles(slides: Element): () => void {
  const root = slides.getRootNode() as Document | ShadowRoot;
  // A sheet of its own for each deck, so that one can go while another stays.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet));
}
