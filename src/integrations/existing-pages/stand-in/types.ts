/** What Mermaid's functions take and give. */
import type { IconPack, Loader, MermaidConfig } from '../../../shared/settings.js';

export interface RunOptions {
  querySelector?: string;
  nodes?: ArrayLike<Element>;
  postRenderCallback?: (id: string) => unknown;
  suppressErrors?: boolean;
}

export interface RunPlan extends RunOptions {
  /** Nobody waits for it, so each diagram is drawn as it nears the viewport. */
  lazily?: boolean;
}

export interface RenderResult {
  svg: string;
  diagramType: string;
  bindFunctions(element?: Element): void;
}

/** Mermaid 8's way to deliver a drawing, which MkDocs Material 8 relies on. */
export type RenderCallback = (svg: string, bindFunctions: RenderResult['bindFunctions']) => void;

export interface ParseResult {
  diagramType: string;
  config: MermaidConfig;
}

export type ErrorHandler = (error: unknown, hash?: unknown) => void;

export type NamedPack = { name: string } & ({ loader: Loader<IconPack> } | { icons: IconPack });

/** What the asynchronous functions need of the object that the page holds. */
export interface Caller {
  parseError?: ErrorHandler;
  getConfig(): MermaidConfig;
  detectType(text: string): string;
}
