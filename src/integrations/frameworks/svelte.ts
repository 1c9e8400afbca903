/** Types for the tag in Svelte's templates. Import it once; it has no code. */
import type { HTMLAttributes } from 'svelte/elements';
import type { MermaidDiagram, MermaidEventMap } from '../../index.js';
import type { DiagramProps, Listeners } from './props.js';

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'mermaid-diagram': HTMLAttributes<MermaidDiagram> &
      DiagramProps &
      Listeners<MermaidEventMap, 'on' | 'on:'>;
  }
}
