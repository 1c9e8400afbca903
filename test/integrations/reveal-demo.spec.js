import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { violationsOf } from '../support/axe.js';
import { ROOT } from '../support/site.js';
import { expect, settled, test } from '../support/test.js';

const DECK = 'demo/slides.html';

test('the demo deck plays from a file, with every diagram inside its slide', async ({ page }) => {
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /warning|error/.test(message.type()) && faults.push(message.text()));
  await page.goto(`${pathToFileURL(ROOT + DECK)}?transition=none`);
  await expect(page.locator('.reveal.ready mermaid-diagram')).toHaveCount(10);
  for (const diagram of await page.locator('mermaid-diagram').all()) await settled(diagram);
  const heights = await page.evaluate(() =>
    window.Reveal.getSlides().map((slide) => {
      const { h, v } = window.Reveal.getIndices(slide);
      window.Reveal.slide(h, v);
      return slide.scrollHeight;
    }),
  );
  expect(heights).toHaveLength(11);
  expect(Math.max(...heights)).toBeLessThanOrEqual(660);
  expect(faults).toEqual([]);
});

test('the demo deck passes axe', async ({ page, site }) => {
  await page.goto(`${site.origin}/${DECK}?transition=none&backgroundTransition=none`);
  await page.locator('.reveal.ready').waitFor();
  for (const place of [[0], [2, 0, 9], [4, 1], [9]]) {
    await page.evaluate((place) => window.Reveal.slide(...place), place);
    expect(await violationsOf(page)).toEqual([]);
  }
});

test('the demo deck prints to eleven pages, each with its diagram', async ({ page, site }) => {
  await page.goto(`${site.origin}/${DECK}?print-pdf&pdfSeparateFragments=false`);
  await expect(page.locator('.pdf-page')).toHaveCount(11);
  const input = await page.pdf({ preferCSSPageSize: true, printBackground: true });
  const pages = execFileSync('pdftotext', ['-', '-'], { input, encoding: 'utf8' }).split('\f').slice(0, -1);
  const words = [
    'Delivered',
    'Mail',
    'Confirmation',
    'Cancelled',
    'cents',
    'Wed',
    'Record',
    'Record',
    'Tracking',
    'Autumn',
    'plugins',
  ];
  expect(pages).toEqual(words.map((word) => expect.stringContaining(word)));
});
