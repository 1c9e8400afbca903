import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { COMMONEST } from './bench/inputs.js';
import { ROOT } from './support/site.js';
import { expect, settled, tag, test } from './support/test.js';

const gzipped = (paths) => paths.reduce((sum, path) => sum + gzipSync(readFileSync(ROOT + path)).length, 0);

/** Notes the scripts that the page has fetched by the time of an event. */
const noting = (event) => `<script>addEventListener('${event}', () => {
  const names = performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname);
  window.fetched ??= names.filter((name) => name.endsWith('.js'));
})</script>`;

/**
 * KB on a page with no diagram, and by the first flowchart. They keep both from growing.
 * docs/performance.md has the target for the second, which is lower.
 */
const BUDGETS = {
  'mermaid-diagram.js': [22, 87.2],
  'auto.js': [23.3, 88.5],
  'mermaid-diagram.classic.js': [22.9, 89.2],
};

for (const [file, [idleBudget, budget]] of Object.entries(BUDGETS)) {
  const entry = `/dist/cdn/${file}`;
  const withScript = (event) => ({
    script: false,
    head: `${noting(event)}<script ${file.includes('classic') ? '' : 'type="module"'} src="${entry}"></script>`,
  });

  test(`${file} costs a page with no diagram one request of at most ${idleBudget} KB`, async ({
    page,
    open,
  }) => {
    await open('<p>No diagram</p>', withScript('idle'));
    const fetched = await page.evaluate(async () => {
      // On a page that paints nothing more, Chromium may never start an idle period.
      for (let i = 0; i < 3; i++)
        await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 300 }));
      dispatchEvent(new Event('idle'));
      return window.fetched;
    });
    expect(fetched).toEqual([entry]);
    expect(gzipped(fetched)).toBeLessThanOrEqual(idleBudget * 1000);
  });

  test(`${file} draws a first flowchart within ${budget} KB`, async ({ page, open }) => {
    await settled(await open(tag(), withScript('mermaid-render')));
    const bytes = gzipped(await page.evaluate(() => window.fetched));
    expect(bytes).toBeGreaterThan(50_000);
    expect(bytes).toBeLessThanOrEqual(budget * 1000);
  });

  if (file === 'auto.js') continue;

  test(`${file} asks for all that a first diagram needs before any of it has arrived`, async ({
    page,
    open,
  }) => {
    const themed = `%%{init: {"theme": "forest"}}%%\n${COMMONEST.flowchart}`;
    const titled = `---\ntitle: Orders\n---\n${COMMONEST.flowchart}`;
    for (const source of [...Object.values(COMMONEST), themed, titled]) {
      await settled(await open(tag(source), withScript('mermaid-render')));
      const needed = (await page.evaluate(() => window.fetched)).filter((path) => path !== entry);
      expect(needed.length).toBeGreaterThan(2);
      expect(needed.join(), 'code for narrow columns').not.toContain('column-tools');

      const asked = [];
      await page.route(/\/(chunks|classic)\//, (route) =>
        asked.push(new URL(route.request().url()).pathname),
      );
      await open(tag(source), { ...withScript('mermaid-render'), waitUntil: 'commit' });
      await expect.poll(() => needed.filter((path) => !asked.includes(path)), source).toEqual([]);
      await page.goto('about:blank');
      await page.unrouteAll();
    }
  });
}

test("a preview fetches no outline that would hold up Mermaid's download", async ({ page, open }) => {
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  const held = new Promise((resolve) => page.route(/\/mermaid\.core-/, resolve));
  const diagram = await open(tag(`%%{init: {"look": "handDrawn"}}%%\n${COMMONEST.flowchart}`));
  await expect(diagram.getByRole('toolbar')).toBeAttached();
  await page.evaluate(async () => {
    for (let i = 0; i < 3; i++)
      await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 300 }));
  });
  expect(asked.join()).not.toContain('/after-drawing-');
  await (await held).continue();
  await expect(diagram.locator('div.outline')).toBeAttached();
  expect(asked.join()).toContain('/after-drawing-');
});
