import { MODULE } from '../support/site.js';
import { escapeHtml, expect, FLOW, settled, test, wordsOf } from '../support/test.js';

const FENCE = `<pre><code class="language-mermaid">${escapeHtml(FLOW)}</code></pre>`;
const AUTO = '<script type="module" src="/dist/cdn/auto.js"></script>';
const append = (locator) =>
  locator.evaluate((node, html) => node.insertAdjacentHTML('beforeend', html), FENCE);

test('content added later, and a swapped body, are upgraded once', async ({ page, open }) => {
  const head = `${AUTO}<script src="/dist/cdn/auto.classic.js"></script>`;
  await settled(await open(FENCE, { head, script: false }));
  await append(page.locator('body'));
  await expect(page.locator('mermaid-diagram')).toHaveCount(2);
  await page.evaluate((html) => {
    const restored = document.body.cloneNode(true);
    restored.insertAdjacentHTML('afterbegin', html);
    document.body.replaceWith(restored);
  }, FENCE);
  await expect(page.locator('mermaid-diagram')).toHaveCount(3);
  for (const diagram of await page.locator('mermaid-diagram').all()) await settled(diagram);
});

test('a root limits the upgrade, and a signal ends it', async ({ page, open }) => {
  await open(`<main>${FENCE}</main><aside>${FENCE}</aside><footer>${FENCE}</footer>`);
  const made = await page.evaluate(async (url) => {
    const { enhance } = await import(url);
    window.watch = new AbortController();
    const options = { signal: window.watch.signal, attributes: { controls: 'none' } };
    return [
      ...enhance(document.querySelector('main'), options),
      ...enhance(document.querySelector('footer'), { observe: false }),
    ].map((diagram) => diagram.controls);
  }, MODULE);
  expect(made).toEqual(['none', null]);
  for (const name of ['main', 'aside', 'footer']) await append(page.locator(name));
  await page.evaluate(() => window.watch.abort());
  await append(page.locator('main'));
  const counts = await page.$$eval('main, aside, footer', (roots) =>
    roots.map((root) => root.querySelectorAll('mermaid-diagram').length),
  );
  expect(counts).toEqual([2, 0, 1]);
});

test('a shadow root and a selector of its own work as a root', async ({ page, open }) => {
  await open(
    `<div><template shadowrootmode="open"><p class="chart">${escapeHtml(FLOW)}</p></template></div>`,
  );
  await page.evaluate(
    async (url) =>
      void (await import(url)).enhance(document.querySelector('div').shadowRoot, { selector: '.chart' }),
    MODULE,
  );
  await settled(page.locator('mermaid-diagram.chart'));
});

test('a block that is still being parsed is upgraded whole', async ({ page, site }) => {
  let finish;
  const url = site.put('/slow.html', (_, response) => {
    response.writeHead(200, { 'content-type': 'text/html' });
    response.write(`<!doctype html><script src="/dist/cdn/mermaid-diagram.classic.js"></script>
      <script>MermaidDiagram.enhance(); document.title = 'watching'</script><pre class="mermaid">flowchart LR\n  first --> `);
    finish = () => response.end('last</pre>');
  });
  await page.goto(url, { waitUntil: 'commit' });
  await expect(page).toHaveTitle('watching');
  finish();
  await settled(page.locator('mermaid-diagram'));
  expect(await wordsOf(page.locator('mermaid-diagram'))).toEqual(['first', 'last']);
});

test('the demo page upgrades its fences, and the one that its button adds', async ({ page, site }) => {
  await page.goto(`${site.origin}/demo/markdown.html`);
  await page.getByRole('button', { name: 'Add a fence' }).click();
  await page.evaluate(async (url) => (await import(url)).drawAll(), MODULE);
  const statuses = await page.$$eval('mermaid-diagram', (diagrams) => diagrams.map(({ status }) => status));
  expect(statuses).toEqual(['ready', 'ready', 'ready', 'ready']);
  await expect(page.locator('code.language-html')).toBeVisible();
});
