import type { IconPack, Limits, Loader, MermaidConfig } from '../shared/settings.js';
import type { EngineChoice, EngineName, Scheme } from '../shared/types.js';
import type { Paper } from './canvas/paper.js';

export type Format = 'svg' | 'png' | 'pdf' | 'txt' | 'json';

export interface RenderOptions<F extends Format = Format> {
  /** Default `svg`. */
  format?: F;
  /** Pixels of a PNG per pixel of the diagram. Default 2. */
  scale?: number;
  /** The column that the diagram is laid out for and shrunk into, in pixels. For `txt`, in characters. */
  width?: number;
  /** Scales the picture, up or down, so that its longer side has this many pixels. */
  size?: number;
  /** For `pdf`: a sheet such as `A4` or `Letter`. By default the page has the picture's size. */
  paper?: Paper;
  /** A CSS colour, or `transparent`. By default, the scheme's or the palette's. */
  background?: string;
  /** By default, the one that suits the background. `auto` writes one SVG that follows the reader's. */
  scheme?: Scheme | 'auto';
  /** As the element's attribute: one name, or a light one and then a dark one. */
  palette?: string;
  /** A `font-family` list, or the path of a font file. */
  font?: string;
  /** `false` leaves a font file out of an SVG. */
  embedFont?: boolean;
  /** Mermaid's config. The diagram's own goes over it. */
  config?: MermaidConfig;
  /** Iconify packs by prefix, or functions that load them. */
  icons?: Record<string, IconPack | Loader<IconPack>>;
  limits?: Partial<Limits>;
  /** Default `auto`. */
  engine?: EngineChoice;
  /** By default `mermaid`, unless the text or the extension of `path` says otherwise. */
  language?: 'mermaid' | 'blockdiag' | 'msc-block';
  /** `false` leaves the source out of an SVG or a PNG. */
  source?: boolean;
  /** The file's title, in place of the diagram's own. */
  alt?: string;
  /** The file that the text comes from. Images are looked for beside it, or else in `root`. */
  path?: string;
  /** The project's folder, outside which no image is read. By default, the working directory. */
  root?: string;
  /** The line of that file on which the text starts. Default 1. */
  firstLine?: number;
  /** The day that a gantt chart marks as today. By default none is marked. */
  now?: Date | number;
  /** For `txt`: plain ASCII in place of box-drawing characters. */
  ascii?: boolean;
  /** For `txt`: the palette's colours, as a terminal's escape sequences. */
  color?: boolean;
}

export interface Warning {
  /** The kind of warning. Unlike `message`, it is meant for programs to read. */
  code: string;
  /** What `message` names, such as the `pack` of a missing icon. */
  values: Record<string, string | number>;
  message: string;
  /** Counted from `firstLine`. The diagram's first line, where the cause has none of its own. */
  line: number;
}

export interface Rendered<F extends Format = Format> {
  /** The file's content. */
  data: F extends 'png' | 'pdf' ? Uint8Array : string;
  format: F;
  /** The picture's size in CSS pixels. A PNG has `scale` times as many. */
  width: number;
  height: number;
  /** The diagram's type, such as `flowchart`. */
  type: string;
  engine: EngineName;
  /** `accTitle`, or else the diagram's title. */
  title?: string;
  /** `accDescr`. */
  description?: string;
  /** The caption in the front matter. */
  caption?: string;
  warnings: Warning[];
  /** The local files that the picture was made from, besides the text. */
  files: string[];
}
