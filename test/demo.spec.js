import { readdirSync } from 'node:fs';
import { violationsOf } from './support/axe.js';
import { MODULE, ROOT } from './support/site.js';
import { expect, settled, test, wordsOf } from './support/test.js';

const PAGES = readdirSync(`${ROOT}/demo`).filter((name) => name.endsWith('.html'));

const expectAccessible = async (page, within) => expect(await violationsOf(page, within)).toEqual([]);

for (const colorScheme of ['light', 'dark']) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme, reducedMotion: 'reduce' });

    for (const name of PAGES) {
      test(`${name} draws every diagram, fits a phone, and passes axe`, async ({ page, site }) => {
        await page.goto(`${site.origin}/demo/${name}`);
        await settled(page.locator('mermaid-diagram').first());
        await page.evaluate(async (url) => (await import(url)).drawAll(), MODULE);
        await expect(page.locator('mermaid-diagram:not(:state(ready))')).toHaveCount(0);
        await expectAccessible(page);
        await page.setViewportSize({ width: 390, height: 800 });
        await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
      });
    }

    test('the large diagram passes axe with find, the source view and fullscreen open', async ({
      page,
      site,
    }) => {
      await page.goto(`${site.origin}/demo/index.html#explore`);
      const diagram = page.locator('#large');
      for (const action of ['Find', 'View source']) {
        await diagram.getByRole('button', { name: 'More' }).click();
        await diagram
          .getByRole('menuitem', { name: action })
          .or(diagram.getByRole('menuitemcheckbox', { name: action }))
          .click();
        await expectAccessible(page, '#large');
      }
      await expect(diagram.locator('[part=source]')).toBeVisible();
      await diagram.getByRole('button', { name: 'Fullscreen' }).click();
      await expect(diagram).toHaveJSProperty('fullscreen', true);
      await expectAccessible(page, '#large');
    });
  });
}

test('the large diagram opens folded, its links lead into it, and both phones show one source', async ({
  page,
  site,
}) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto(`${site.origin}/demo/index.html#explore`);
  const large = page.locator('#large');
  await settled(large);
  expect(await wordsOf(large)).not.toContain('Fraud');
  await expect(large.getByRole('button', { name: /enlarge/ })).toHaveCount(0);
  await page.getByRole('link', { name: 'fraud checks' }).click();
  await expect(large.locator('.layer [data-lit]', { hasText: 'Fraud checks' })).toBeInViewport();

  await page.locator('#phone').evaluate((section) => section.scrollIntoView());
  await page.getByRole('combobox', { name: 'Show' }).selectOption('a flowchart');
  for (const phone of ['#by-mermaid', '#by-us'])
    await expect(page.locator(phone).getByText('locked out').first()).toBeVisible();
});

test("the theme switch turns the diagrams, and the editor's tag and iframe draw what it shows", async ({
  page,
  context,
  site,
  open,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(`${site.origin}/demo/index.html`);
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await expect(page.locator('#preview')).toHaveJSProperty('scheme', 'dark');

  await page
    .getByRole('textbox', { name: 'Source' })
    .fill('classDiagram\n  class Store {\n    <<service>>\n  }');
  await page.getByRole('textbox', { name: 'caption' }).fill('A "store"');
  await expect(page.locator('#preview').getByText('Store', { exact: true }).first()).toBeVisible();
  const shown = await wordsOf(page.locator('#preview'));
  const copied = [];
  for (const name of ['Copy tag', 'Copy iframe']) {
    await page.getByRole('button', { name }).click();
    copied.push(await page.evaluate(() => navigator.clipboard.readText()));
  }

  await open(copied.join(''));
  for (const diagram of [
    page.locator('mermaid-diagram'),
    page.frameLocator('iframe').locator('mermaid-diagram'),
  ]) {
    await settled(diagram);
    expect(await wordsOf(diagram)).toEqual(shown);
    await expect(diagram.locator('[part=caption]')).toHaveText('A "store"');
  }
});
