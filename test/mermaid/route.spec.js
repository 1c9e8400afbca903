/** What a reader gets, and pays for, when `auto` gives a diagram to Mermaid. */
import { expect, settled, tag, test, wordsOf } from '../support/test.js';

const SKETCH = '---\nconfig:\n  look: handDrawn\n---\nflowchart TB\n  cart[Cart] --> pay[Pay] --> ship[Ship]';

test("Pele's drawing shows while Mermaid is on its way, and nothing moves when it arrives", async ({
  page,
  open,
}) => {
  const { promise: released, resolve: release } = withResolvers();
  await page.route(/mermaid\.core/, async (route) => released.then(() => route.continue()));
  await page.addInitScript(() => {
    window.rendered = [];
    addEventListener('mermaid-render', ({ detail }) => window.rendered.push(detail.engine));
  });
  const diagram = await open(`${tag(SKETCH)}<p id="after">After</p>`);
  await expect(diagram).toHaveJSProperty('drawnBy', 'pele');
  expect(await wordsOf(diagram)).toEqual(['Cart', 'Pay', 'Ship']);
  await expect(diagram).toHaveJSProperty('status', 'loading');
  const top = () => page.evaluate(() => document.querySelector('#after').offsetTop);
  const before = await top();

  release();
  await diagram.evaluate((element) => element.draw());
  await expect(diagram).toHaveJSProperty('drawnBy', 'mermaid');
  expect(Math.abs((await top()) - before)).toBeLessThanOrEqual(1);
  expect(await page.evaluate(() => window.rendered)).toEqual(['mermaid']);
});

test('ELK is fetched only for a diagram that asks for it', async ({ page, open }) => {
  const fetchedElk = () =>
    page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => /\/elk/i.test(name)));
  const diagram = await open(tag(SKETCH));
  await settled(diagram);
  await diagram.evaluate((element) =>
    Object.assign(element, { source: '%%{init: {"look": "handDrawn"}}%%\nstateDiagram-v2\n a --> b' }).draw(),
  );
  expect(await fetchedElk()).toBe(false);
  await diagram.evaluate(
    (element, source) => Object.assign(element, { source }).draw(),
    SKETCH.replace('look: handDrawn', 'layout: elk'),
  );
  expect(await fetchedElk()).toBe(true);
});

function withResolvers() {
  let resolve;
  return { promise: new Promise((settle) => (resolve = settle)), resolve };
}
