import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { ROOT } from './support/site.js';
import { expect, settled, tag, test } from './support/test.js';

const gzipped = (urls) =>
  urls
    .map((url) => new URL(url).pathname)
    .filter((path) => path.endsWith('.js'))
    .reduce((sum, path) => sum + gzipSync(readFileSync(ROOT + path)).length, 0);

for (const file of ['mermaid-diagram.js', 'auto.js', 'mermaid-diagram.classic.js']) {
  const options = {
    script: false,
    head: `<script ${file.includes('classic') ? '' : 'type="module"'} src="/dist/cdn/${file}"></script>`,
  };

  test(`${file} costs a page with no diagram at most 20 KB`, async ({ page, open }) => {
    const urls = [];
    page.on('request', (request) => urls.push(request.url()));
    await open('<p>No diagram</p>', { ...options, waitUntil: 'networkidle' });
    expect(gzipped(urls)).toBeGreaterThan(5000);
    expect(gzipped(urls)).toBeLessThanOrEqual(20_000);
  });

  test(`${file} draws a first flowchart within 90 KB`, async ({ page, open }) => {
    await page.addInitScript(() =>
      addEventListener(
        'mermaid-render',
        () => (window.fetched = performance.getEntriesByType('resource').map(({ name }) => name)),
      ),
    );
    await settled(await open(tag(), options));
    const bytes = gzipped(await page.evaluate(() => window.fetched));
    expect(bytes).toBeGreaterThan(50_000);
    expect(bytes).toBeLessThanOrEqual(90_000);
  });
}
