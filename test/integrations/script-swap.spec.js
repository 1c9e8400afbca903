import { escapeHtml, expect, FLOW, settled, test, wordsOf } from '../support/test.js';

const BLOCK = `<pre class="mermaid">${escapeHtml(FLOW)}</pre>`;
const CLASSIC = '<script src="/dist/cdn/auto.classic.js"></script>';
const alone = { script: false };

test("a page written for Mermaid's plain script needs only the new tag", async ({ page, open }) => {
  const diagram = await open(
    `<style>.mermaid:not([data-processed]) { visibility: hidden }</style>${BLOCK}${CLASSIC}
    <script>mermaid.initialize({ startOnLoad: true, theme: 'default', securityLevel: 'loose' })</script>`,
    alone,
  );
  await settled(diagram);
  await expect(diagram).toBeVisible();
  await expect(diagram).toHaveJSProperty('drawnBy', 'pele');
  await page.evaluate(() => document.dispatchEvent(new Event('dark-theme-set')));
  await expect(diagram).toHaveJSProperty('scheme', 'dark');
});

test("a page written for Mermaid's module needs only the new address", async ({ page, open }) => {
  await open(
    `<div class="chart">${escapeHtml(FLOW)}</div><script type="module">
      import mermaid from '/dist/cdn/auto.js';
      mermaid.initialize({ startOnLoad: false });
      await mermaid.run({ querySelector: '.chart' });
      document.title = document.querySelector('.chart').status;
    </script>`,
    alone,
  );
  await expect(page).toHaveTitle('ready');
});

test("the site's own look is drawn by Mermaid", async ({ open }) => {
  const config = "{ theme: 'base', themeVariables: { primaryColor: '#ffcc00' } }";
  const diagram = await open(`${CLASSIC}<script>mermaid.initialize(${config})</script>${BLOCK}`, alone);
  await settled(diagram);
  const fills = await diagram.evaluate(({ svg }) =>
    [...svg.querySelectorAll('rect')].map((rect) => getComputedStyle(rect).fill),
  );
  expect(fills).toContain('rgb(255, 204, 0)');
});

test('a script that resets the source and runs again gets a new drawing', async ({ page, open }) => {
  const diagram = await open(CLASSIC + BLOCK, alone);
  await settled(diagram);
  await page.evaluate(() => {
    const block = document.querySelector('.mermaid');
    block.removeAttribute('data-processed');
    block.textContent = 'flowchart LR\n  again';
    return window.mermaid.init(undefined, block);
  });
  expect(await wordsOf(diagram)).toEqual(['again']);
});

test('render() resolves to markup, rejects bad source, and leaves nothing behind', async ({ page, open }) => {
  await open(CLASSIC, alone);
  const render = (text) => page.evaluate(async (text) => (await window.mermaid.render('id', text)).svg, text);
  expect(await render(FLOW)).toMatch(/^<svg[^]*Cart/);
  await expect(render('flowchart LR\n  a -->')).rejects.toThrow();
  await expect(page.locator('mermaid-diagram')).toHaveCount(0);
});

test("the page's own Mermaid keeps its global and skips upgraded blocks", async ({ page, open }) => {
  const own = '<script src="/node_modules/mermaid/dist/mermaid.min.js"></script>';
  const diagram = await open(own + CLASSIC + BLOCK, alone);
  await page.evaluate(() => window.mermaid.run());
  await settled(diagram);
  expect(await page.evaluate(() => typeof window.mermaid.detectType)).toBe('function');
  expect(await diagram.evaluate((node) => node.querySelector('svg'))).toBeNull();
});
