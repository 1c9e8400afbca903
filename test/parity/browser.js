/** The page that draws. Mermaid's are kept on disk for as long as it and the page's code stay the same. */
import { createHash } from 'node:crypto';
import { appendFileSync, mkdirSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { contentOf } from '../corpus/content.js';
import { specLaunchOptions } from '../support/browser.js';
import { pageWith, ROOT, startSite } from '../support/site.js';

const CACHE = `${ROOT}node_modules/.cache/parity`;
const PATIENCE = 30_000;
const BODY = `<style>body > * { position: absolute; top: 0; width: 640px } #stock { left: 700px }</style>
<mermaid-diagram controls="none" loading="eager"></mermaid-diagram><div id="stock"></div>`;

export async function openBrowser() {
  const { version } = JSON.parse(readFileSync(`${ROOT}node_modules/mermaid/package.json`));
  const code = createHash('sha1')
    .update(readFileSync(new URL('in-page.js', import.meta.url)))
    .update(String(contentOf));
  const file = `${CACHE}/${version}-${code.digest('hex').slice(0, 8)}.jsonl`;
  mkdirSync(CACHE, { recursive: true });
  const lines = readFileSync(file, { encoding: 'utf8', flag: 'a+' }).split('\n');
  const kept = new Map(lines.filter(Boolean).map((line) => JSON.parse(line)));

  const [site, browser] = await Promise.all([startSite(), chromium.launch(specLaunchOptions)]);
  const url = site.put('/parity.html', pageWith(BODY, { script: false }));
  let page;

  async function reset() {
    await page?.context().close();
    page = undefined;
  }

  /** Mermaid never finishes with some values. Its page is then given up for a new one. */
  async function call(name, argument) {
    if (!page) {
      page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
      await page.goto(url);
    }
    const work = page.evaluate(
      async ([name, argument]) => (await import('/test/parity/in-page.js'))[name](argument),
      [name, argument],
    );
    const result = await Promise.race([work, setTimeout(PATIENCE, undefined, { ref: false })]);
    if (result) return result;
    work.catch(() => {});
    await reset();
    return { error: 'it does not finish' };
  }

  const cached = (name) => async (argument) => {
    const key = createHash('sha1').update(`${name} ${argument}`).digest('base64');
    if (!kept.has(key)) {
      kept.set(key, await call(name, argument));
      appendFileSync(file, `${JSON.stringify([key, kept.get(key)])}\n`);
    }
    return kept.get(key);
  };

  return {
    version,
    reset,
    byElement: (source) => call('byElement', source),
    byMermaid: cached('byMermaid'),
    defaults: cached('defaults'),
    themeColors: cached('themeColors'),
    async close() {
      await browser.close();
      site.close();
    },
  };
}
