/** Draws the samples, or a file of diagrams, through the built element. See docs/development.md. */
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { launchOptions } from '../support/browser.js';
import { MODULE, pageWith, ROOT, startSite } from '../support/site.js';
import { CHECKS } from './checks.js';
import { readOptions } from './options.js';
import { READABLE, summarize } from './summary.js';

const options = readOptions();
const { diagrams, widths, engine, reflow, verbose } = options;
const checks = Object.entries(CHECKS).filter(([name]) => options[name]);

if (!existsSync(ROOT + MODULE)) {
  process.argv.length = 2;
  await import('../../scripts/build.js');
}

const site = await startSite();
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
// Diagrams name images on other hosts; none is fetched.
await page.route(
  (url) => url.origin !== site.origin,
  (route) => route.abort(),
);
await page.goto(
  site.put(
    '/corpus.html',
    pageWith('', { head: '<style>body { font-family: "Liberation Sans", Arial, sans-serif }</style>' }),
  ),
);
await page.evaluate(async (url) => {
  const pack = (name) => async () => (await fetch(`/node_modules/@iconify-json/${name}/icons.json`)).json();
  (await import(url)).configure({ icons: { fa: pack('fa6-solid'), logos: pack('logos') } });
}, MODULE);

/** Calls a function of one of the files in geometry/, in the page. */
const inPage = (file, name, ...values) =>
  page.evaluate(
    async ([file, name, values]) => (await import(`/test/corpus/geometry/${file}.js`))[name](...values),
    [file, name, values],
  );

async function examine(source) {
  const columns = widths.map((width) => ({ width, reflow }));
  const result = { ...(await inPage('columns', 'inColumns', source, columns, engine)), checked: {} };
  if (!options['skip-mermaid-13'])
    result.sizesBy13 = await inPage('mermaid-13', 'labelSizesBy13', source, widths);
  for (const [check, { run }] of result.drawnBy ? checks : []) {
    result.checked[check] = await run({ page, source, engine }).catch((failure) => [
      failure.message.split('\n')[0],
    ]);
  }
  return result;
}

function printFaults(name, { drawnBy, error, inherited, columns, checked }) {
  const print = (where, faults) =>
    faults.length && console.log(`${name}: ${where}: ${[...new Set(faults)].slice(0, 8).join('; ')}`);
  if (!drawnBy) return print('not drawn', [error]);
  if (verbose) print("in the engine's own layout", inherited);
  for (const [index, { size, faults }] of columns.entries()) {
    const where = `at ${widths[index]} px`;
    print(where, faults);
    if (verbose && size < READABLE) print(where, [`labels of ${size.toFixed(1)} px, by ${drawnBy}`]);
  }
  for (const [check, faults] of Object.entries(checked)) print(`${check}, ${drawnBy}`, faults);
}

const results = [];
for (const { name, source } of diagrams) {
  results.push(await examine(source));
  printFaults(name, results.at(-1));
}
await browser.close();
site.close();

process.exitCode = summarize(results, checks, options) ? 0 : 1;
