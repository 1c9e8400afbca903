import { diagramData } from '@mermaid-js/examples';
import { isReadable, measureContrast } from '../support/contrast.js';
import { ENGINES, expect, tag, test } from '../support/test.js';

const DARK = '<style>body { background: #0d1117; color: #e6edf3; font-family: sans-serif }</style>';

/** In the page: what became of each source, and whether it shows more than one word. */
async function drawEach(element, sources) {
  const outcomes = [];
  for (const source of sources) {
    await Object.assign(element, { source }).draw();
    const labels = [...(element.svg?.querySelectorAll('text, foreignObject') ?? [])];
    const words = labels.flatMap((label) => label.textContent.match(/\S+/g) ?? []);
    outcomes.push([element.error ?? element.drawnBy, words.length > 1]);
  }
  return outcomes;
}

for (const engine of ENGINES) {
  test(`${engine} draws Mermaid's examples, readable on a dark page @sweep`, async ({ drawn }) => {
    test.slow();
    const diagram = await drawn(tag('', `engine="${engine}" controls="none"`), { head: DARK });
    const faint = [];
    for (const { name, examples } of diagramData) {
      // A type's first example is drawn last, and measured.
      const sources = examples.map(({ code }) => code).reverse();
      expect(await diagram.evaluate(drawEach, sources), name).toEqual(sources.map(() => [engine, true]));
      for (const mark of await measureContrast(diagram)) if (!isReadable(mark)) faint.push({ name, ...mark });
    }
    expect(faint).toEqual([]);
  });
}
