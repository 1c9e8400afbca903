/** Draws text that has no place in the page yet. */
import type { MermaidDiagram } from '../../../element/mermaid-diagram.js';

/** Milliseconds that a drawing waits for the page to put its markup somewhere. */
const KEPT_FOR = 5000;
const EVENTS = ['mermaid-render', 'mermaid-error'];

const drawn = new Map<string, MermaidDiagram>();

function create(source: string): MermaidDiagram {
  const diagram = document.createElement('mermaid-diagram');
  diagram.setAttribute('source', source);
  diagram.loading = 'eager';
  return diagram;
}

/** The diagram that was just drawn of this text, which spares a second layout, or else a new one. */
export function takeDrawn(source: string): MermaidDiagram {
  const diagram = drawn.get(source) ?? create(source);
  drawn.delete(source);
  return diagram;
}

/** Resolves to what `read` makes of the diagram, once that is drawn or has failed. */
export async function offstage<T>(source: string, read: (diagram: MermaidDiagram) => T): Promise<T> {
  if (!document.body)
    await new Promise((resolve) => document.addEventListener('readystatechange', resolve, { once: true }));
  const diagram = takeDrawn(source);
  // In the page, for its theme and font.
  const box = document.createElement('div');
  box.style.setProperty('display', 'none', 'important');
  for (const name of EVENTS) box.addEventListener(name, (event) => event.stopPropagation());
  box.append(diagram);
  document.body.append(box);
  try {
    await diagram.draw();
    const result = read(diagram);
    drawn.set(source, diagram);
    setTimeout(() => drawn.get(source) === diagram && drawn.delete(source), KEPT_FOR);
    return result;
  } finally {
    box.remove();
  }
}
