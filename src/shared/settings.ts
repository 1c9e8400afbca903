export type EngineName = 'pele' | 'mermaid';
export type EngineChoice = 'auto' | EngineName;

/** Mermaid's own configuration object. */
export type MermaidConfig = Record<string, unknown>;

/** The part of Mermaid 11, 12 or 13 that is called. */
export interface MermaidApi {
  initialize(config: never): void;
  render(id: string, text: string, container?: Element): Promise<{ svg: string; diagramType?: string }>;
  mermaidAPI?: { getSiteConfig(): object };
  registerIconPacks(packs: never[]): void;
  registerLayoutLoaders?(layouts: never[]): void;
  registerExternalDiagrams(diagrams: never[]): Promise<void>;
}

/** An icon set in Iconify's JSON format. */
export interface IconPack {
  icons: Record<string, { body: string }>;
}

/** Fetches a value when it is first needed. A module whose default export is the value will do. */
export type Loader<T> = () => Promise<T | { default: T }>;

export interface Limits {
  /** Characters of source. */
  characters: number;
  /** Edges or messages. */
  edges: number;
  /** Levels of nested subgraphs, states, blocks or branches. */
  depth: number;
  /** Characters of source that Mermaid is given. */
  mermaidCharacters: number;
  /** Edges that Mermaid is given. */
  mermaidEdges: number;
  /** Nodes that Mermaid is given. */
  mermaidNodes: number;
  /** Ticks, days or cells that a chart may ask of Mermaid. */
  mermaidMarks: number;
  /** Bytes of a file fetched through `src`. */
  srcBytes: number;
  /** Milliseconds to wait for a file fetched through `src`. */
  srcTimeout: number;
}

export interface MermaidSettings {
  /** Mermaid's config for every diagram. */
  config?: MermaidConfig;
  /** Merged over `config` in the light scheme. */
  light?: MermaidConfig;
  /** Merged over `config` in the dark scheme. */
  dark?: MermaidConfig;
  /** Supplies the site's own Mermaid, 11, 12 or 13, in place of the bundled one. */
  load?: Loader<MermaidApi>;
  /** External diagram types, such as ZenUML. */
  plugins?: Loader<object>[];
  /** Layout engines, as Mermaid's `registerLayoutLoaders()` takes them. */
  layouts?: { name: string }[];
}

export interface Settings {
  engine: EngineChoice;
  mermaid: MermaidSettings;
  icons: Record<string, Loader<IconPack>>;
  limits: Limits;
  images: boolean;
  keepDirection?: boolean;
  strings: Record<string, string | undefined>;
  /** Fires `change` after each `configure()`. */
  changes: EventTarget;
  /** Counts those changes, so that a drawing can tell that it is out of date. */
  revision: number;
}

const KEY = Symbol.for('mermaid-diagram.settings');

/** One object for the page, so that `configure()` works through any copy of the script. */
export const settings: Settings = ((globalThis as { [KEY]?: Settings })[KEY] ??= {
  engine: 'auto',
  mermaid: {},
  icons: {},
  limits: {
    characters: 200_000,
    edges: 5000,
    depth: 50,
    mermaidCharacters: 50_000,
    mermaidEdges: 500,
    mermaidNodes: 500,
    mermaidMarks: 10_000,
    srcBytes: 1_000_000,
    srcTimeout: 15_000,
  },
  images: true,
  strings: {},
  changes: new EventTarget(),
  revision: 0,
});
