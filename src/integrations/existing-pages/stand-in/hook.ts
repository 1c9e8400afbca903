/**
 * An empty element inside each `svg` that the page is given. The browser tells it when it enters or leaves
 * the page, even in a closed shadow root, where no observer could see it.
 */
import type { MermaidDiagram } from '../../../element/mermaid-diagram.js';
import { COVER, cover, COVERED, handBack, isHandedBack } from './cover.js';
import { takeDrawn } from './offstage.js';

const NAME = 'mermaid-diagram-hook';

class Hook extends HTMLElement {
  diagram?: MermaidDiagram;
  #uncover?: () => void;

  connectedCallback(): void {
    const svg = this.closest('svg');
    // Only this document is sure to know the tag.
    if (!svg || !this.isConnected || this.ownerDocument !== document || isHandedBack(svg)) return;
    this.#uncover?.();
    const source = JSON.parse(this.dataset.source ?? 'null') as string | null;
    // The page has taken a tag for its own block. A tag draws text.
    if (svg.parentElement?.matches('mermaid-diagram')) return svg.replaceWith(source ?? '');
    if (svg.hasAttribute(COVERED)) {
      // The page has cloned it: with the diagram beside it, or alone, for a lightbox of its own.
      const next = svg.nextElementSibling;
      if (!next?.hasAttribute(COVER)) return handBack(svg);
      this.diagram = next as MermaidDiagram;
    }
    if (source !== null) this.diagram ??= takeDrawn(source);
    if (this.diagram) this.#uncover = cover(svg, this.diagram);
  }

  disconnectedCallback(): void {
    this.#uncover?.();
    this.#uncover = undefined;
  }
}

/** Has the `svg` covered wherever it is put: by this diagram, or by a new one of this text. */
export function addHook(svg: SVGSVGElement, by: MermaidDiagram | string): void {
  const hook = document.createElement(NAME) as Hook;
  // JSON spells out the characters that XML cannot hold.
  if (typeof by === 'string') hook.dataset.source = JSON.stringify(by);
  else hook.diagram = by;
  // The HTML parser makes HTML elements in a `desc`, and nothing in one is painted.
  svg.appendChild(document.createElementNS(svg.namespaceURI, 'desc')).append(hook);
}

if (!customElements.get(NAME)) customElements.define(NAME, Hook);
