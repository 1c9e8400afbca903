import { configure, ENGINES, expect, FLOW, settled, tag, test, wordsOf } from '../support/test.js';

const BAD =
  '---\ntitle: Orders\n---\n%% a comment\nflowchart LR\n\n  %% another\n  a --> b[Paid?}\n  b --> c';

for (const engine of ENGINES) {
  test.describe(engine, () => {
    test("shows the author's line and the source, and the other diagrams go on", async ({ page, drawn }) => {
      await page.addInitScript(() =>
        addEventListener('mermaid-error', (event) => (window.reported = event.detail)),
      );
      const diagram = await drawn(tag(BAD, `engine="${engine}"`) + tag(FLOW, `engine="${engine}"`));
      await expect(diagram.getByRole('alert')).toContainText(/Line 8: .+a --> b\[Paid\?\}/s);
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

    test('when a script that it needs fails once, the source shows and a retry works', async ({
      page,
      drawn,
    }) => {
      const fetched = () =>
        page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
      const body = tag(FLOW, `engine="${engine}"`);
      await drawn('');
      const entry = await fetched();
      await drawn(body);
      const scripts = (await fetched()).filter((url) => url.endsWith('.js') && !entry.includes(url));

      let needed = 0;
      for (const url of scripts) {
        await page.route(url, (route) => route.abort(), { times: 1 });
        const diagram = await drawn(body);
        if ((await diagram.evaluate((element) => element.status)) !== 'ready') {
          expect(await diagram.evaluate((element) => element.error?.code), url).toBe('load');
          await expect(diagram.locator('[part=source]')).toHaveText(FLOW);
          await diagram.getByRole('button', { name: 'Try again' }).click();
          await settled(diagram);
          needed++;
        }
        expect(await wordsOf(diagram), url).toContain('Cart');
        await page.unroute(url);
        // Mermaid is some twenty scripts, which all fail alike.
        if (needed === 4) break;
      }
      expect(needed).toBeGreaterThan(0);
    });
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
