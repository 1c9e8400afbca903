import { eventOf, type MermaidErrorEvent, type MermaidRenderEvent } from './drawing/events.js';

export type { MermaidErrorEvent, MermaidRenderEvent };

export class MermaidViewEvent extends eventOf<{ zoom: number; x: number; y: number }>('mermaid-view') {}
export class MermaidFullscreenEvent extends eventOf<{ fullscreen: boolean }>('mermaid-fullscreen') {}
export class MermaidNodeClickEvent extends eventOf<{ id: string; label: string }>('mermaid-node-click') {}
export class MermaidFoldEvent extends eventOf<{ id: string; folded: boolean }>('mermaid-fold') {}
export class MermaidStepEvent extends eventOf<{ step: number }>('mermaid-step') {}

export interface MermaidEventMap {
  'mermaid-render': MermaidRenderEvent;
  'mermaid-error': MermaidErrorEvent;
  'mermaid-view': MermaidViewEvent;
  'mermaid-fullscreen': MermaidFullscreenEvent;
  'mermaid-node-click': MermaidNodeClickEvent;
  'mermaid-fold': MermaidFoldEvent;
  'mermaid-step': MermaidStepEvent;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the map into the global one.
  interface GlobalEventHandlersEventMap extends MermaidEventMap {}
}
