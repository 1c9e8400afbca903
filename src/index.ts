import './element/drawing/fetch-early.js';
import { noteHeights } from './element/frame/reserve.js';
import { MermaidDiagram } from './element/mermaid-diagram.js';
import { listenForSignals } from './theme/signals.js';

export { MermaidDiagram };
export { configure, type ConfigureOptions, type Strings } from './element/configure.js';
export { drawAll } from './element/drawing/draw-all.js';
export type {
  MermaidErrorEvent,
  MermaidEventMap,
  MermaidFoldEvent,
  MermaidFullscreenEvent,
  MermaidNodeClickEvent,
  MermaidRenderEvent,
  MermaidStepEvent,
  MermaidViewEvent,
} from './element/events.js';
export { enhance, type EnhanceOptions } from './integrations/existing-pages/enhance.js';
export type { ErrorCode, ErrorInfo } from './shared/errors.js';
export type { DownloadOptions, ExportOptions } from './shared/types.js';

if (typeof window !== 'undefined' && !customElements.get('mermaid-diagram')) {
  listenForSignals(window);
  noteHeights();
  customElements.define('mermaid-diagram', MermaidDiagram);
}
