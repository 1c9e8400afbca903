/** The types that pass between the folders. */

import type { Scheme } from './color.js';
import type { Context } from './context.js';
import type { Graph } from './model/graph.js';
import type { EngineChoice, EngineName } from './settings.js';

export type { Graph, GraphAside, GraphEdge, GraphNode } from './model/graph.js';
export type { Scheme };
export type { EngineChoice, EngineName };
export type Status = 'idle' | 'loading' | 'ready' | 'error';
export type Control = 'zoom' | 'fullscreen' | 'png' | 'svg' | 'copy' | 'source' | 'find' | 'fold';

/** Opaque sRGB colours, as `#rrggbb`. */
export interface Colors {
  bg: string;
  fg: string;
  accent: string;
  line: string;
  muted: string;
  surface: string;
  border: string;
  series: string[];
}

export interface Theme {
  scheme: Scheme;
  colors: Colors;
  /** A `font-family` value. */
  font: string;
  /** Corner radius in pixels. */
  radius: number;
}

/** Diagram text, ready for an engine. */
export interface Source {
  text: string;
  /** The author's own number for the first line of `text`. */
  firstLine: number;
  /** Set when `text` is not Mermaid. */
  language?: 'blockdiag' | 'msc-block';
}

export interface DrawRequest {
  text: string;
  context: Context;
  engine: EngineChoice;
  theme: Theme;
  /** The width of the column, in pixels; 0 when it is not known. Asking may lay the page out. */
  width: () => number;
  reflow: boolean;
  /** The diagram is never turned or stacked to fit its column. It wins over `reflow`. */
  keepDirection?: boolean;
  /** The ids of the groups to draw folded; `*` stands for every outermost one. Unset, the author's text decides. */
  folded?: readonly string[];
  /** Set if the drawing is for the screen. One for a file or for paper does not depend on the reader's column. */
  screen?: {
    /** The greatest height that the page allows, or `Infinity`. Asking lays the page out. */
    height?(): number;
    /** The drawing on show, which is kept if a new layout comes out the same. */
    shown: Drawing | null;
    /** Shows a drawing until the final one is ready. */
    meanwhile(drawing: Drawing): void;
  };
  signal?: AbortSignal;
  /** Whose diagram this is. Mermaid's layouts are kept for as long as their owner lives. */
  owner?: object;
  /** How far the diagram is from the viewport. The nearest is drawn first. */
  distance?: () => number;
}

/** What either engine returns. Nothing outside `engines/` knows the markup inside `svg`. */
export interface Drawing {
  /** Has a `viewBox`, and carries all of its own styles. */
  svg: SVGSVGElement;
  width: number;
  height: number;
  /** The size of the median label, in the drawing's own pixels. */
  labelSize: number;
  /** Whether its own config, or the site's, says `useMaxWidth: false`. */
  scrolls: boolean;
  engine: EngineName;
  /** Pele's name for the diagram type, whichever engine drew it; for a plug-in's type, its keyword. */
  type: string;
  /** The text that was drawn. */
  text: string;
  /** `accTitle`, or else the diagram's title. */
  title?: string;
  /** `accDescr`. */
  description?: string;
  caption?: string;
  captionPosition?: string;
  /** The colour to put behind a diagram that brings a theme of its own. */
  backdrop?: string;
  /** Whether this layout also answers a request for the same text. If so, `paint` is enough. */
  suits(request: DrawRequest): boolean;
  /** Recolours in place. A new drawing is already painted. */
  paint(theme: Theme): void;
  graph(): Promise<Graph>;
}

export interface ExportOptions {
  /** Default `png`. `txt` is text art, and `json` the geometry. */
  format?: 'png' | 'svg' | 'txt' | 'json';
  /** For `txt`: `true` draws with ASCII characters only. */
  ascii?: boolean;
  /** For `txt`: the number of characters that a line should fit in. */
  width?: number;
  /** Pixels of a PNG per pixel of the diagram. Default 2. */
  scale?: number;
  /** A CSS colour, or `transparent`. By default, the background that the reader sees. */
  background?: string;
  /** By default, the scheme on show. `auto` writes one SVG that follows `prefers-color-scheme`. */
  scheme?: Scheme | 'auto';
  /** `false` leaves the Mermaid source out of the file. */
  source?: boolean;
}

export interface DownloadOptions extends ExportOptions {
  /** By default made from the caption or the title. */
  filename?: string;
}
