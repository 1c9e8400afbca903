import type { Mermaid } from 'mermaid';

const SCRIPT = new URL('../node_modules/mermaid/dist/mermaid.esm.min.mjs', document.baseURI).href;

let drawn = 0;

/** The markup that Mermaid's own script makes of a source, with its default settings. */
export async function drawWithMermaid(source: string, dark: boolean): Promise<string> {
  const { default: mermaid } = (await import(/* @vite-ignore */ SCRIPT)) as { default: Mermaid };
  mermaid.initialize({ startOnLoad: false, ...(dark && { theme: 'dark' }) });
  return (await mermaid.render(`mermaid-alone-${++drawn}`, source)).svg;
}
