import { execFileSync } from 'node:child_process';
import { expect, FLOW, tag } from '../support/test.js';
import { slides, test, VERSIONS } from './deck.js';
import { expectShown } from './steps.js';

const WHOLE = 'Cart Pay Ship ok';
const TALL = 'flowchart TB\n  Top --> b --> c --> d --> e --> f --> g --> h --> i --> j --> Foot';
const SECTIONS =
  slides(tag(FLOW, 'steps'), 'one', 'two', 'three') +
  `<section data-background-color="#123">${slides('four', `<h2>Tall</h2>${tag(TALL)}`)}</section>`;

const isInWindow = (diagram) =>
  diagram.evaluate(({ svg }) => {
    const { top, bottom, height } = svg.getBoundingClientRect();
    return height > 20 && top >= 0 && bottom <= innerHeight;
  });

async function pdfPages(page) {
  await page.waitForFunction(() => window.pdfReady);
  await page.evaluate(() =>
    Promise.all([...document.querySelectorAll('mermaid-diagram')].map((diagram) => diagram.draw())),
  );
  const input = await page.pdf({ preferCSSPageSize: true, printBackground: true });
  const pages = execFileSync('pdftotext', ['-', '-'], { input, encoding: 'utf8' }).split('\f').slice(0, -1);
  return pages.map(
    (text) =>
      text
        .match(/\w{3,}/g)
        ?.sort()
        .join(' ') ?? '',
  );
}

for (const version of VERSIONS) {
  test(`${version}: the overview shows every diagram whole`, async ({ page, deck }) => {
    const diagrams = await deck(SECTIONS, { version, at: '#/2' });
    await page.keyboard.press('Escape');
    await expect.poll(() => isInWindow(diagrams.last())).toBe(true);
    await page.keyboard.press('Home');
    await page.evaluate(() => window.Reveal.navigateFragment(-1));
    await expectShown(diagrams.first(), WHOLE);
    await page.keyboard.press('Escape');
    await expectShown(diagrams.first(), '');
  });

  test(`${version}: a narrow window's scroll view steps, fits and can be left`, async ({ page, deck }) => {
    const diagrams = await deck(SECTIONS, { version });
    await page.setViewportSize({ width: 390, height: 300 });
    await expect(page.locator('.scroll-page')).toHaveCount(6);
    for (const words of ['Cart', 'Cart Pay ok']) {
      await page.keyboard.press('ArrowDown');
      await expectShown(diagrams.first(), words);
    }
    await page.evaluate(() => document.body.scrollTo(0, document.body.scrollHeight));
    await expect.poll(() => isInWindow(diagrams.last())).toBe(true);
    await expect(diagrams.last()).toHaveJSProperty('scheme', 'dark');

    await page.setViewportSize({ width: 1280, height: 800 });
    await expect(page.locator('.scroll-page')).toHaveCount(0);
    await page.evaluate(() => window.Reveal.slide(0, 0, 0));
    await expectShown(diagrams.first(), 'Cart');
    await expect(page.locator('.fragment')).toHaveCount(3);
  });

  test(`${version}: the speaker sees this step and the next`, async ({ page, deck }) => {
    await deck(SECTIONS, { version, plugins: ['notes', 'ours'] });
    const [speaker] = await Promise.all([page.waitForEvent('popup'), page.keyboard.press('s')]);
    const [now, next] = ['#current-slide', '#upcoming-slide'].map((id) =>
      speaker.frameLocator(`${id} iframe`).locator('mermaid-diagram').first(),
    );
    // A frame that has not started yet drops the deck's messages.
    for (const diagram of [now, next])
      await expect.poll(() => diagram.evaluate(() => !!window.atStart)).toBe(true);
    await page.keyboard.press('ArrowRight');
    await expectShown(now, 'Cart');
    await expectShown(next, 'Cart Pay ok');
  });

  test(`${version}: the PDF has a page for each step, and every diagram on one page`, async ({
    page,
    deck,
  }) => {
    await deck(SECTIONS, { version, at: '?print-pdf' });
    expect(await pdfPages(page)).toEqual([
      '',
      'Cart',
      'Cart Pay',
      'Cart Pay Ship',
      'one',
      'two',
      'three',
      'four',
      'Foot TALL Top',
    ]);
  });
}

test('a deck that opens in the scroll view fits and colours its diagrams', async ({ page, deck }) => {
  const diagrams = await deck(SECTIONS, { at: '?view=scroll' });
  await page.evaluate(() => document.body.scrollTo(0, document.body.scrollHeight));
  await expect.poll(() => isInWindow(diagrams.last())).toBe(true);
  await expect(diagrams.last()).toHaveJSProperty('scheme', 'dark');
});

test('without separate fragments the PDF has the diagram whole', async ({ page, deck }) => {
  await deck(slides(tag(FLOW, 'steps engine="mermaid"')), {
    at: '?print-pdf',
    config: { pdfSeparateFragments: false },
  });
  expect(await pdfPages(page)).toEqual(['Cart Pay Ship']);
});
