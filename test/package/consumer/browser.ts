import { configure, drawAll, enhance, MermaidDiagram } from 'mermaid-diagram';
import mermaid from 'mermaid-diagram/auto';

configure({ engine: 'pele', limits: { edges: 100 } });
mermaid.initialize({ startOnLoad: true });
await drawAll(document.body);

export const diagram: MermaidDiagram | undefined = document.querySelector('mermaid-diagram') ?? enhance()[0];
export const file: Blob | undefined = await diagram?.toBlob({ format: 'svg' });
document.addEventListener('mermaid-node-click', ({ detail }) => detail.label.trim());

// @ts-expect-error Not a format.
await diagram?.toBlob({ format: 'gif' });
