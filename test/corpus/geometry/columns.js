/** Runs in the page. Draws a diagram in narrow columns, and holds each drawing against the author's layout. */
import { contentOf } from '../content.js';
import { brokenWords, labelSizeOf } from '../readable.js';
import { edgeFaults, factsOf, labelFaults, quoted, survey } from './faults.js';

/** Wide enough for any diagram to keep its author's layout. */
const UNLIMITED = 20_000;

async function drawIn({ width, ...properties }) {
  const element = Object.assign(document.createElement('mermaid-diagram'), properties, { controls: 'none' });
  element.style.width = `${width}px`;
  document.body.style.cssText = '';
  document.body.replaceChildren(element);
  await element.draw();
  return element;
}

/**
 * `columns` has a `width` and any other properties for each drawing. The result has the `size` of the median
 * label and the `faults` in each. `inherited` are the faults that the engine's own layout has already.
 */
export async function inColumns(source, columns, engine = 'auto') {
  let type;
  document.addEventListener('mermaid-render', ({ detail }) => (type = detail.type), { once: true });
  const whole = await drawIn({ source, engine, width: UNLIMITED });
  const { drawnBy, error, svg } = whole;
  if (!drawnBy) return { error: error?.message };
  const surveyed = survey(svg);
  const facts = factsOf(surveyed);
  const faultsIn = (drawing, { covered }) => [
    ...labelFaults(drawing),
    ...covered.map((text) => `${quoted({ text })} is covered`),
    ...edgeFaults(drawing, facts),
  ];
  const content = contentOf(whole);
  const inherited = faultsIn(surveyed, content);

  const results = [];
  let markup = svg.innerHTML;
  let faults = [];
  for (const column of columns) {
    const element = await drawIn({ source, engine, ...column });
    if (!element.drawnBy) return { error: `at ${column.width} px: ${element.error?.message}` };
    if (element.svg.innerHTML !== markup) {
      markup = element.svg.innerHTML;
      const shown = contentOf(element);
      faults = [
        ...brokenWords(shown.text, content.text, source).map((word) => `"${word}" is lost or broken`),
        ...faultsIn(survey(element.svg), shown).filter((fault) => !inherited.includes(fault)),
      ];
    }
    results.push({ size: labelSizeOf(element), faults });
  }
  document.body.replaceChildren();
  return { drawnBy, type, inherited, columns: results };
}
