/** The browser, the server and the arithmetic that every measure shares. */
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { launchOptions } from '../support/browser.js';
import { pageWith, ROOT } from '../support/site.js';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
};
const SLOW = {
  offline: false,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
};
const PAGE_STYLE =
  '<style>body { font: 16px/1.5 sans-serif; max-width: 800px; margin: 2em auto } .dark { background: #111; color: #eee }</style>';

export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];
export const median = (values) => quantile(values, 0.5);

/** Runs the contestants in turn, `rounds` times over, and gives each one's median for each figure. */
export async function inTurn(rounds, contestants) {
  const runs = Object.fromEntries(Object.keys(contestants).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of Object.entries(contestants)) runs[name].push(await run(round));
  }
  const medians = (results) =>
    Object.fromEntries(
      Object.keys(results[0]).map((key) => [key, median(results.map((result) => result[key]))]),
    );
  return Object.fromEntries(Object.entries(runs).map(([name, results]) => [name, medians(results)]));
}

export async function startRig() {
  const files = new Map();
  const server = createServer(({ url }, response) => {
    const path = join(ROOT, url);
    if (!files.has(url) && TYPES[extname(url)] && existsSync(path))
      files.set(url, gzipSync(readFileSync(path)));
    if (!files.has(url)) return response.writeHead(204).end();
    response.writeHead(200, {
      'content-type': TYPES[extname(url)],
      'content-encoding': 'gzip',
      'content-length': files.get(url).length,
    });
    response.end(files.get(url));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  // Diagrams may name images on other hosts; no name is looked up.
  const args = [...launchOptions.args, '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  const browser = await chromium.launch({ ...launchOptions, args });

  return {
    version: browser.version(),
    /**
     * Opens a page with an empty cache, and resolves to what `measure(page, devtools)` finds there.
     * `slow` is the latency, in milliseconds, of a slow connection, and `slowdown` that of the processor.
     */
    async visit(
      body,
      { slow = 0, slowdown = 1, head = '', viewport = { width: 1280, height: 800 }, ...options },
      measure,
    ) {
      files.set('/page.html', gzipSync(pageWith(body, { head: PAGE_STYLE + head, ...options })));
      const page = await browser.newPage({ viewport });
      const devtools = await page.context().newCDPSession(page);
      // Starts the renderer's process before the clock does.
      await page.goto(`http://127.0.0.1:${server.address().port}/styles/mermaid-diagram.css`);
      await devtools.send('Network.enable');
      if (slow) await devtools.send('Network.emulateNetworkConditions', { ...SLOW, latency: slow });
      await devtools.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
      await page.goto(`http://127.0.0.1:${server.address().port}/page.html`);
      try {
        return await measure(page, devtools);
      } finally {
        await page.close();
      }
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

export async function heapAfterCollection(devtools) {
  for (let i = 0; i < 3; i++) await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize = 0 } = await devtools.send('Runtime.getHeapUsage');
  return usedSize + embedderHeapUsedSize;
}
