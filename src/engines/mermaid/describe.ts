import { lazy } from '../../shared/async/load.js';
import type { Drawing } from '../../shared/types.js';
import type { Header } from '../header.js';
import type { MendOptions } from '../mend/types.js';

const TITLE = /^(?:pie[^\n]*?)?[ \t]*title[ \t]+"?([^\n"]+)/m;

const loadGraph = lazy(() => import('./markup/graph.js'));

type Described = Omit<Drawing, 'width' | 'height' | 'labelSize' | 'scrolls' | 'suits'>;

/** The part of a `Drawing` by Mermaid that is the same on a page and in Node. */
export function describe(svg: SVGSVGElement, header: Header, options: MendOptions): Described {
  const textOf = (name: string): string | undefined =>
    svg.querySelector(`:scope > ${name}`)?.textContent || undefined;
  return {
    ...header.about,
    svg,
    engine: 'mermaid',
    type: header.type.name,
    title: textOf('title') ?? header.about.title ?? TITLE.exec(header.body)?.[1],
    description: textOf('desc'),
    // Mermaid's drawing cannot be recoloured in place. A new theme gets a new drawing.
    paint() {},
    graph: lazy(async () => (await loadGraph()).readMermaidGraph(svg, header, options)),
  };
}
