import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import sirv from 'sirv';
import { build, install, SITES, workFolder } from './sites.js';

/** Material keeps each diagram in a closed shadow root, so they are noted as they are made. */
function noteDiagrams() {
  const made = [];
  const { attachInternals } = HTMLElement.prototype;
  HTMLElement.prototype.attachInternals = function () {
    if (this.localName === 'mermaid-diagram') made.push(this);
    return attachInternals.call(this);
  };
  window.diagrams = () => made.filter((diagram) => diagram.getBoundingClientRect().height > 40);
}

async function serve(folder) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) =>
    request.url === '/favicon.ico' ? response.writeHead(204).end() : files(request, response),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { server, origin: `http://127.0.0.1:${server.address().port}` };
}

/** Everything that goes wrong in the page. A request that would leave the machine is stopped. */
async function complaintsOf(page, origin) {
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
  await page.route(
    (url) => url.origin !== origin,
    (route) => (complaints.push(route.request().url()), route.abort()),
  );
  return complaints;
}

const drawn = () =>
  window
    .diagrams()
    .map(({ drawnBy, svg }) => `${svg?.textContent.match(/Paid\?|Charge/)} by ${drawnBy}`)
    .sort();

const expectDrawn = (page) =>
  expect.poll(() => page.evaluate(drawn)).toEqual(['Charge by pele', 'Paid? by pele']);

/** `auto.js` runs before the app, as it does when it is imported. An early upgrade would spoil hydration. */
async function openCodeBlocks(page, origin) {
  await page.route(`${origin}/fences/`, async (route) => {
    const html = await (await route.fetch()).text();
    const auto = '<script src="/mermaid-diagram/auto.classic.js"></script>';
    await route.fulfill({ contentType: 'text/html', body: html.replace('<script', `${auto}$&`) });
  });
  await page.goto(`${origin}/fences/`);
  await expectDrawn(page);
}

/** Opens the page with no diagram, and returns the gzipped size of what it fetches of ours. */
async function openHome(page, origin, out) {
  const paths = new Set();
  const note = (request) => paths.add(new URL(request.url()).pathname);
  page.on('request', note);
  await page.goto(origin, { waitUntil: 'networkidle' });
  page.off('request', note);
  const ours = [...paths].filter((path) => path.includes('/mermaid-diagram/'));
  return ours.reduce((sum, path) => sum + gzipSync(readFileSync(join(out, path))).length, 0);
}

test.use({ colorScheme: 'dark' });

for (const [name, site] of Object.entries(SITES)) {
  test(`${name} draws by its recipe`, async ({ page }) => {
    test.setTimeout(1_200_000);
    install(site);
    const out = join(workFolder(site), 'out');
    const { server, origin } = await serve(out);
    try {
      build(site, { origin });
      await page.addInitScript(noteDiagrams);
      const complaints = await complaintsOf(page, origin);

      const bytes = await openHome(page, origin, out);
      console.log(`${name}: a page with no diagram fetches ${bytes} bytes of ours`);
      expect(bytes).toBeGreaterThan(5000);
      expect(bytes).toBeLessThanOrEqual(26_000);

      await page.evaluate(() => (window.isFirstLoad = true));
      for (const link of ['the orders', 'to the start', 'the orders']) {
        await page.getByRole('link', { name: link, exact: true }).first().click();
        if (link === 'the orders') await expectDrawn(page);
        else await page.getByText('No diagram here').waitFor();
      }
      expect(await page.evaluate(() => !!window.isFirstLoad), 'navigates in the page').toBe(
        name !== 'Sphinx',
      );

      await page.reload();
      await expectDrawn(page);
      const hasDarkMode = /Docusaurus|Material/.test(name);
      await expect
        .poll(() => page.evaluate(() => window.diagrams()[0].scheme))
        .toBe(hasDarkMode ? 'dark' : 'light');
      await page.screenshot({ path: test.info().outputPath('orders.png') });
      if (name === 'Docusaurus') await openCodeBlocks(page, origin);
      expect(complaints).toEqual([]);
    } finally {
      server.closeAllConnections();
      server.close();
    }
  });
}
