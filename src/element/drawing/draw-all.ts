import { readyToPrint } from '../print/print-controller.js';
import type { MermaidDiagram } from '../mermaid-diagram.js';

function* diagramsIn(root: ParentNode): Generator<MermaidDiagram> {
  for (const element of [root, ...root.querySelectorAll('*')] as Element[]) {
    if (element.localName === 'mermaid-diagram') yield element as MermaidDiagram;
    else if (element.shadowRoot) yield* diagramsIn(element.shadowRoot);
  }
}

/** Draws every diagram under `root`, open shadow roots included, and resolves when all are ready or have failed. */
export async function drawAll(root: ParentNode = document): Promise<void> {
  await Promise.all([...diagramsIn(root)].map((diagram) => diagram.draw?.()));
  // A PDF tool prints in the very next moment.
  await readyToPrint();
}
