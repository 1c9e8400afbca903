import { diagramData } from '@mermaid-js/examples';
import { isReadable, measureContrast } from '../support/contrast.js';
import { ENGINES, expect, tag, test, wordsOf } from '../support/test.js';

const DARK = '<style>body { background: #0d1117; color: #e6edf3; font-family: sans-serif }</style>';
const QUARTERS = [0, 1, 2, 3];

for (const engine of ENGINES) {
  for (const quarter of QUARTERS) {
    test(`${engine} draws Mermaid's examples, readable on a dark page, part ${quarter + 1}`, async ({
      drawn,
    }) => {
      const diagram = await drawn(tag('', `engine="${engine}" controls="none"`), { head: DARK });
      for (const { name, examples } of diagramData.filter((_, i) => i % QUARTERS.length === quarter)) {
        for (const [i, { code }] of examples.entries()) {
          const outcome = await diagram.evaluate(async (element, source) => {
            await Object.assign(element, { source }).draw();
            return element.error ?? element.drawnBy;
          }, code);
          expect(outcome, name).toBe(engine);
          expect((await wordsOf(diagram)).length, name).toBeGreaterThan(1);
          if (i === 0)
            expect
              .soft(
                (await measureContrast(diagram)).filter((mark) => !isReadable(mark)),
                name,
              )
              .toEqual([]);
        }
      }
    });
  }
}
