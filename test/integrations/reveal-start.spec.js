import { readFileSync } from 'node:fs';
import { ROOT } from '../support/site.js';
import { escapeHtml, expect, FLOW, settled, tag } from '../support/test.js';
import { goToSlide, slides, test, VERSIONS } from './deck.js';
import { expectShown } from './steps.js';

const WHOLE = 'Cart Pay Ship ok';
const markdown = (text) =>
  `<section data-markdown><textarea data-template>${escapeHtml(text)}</textarea></section>`;
const fence = (source, info = '') => `\`\`\`mermaid${info}\n${source}\n\`\`\`\n`;

for (const version of VERSIONS) {
  test(`${version}: the bare tag needs no plug-in`, async ({ page, deck }) => {
    const sections = slides(tag(), '1', '2', '3', '4', tag(FLOW, 'steps'));
    const diagrams = await deck(sections, { version, plugins: [], script: true, theme: 'black' });
    await expectShown(diagrams.first(), WHOLE);
    await expect(diagrams.first()).toHaveJSProperty('scheme', 'dark');
    await goToSlide(page, 5);
    await diagrams.last().getByRole('button', { name: 'Next step' }).click();
    await expectShown(diagrams.last(), 'Cart Pay ok');
  });

  for (const plugins of [
    ['markdown', 'highlight', 'ours'],
    ['markdown', 'ours', 'highlight'],
    ['ours', 'markdown', 'highlight'],
  ]) {
    test(`${version}: fences and blocks are taken with ${plugins.join(', ')}`, async ({ page, deck }) => {
      const sections = [
        markdown(fence('classDiagram\n  class Store {\n    <<service>>\n  }\n  Store <|-- Cache')),
        markdown(fence(FLOW, ' [1|2]')),
        markdown(`${fence(FLOW)}<!-- .element: data-steps -->\n\n\`\`\`js\nlet kept;\n\`\`\``),
        slides(`<div class="mermaid">${FLOW}</div>`, `<pre class="mermaid">${FLOW}</pre>`),
      ];
      const diagrams = await deck(sections.join(''), { version, plugins });
      await expect(diagrams).toHaveCount(5);
      await expectShown(diagrams.first(), 'Cache Store «service»');
      for (const index of [1, 3, 4]) await expectShown(diagrams.nth(index), WHOLE);
      await expect(page.locator('.fragment')).toHaveCount(3);
      await expect(page.locator('code.hljs')).toHaveText(['let kept;']);
    });
  }

  test(`${version}: a deep link finds its diagram ready, though the file is slow`, async ({
    page,
    site,
    deck,
  }) => {
    site.put('/slow.mmd', (_, response) => setTimeout(() => response.end(FLOW), 1500));
    const sections = slides(
      '0',
      '1',
      '2',
      '3',
      '4',
      slides('top', '<mermaid-diagram id="far" src="/slow.mmd"></mermaid-diagram>'),
    );
    await deck(sections, { version, at: version === 6 ? '#/5/1' : '#/far' });
    expect(await page.evaluate(() => window.atStart[0].status)).toBe('ready');
  });
}

test("the deck's first diagram is laid out in a font that only the diagram asks for", async ({
  page,
  site,
  deck,
}) => {
  const font = readFileSync(
    `${ROOT}/node_modules/@fontsource/pacifico/files/pacifico-latin-400-normal.woff2`,
  );
  const slowly = (body, delay) => (_, response) => setTimeout(() => response.end(body), delay);
  site.put('/late.woff2', slowly(font, 300));
  site.put('/first.mmd', slowly(FLOW, 1100));
  const head = `<style>
      @font-face { font-family: Late; src: local("Liberation Sans"), local(Arial) }
      @font-face { font-family: Late; font-weight: bold; src: url(/late.woff2) }
      mermaid-diagram { --mermaid-font: Late }
    </style>
    <script>
      window.drawings = 0;
      addEventListener('mermaid-render', () => window.drawings++);
      addEventListener('ready', () => (window.drawingsAtStart = window.drawings), true);
    </script>`;
  await deck(slides('<mermaid-diagram src="/first.mmd"></mermaid-diagram>'), { head });
  expect(await page.evaluate(() => [window.drawingsAtStart, window.atStart[0].status])).toEqual([2, 'ready']);
});

test('a diagram that never arrives, or is wrong, does not hold up the deck', async ({ site, deck }) => {
  site.put('/never.mmd', () => {});
  const diagrams = await deck(
    slides(tag('flowchart LR\n a --> [', 'steps'), '<mermaid-diagram src="/never.mmd"></mermaid-diagram>'),
  );
  await settled(diagrams.first(), 'error');
  await settled(diagrams.last(), 'loading');
});

test("the deck's config gives attributes, and a diagram's own win", async ({ deck }) => {
  const config = { mermaidDiagram: { controls: 'none' } };
  const diagrams = await deck(slides(tag(), tag(FLOW, 'controls="zoom" fit="natural"')), { config });
  expect(await diagrams.evaluateAll((all) => all.map(({ controls, fit }) => [controls, fit]))).toEqual([
    ['none', 'fill'],
    ['zoom', 'natural'],
  ]);
});

test('destroying the deck removes the fragments and the styles', async ({ page, deck }) => {
  await deck(slides(tag(FLOW, 'steps')));
  const left = () =>
    page.evaluate(() => [document.querySelectorAll('.fragment').length, document.adoptedStyleSheets.length]);
  expect(await left()).toEqual([3, 1]);
  await page.evaluate(() => window.Reveal.destroy());
  expect(await left()).toEqual([0, 0]);
});
