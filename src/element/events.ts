import type { ErrorInfo } from '../shared/errors.js';
import type { EngineName } from '../shared/types.js';

class DiagramEvent<Detail> extends Event {
  constructor(
    type: string,
    readonly detail: Detail,
  ) {
    super(type, { bubbles: true, composed: true });
  }
}

export class MermaidRenderEvent extends DiagramEvent<{ engine: EngineName; type: string }> {
  constructor(detail: MermaidRenderEvent['detail']) {
    super('mermaid-render', detail);
  }
}

export class MermaidErrorEvent extends DiagramEvent<ErrorInfo> {
  constructor(detail: ErrorInfo) {
    super('mermaid-error', detail);
  }
}

export class MermaidViewEvent extends DiagramEvent<{ zoom: number; x: number; y: number }> {
  constructor(detail: MermaidViewEvent['detail']) {
    super('mermaid-view', detail);
  }
}

export class MermaidFullscreenEvent extends DiagramEvent<{ fullscreen: boolean }> {
  constructor(detail: MermaidFullscreenEvent['detail']) {
    super('mermaid-fullscreen', detail);
  }
}

export class MermaidNodeClickEvent extends DiagramEvent<{ id: string; label: string }> {
  constructor(detail: MermaidNodeClickEvent['detail']) {
    super('mermaid-node-click', detail);
  }
}

export interface MermaidEventMap {
  'mermaid-render': MermaidRenderEvent;
  'mermaid-error': MermaidErrorEvent;
  'mermaid-view': MermaidViewEvent;
  'mermaid-fullscreen': MermaidFullscreenEvent;
  'mermaid-node-click': MermaidNodeClickEvent;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the map into the global one.
  interface GlobalEventHandlersEventMap extends MermaidEventMap {}
}
