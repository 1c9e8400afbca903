import { isReadable, measureContrast } from '../support/contrast.js';
import { configure, ENGINES, expect, FLOW, settled, tag, test } from '../support/test.js';

for (const engine of ENGINES) {
  for (const when of ['before', 'after']) {
    test(`${engine}: readable with Dark Reader enabled ${when} drawing`, async ({ page, open }) => {
      const diagram = await open(
        `${tag('', `engine="${engine}"`)}<script src="/node_modules/darkreader/darkreader.js"></script>`,
        {
          head: '<style>body { background: #fff; color: #222 }</style>',
        },
      );
      const darken = () => page.evaluate(() => window.DarkReader.enable({}));
      if (when === 'before') await darken();
      await diagram.evaluate(
        (element, source) => Object.assign(element, { source }).draw(),
        `${FLOW}\n style ship fill:#fff3b0`,
      );
      if (when === 'after') await darken();
      await expect(diagram).toHaveJSProperty('scheme', 'dark');
      await settled(diagram);
      await expect(diagram.locator('style.darkreader--inline')).toHaveAttribute('media', 'not all');
      await diagram.evaluate((element) => element.draw());
      const marks = await measureContrast(diagram);
      expect(marks.map((mark) => isReadable(mark) || mark)).toEqual(Array(6).fill(true));
    });
  }
}

test("in a same-origin iframe's document, moved there or first connected there, a diagram works", async ({
  page,
  drawn,
}) => {
  await drawn(
    `${tag()}<iframe srcdoc="<body style='background:#111;color:#eee'>" width="700" height="500"></iframe>`,
  );
  const seen = await page.evaluate(async (source) => {
    const frame = document.querySelector('iframe').contentDocument;
    const diagrams = [
      document.querySelector('mermaid-diagram'),
      Object.assign(document.createElement('mermaid-diagram'), { source }),
    ];
    await diagrams[0].zoomIn();
    await diagrams[0].resetView();
    frame.body.append(...diagrams);
    window.diagrams = diagrams;
    const found = [];
    for (const diagram of diagrams) {
      await diagram.draw();
      await diagram.zoomTo(2);
      const { type } = await diagram.toBlob({ format: 'svg' });
      found.push([diagram.status, diagram.scheme, diagram.zoom, type, getComputedStyle(diagram).display]);
    }
    frame.body.style.cssText = '';
    return found;
  }, FLOW);
  expect(seen).toEqual(Array(2).fill(['ready', 'dark', 2, 'image/svg+xml', 'block']));
  await expect
    .poll(() => page.evaluate(() => window.diagrams.map((diagram) => diagram.matches(':state(dark)'))))
    .toEqual([false, false]);
});

test('a diagram that shows an error is tried again with the engine that the site then chooses', async ({
  page,
  open,
}) => {
  const diagram = await open(tag(''));
  await configure(page, { engine: 'mermaid', limits: { mermaidEdges: 1 } });
  await diagram.evaluate((element, source) => Object.assign(element, { source }).draw(), FLOW);
  await settled(diagram, 'error');
  await configure(page, { engine: 'pele' });
  await settled(diagram);
});
