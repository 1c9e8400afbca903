/** Types for the tag in React's JSX. Import it once; it has no code. */
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { MermaidDiagram, MermaidEventMap } from '../../index.js';
import type { DiagramProps, Listeners } from './props.js';

/** The tag's props, for a component that passes them on. */
export type MermaidDiagramProps = DetailedHTMLProps<HTMLAttributes<MermaidDiagram>, MermaidDiagram> &
  DiagramProps &
  Listeners<MermaidEventMap, 'on'>;

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares JSX as one.
  namespace JSX {
    interface IntrinsicElements {
      'mermaid-diagram': MermaidDiagramProps;
    }
  }
}
