import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { exported } from '../export/files.js';
import { textOf } from '../export/pdf.js';
import { configure, ENGINES, expect, FLOW, settled, tag, test, wordsOf } from '../support/test.js';
import { mixed, sound } from './arbitraries.js';
import { fixture, translated } from './support.js';

const LANGUAGES = ['blockdiag', 'msc-block'];
const DIAG = 'blockdiag {\n  cart -> pay [folded];\n}';
const BLOCK = 'cart -> pay;';

/** Sets properties, and resolves to what the element then shows. */
const show = (diagram, properties) =>
  diagram.evaluate(async (element, properties) => {
    await Object.assign(element, properties).draw();
    return element.error ?? element.svg.getAttribute('aria-roledescription');
  }, properties);

/** Which translators the page has fetched, by a word that only each holds; and Mermaid, if it has. */
const fetched = (page) =>
  page.evaluate(async () => {
    const urls = performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js'));
    const code = (await Promise.all(urls.map(async ({ name }) => (await fetch(name)).text()))).join();
    const mermaid = urls.map(({ name }) => name).filter((name) => name.includes('mermaid.core'));
    return [...['autoclass', 'boxcol'].filter((word) => code.includes(word)), ...mermaid];
  });

test('the opening, the extension or the attribute fetches one translator', async ({
  drawn,
  page,
  site,
  warnings,
}) => {
  const diagram = await drawn(tag(FLOW));
  expect(await fetched(page)).toEqual([]);
  expect(await show(diagram, { source: DIAG })).toMatch(/flowchart/);
  expect(warnings).toEqual([expect.stringContaining('folded (line 2)')]);
  expect(await show(diagram, { source: null, src: site.put('/a.diag', fixture('release.diag')) })).toMatch(
    /flowchart/,
  );
  expect(await fetched(page)).toEqual(['autoclass']);
  expect(await show(diagram, { src: `${site.put('/a.block', fixture('shop.block'))}?v=2` })).toBe('block');
  expect(await fetched(page)).toEqual(['autoclass', 'boxcol']);

  expect(await show(diagram, { source: BLOCK })).toMatchObject({ code: 'unsupported' });
  expect(await show(diagram, { language: 'msc-block' })).toBe('block');
  expect(await wordsOf(diagram)).toEqual(['cart', 'pay']);
  expect(await show(diagram, { language: 'blockdiag' })).toMatchObject({ code: 'syntax', line: 1 });
});

test("errors show the author's text and line, and follow the limits", async ({ drawn, page }) => {
  const diagram = await drawn(tag('\n  blockdiag {\n    a -> b, c;\n    a [shape = blob];\n  }'));
  await expect(diagram).toHaveJSProperty('error.line', 3);
  await expect(diagram.locator('[part~=source]')).toContainText('a [shape = blob];');
  await configure(page, { limits: { edges: 1 } });
  expect(await show(diagram, { source: 'blockdiag {\n a -> b, c }' })).toMatchObject({
    code: 'limit',
    line: 2,
  });
  await configure(page, { limits: { edges: 2 } });
  await settled(diagram);
});

test("the source view, the saved source and exports keep the author's text", async ({ drawn, page }) => {
  const diagram = await drawn(tag(BLOCK, 'language="msc-block" steps'));
  expect(String(await exported(diagram, { format: 'svg' }))).toContain('cart -&gt; pay;');
  expect((await exported(diagram)).includes(BLOCK)).toBe(true);
  expect(await diagram.evaluate((element) => element.stepCount)).toBeGreaterThan(1);

  const choose = async (name) => {
    await diagram.hover();
    await diagram.getByRole('button', { name: /more/i }).click();
    await diagram.getByRole('menuitem', { name }).click();
  };
  const [download] = await Promise.all([page.waitForEvent('download'), choose('Save source')]);
  expect(download.suggestedFilename()).toMatch(/\.block$/);
  expect(readFileSync(await download.path(), 'utf8')).toBe(`${BLOCK}\n`);
  await choose('View source');
  await expect(diagram.locator('[part~=source]')).toHaveText(BLOCK);
});

test('a diagram that no reader has reached is printed as a drawing', async ({ open, page }) => {
  await open(`<p style="margin-bottom:5000px">Top</p>${tag(DIAG)}`);
  await expect.poll(async () => textOf(await page.pdf())).toEqual(['Top', 'cart', 'pay']);
});

test('Mermaid 12 accepts the translations, and both engines show labels as text', async ({ drawn, page }) => {
  const diagram = await drawn(tag(FLOW));
  const label = '*a* `b` <img> &lt; #35; $$c$$ fa:fa-car direction TB style:#d; %%{e}%%';
  const texts = { blockdiag: `blockdiag { a [label = "${label}"] }`, 'msc-block': `a [label = "${label}"];` };
  for (const engine of ENGINES) {
    for (const [language, source] of Object.entries(texts)) {
      await show(diagram, { engine, language, source });
      expect((await wordsOf(diagram)).join(' '), `${language} in ${engine}`).toBe(label);
    }
  }

  const numRuns = 40 * (process.env.TIMES ?? 1);
  const translations = LANGUAGES.flatMap((language) =>
    fc
      .sample(
        fc.oneof(
          mixed(language),
          sound(language).map(({ text }) => text),
        ),
        { seed: 17, numRuns },
      )
      .flatMap((text) => {
        try {
          return translated(text, language).text;
        } catch {
          return [];
        }
      }),
  );
  expect(translations.length).toBeGreaterThan(numRuns);
  const rejected = await page.evaluate(async (texts) => {
    const { default: mermaid } = await import('/node_modules/mermaid/dist/mermaid.esm.min.mjs');
    const rejected = [];
    for (const text of texts)
      await mermaid.parse(text).catch(({ message }) => rejected.push([text, message]));
    return rejected;
  }, translations);
  expect(rejected).toEqual([]);
});
