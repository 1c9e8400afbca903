import { configure, ENGINES, expect, FLOW, settled, tag, test, wordsOf } from '../support/test.js';

const BAD =
  '---\ntitle: Orders\n---\n%% a comment\nflowchart LR\n\n  %% another\n  a --> b[Pay (card)]\n  b --> c';

for (const engine of ENGINES) {
  test.describe(engine, () => {
    test("shows the author's line and the source, and the other diagrams go on", async ({ page, drawn }) => {
      await page.addInitScript(() =>
        addEventListener('mermaid-error', (event) => (window.reported = event.detail)),
      );
      const diagram = await drawn(tag(BAD, `engine="${engine}"`) + tag(FLOW, `engine="${engine}"`));
      await expect(diagram.getByRole('alert')).toContainText(
        /Line 8: Unexpected “\(card\)\]”.*double quotes.*a --> b\[Pay \(card\)\]/s,
      );
      await expect(diagram.locator('[part=source]')).toHaveText(BAD);
      expect(await page.evaluate(() => window.reported)).toMatchObject({ code: 'syntax', line: 8 });
      await expect(diagram).toHaveJSProperty('svg', null);
      await settled(page.locator('mermaid-diagram').last());
    });

    test('bad source set fifty times leaves one error and nothing on the page', async ({ page, drawn }) => {
      const diagram = await drawn(tag(FLOW, `engine="${engine}"`));
      await diagram.evaluate(async (element) => {
        for (let i = 0; i < 50; i++)
          await Object.assign(element, { source: `flowchart LR\na${i} -->` }).draw();
      });
      await expect(page.getByRole('alert')).toHaveCount(1);
      expect(
        await page.evaluate(() => [
          document.body.children.length,
          document.documentElement.children.length,
          document.adoptedStyleSheets.length,
        ]),
      ).toEqual([1, 2, 0]);
      await diagram.evaluate((element, source) => Object.assign(element, { source }).draw(), FLOW);
      await expect(page.getByRole('alert')).toHaveCount(0);
    });

    for (const failing of [1, 2, 3, 4]) {
      test(`when script ${failing} fails once, the source shows and a retry works`, async ({
        page,
        open,
      }) => {
        const diagram = await open(tag('', `engine="${engine}"`));
        let requests = 0;
        // What printing fetches when the page is idle is no part of drawing.
        await page.route(/chunks\/(?!print|within)/, (route) =>
          ++requests === failing ? route.abort() : route.continue(),
        );
        await diagram.evaluate((element, source) => Object.assign(element, { source }).draw(), FLOW);
        expect(await diagram.evaluate((element) => element.error?.code)).toBe('load');
        await expect(diagram.locator('[part=source]')).toHaveText(FLOW);
        await diagram.getByRole('button', { name: 'Try again' }).click();
        await settled(diagram);
        expect(await wordsOf(diagram)).toContain('Cart');
      });
    }
  });
}

test('messages can be replaced', async ({ page, drawn }) => {
  const diagram = await drawn(tag(BAD));
  await configure(page, { strings: { errorTitle: 'Kaputt', errorLine: 'Zeile {line}' } });
  await expect(diagram.getByRole('alert')).toContainText(/Kaputt.*Zeile 8/s);
});

test('configure() names what it does not understand', async ({ page, open, warnings }) => {
  await open('');
  await configure(page, { engin: 'pele', engine: 'fast', limits: { edges: -1 } });
  expect(warnings.join()).toMatch(/"engin".*"fast".*limits\.edges/);
});
