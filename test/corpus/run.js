/** Draws a file of diagrams through the built element. See docs/development.md. */
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { launchOptions } from '../support/browser.js';
import { MODULE, pageWith, ROOT, startSite } from '../support/site.js';
import { CHECKS, show } from './checks.js';
import { contentOf } from './content.js';
import { readDiagrams } from './read.js';
import { brokenWords, COLUMNS, labelSizeOf } from './readable.js';

const flags = Object.fromEntries(Object.keys(CHECKS).map((name) => [name, { type: 'boolean' }]));
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { ...flags, engine: { type: 'string', default: 'auto' }, only: { type: 'string' } },
});
if (positionals.length > 1) {
  console.error(
    `Usage: npm run corpus -- [FILE.jsonl] [--engine NAME] [--only TEXT] ${Object.keys(CHECKS)
      .map((name) => `[--${name}]`)
      .join(' ')}`,
  );
  process.exit(2);
}
if (!existsSync(ROOT + MODULE)) {
  process.argv.length = 2;
  await import('../../scripts/build.js');
}

const diagrams = readDiagrams(positionals[0]).filter(({ name }) => name.includes(values.only ?? ''));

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

const checks = Object.entries(CHECKS).filter(([name]) => values[name]);
const counts = { pele: 0, mermaid: 0, failed: 0, ...Object.fromEntries(checks.map(([name]) => [name, 0])) };
const readable = COLUMNS.map(() => 0);
let broken = 0;

/** The diagram as it first shows in a column. */
async function inColumn(source, { width, reflow }) {
  const diagram = await page.evaluateHandle(
    async ({ width, ...properties }) => {
      const element = Object.assign(document.createElement('mermaid-diagram'), properties);
      element.style.width = `${width}px`;
      document.body.style.cssText = '';
      document.body.replaceChildren(element);
      await element.draw();
      return element;
    },
    { source, engine: values.engine, width, reflow },
  );
  const [size, { text }] = await Promise.all([diagram.evaluate(labelSizeOf), diagram.evaluate(contentOf)]);
  await diagram.evaluate((element) => element.remove());
  return { size, text };
}

for (const { name, source } of diagrams) {
  const diagram = await show(page, source, values.engine);
  const { drawnBy, error } = await diagram.evaluate(({ drawnBy, error }) => ({ drawnBy, error }));
  counts[drawnBy ?? 'failed']++;
  if (!drawnBy) console.log(`${name}: not drawn: ${error?.message}`);
  for (const [check, { run }] of drawnBy ? checks : []) {
    const faults = await run({ page, source, engine: values.engine }).catch((failure) => [
      failure.message.split('\n')[0],
    ]);
    if (faults.length)
      console.log(`${name}: ${check}, ${drawnBy}: ${[...new Set(faults)].slice(0, 8).join('; ')}`);
    else counts[check]++;
  }
  if (!drawnBy) continue;
  const whole = await inColumn(source, { width: 20_000, reflow: false });
  for (const [index, column] of COLUMNS.entries()) {
    const { size, text } = await inColumn(source, column);
    const words = brokenWords(text, whole.text, source);
    if (words.length)
      console.log(`${name}: at ${column.width} px, lost or broken: ${words.slice(0, 8).join(' ')}`);
    broken += words.length;
    if (size >= 10) readable[index]++;
  }
}
await browser.close();
site.close();

const drawn = counts.pele + counts.mermaid;
console.log(
  `${drawn} of ${diagrams.length} diagrams drawn: ${counts.pele} by Pele, ${counts.mermaid} by Mermaid, ${counts.failed} failed.`,
);
for (const [name, { passing }] of checks) console.log(`${counts[name]} of ${drawn} ${passing}.`);
for (const [index, { width, reflow }] of COLUMNS.entries()) {
  const share = ((readable[index] / drawn) * 100).toFixed(1);
  console.log(
    `${readable[index]} of ${drawn} (${share}%) have a median label of 10 px or more at ${width} px${reflow ? ' with reflow' : ''}.`,
  );
}
console.log(`${broken} words are lost or broken in those columns.`);
process.exitCode =
  counts.failed || broken || checks.some(([name, { share = 1 }]) => counts[name] < drawn * share) ? 1 : 0;
