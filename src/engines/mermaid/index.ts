import { DiagramError, messageOf } from '../../shared/errors.js';
import { lazy } from '../../shared/load.js';
import { createQueue } from '../../shared/queue.js';
import type { Drawing, DrawRequest } from '../../shared/types.js';
import { captionOf, readHeader } from '../header.js';
import { parseSvg, setNaturalSize } from '../markup.js';
import { detectType } from 'pele/core';

const loadMermaid = lazy(() => import('mermaid'));
const loadGraph = lazy(() => import('./graph.js'));
const queue = createQueue();
let drawings = 0;

export async function drawWithMermaid(request: DrawRequest): Promise<Drawing> {
  const { text, theme } = request;
  const { default: mermaid } = await loadMermaid();
  const { bg, fg, surface, border, line } = theme.colors;
  const markup = await queue(async () => {
    mermaid.initialize({
      startOnLoad: false,
      securityLevel: 'strict',
      suppressErrorRendering: true,
      theme: 'base',
      fontFamily: theme.font,
      themeVariables: {
        darkMode: theme.scheme === 'dark',
        background: bg,
        primaryColor: surface,
        primaryTextColor: fg,
        primaryBorderColor: border,
        lineColor: line,
      },
    });
    return (await mermaid.render(`mermaid-diagram-${++drawings}`, text)).svg;
  }, request.distance).catch((error: unknown) => {
    throw new DiagramError('syntax', messageOf(error));
  });
  const svg = parseSvg(markup);
  const { width, height } = svg.viewBox.baseVal;
  setNaturalSize(svg, width, height);
  const drawing: Drawing = {
    svg,
    width,
    height,
    text,
    engine: 'mermaid',
    type: detectType(text) ?? '',
    ...captionOf(readHeader(text)),
    suits: (next) => next.engine === request.engine && JSON.stringify(next.theme) === JSON.stringify(theme),
    paint() {},
    graph: lazy(async () => (await loadGraph()).readMermaidGraph(drawing)),
  };
  return drawing;
}
