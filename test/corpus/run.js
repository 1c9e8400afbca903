/** Draws a file of diagrams through the built element. See docs/development.md. */
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { launchOptions } from '../support/browser.js';
import { MODULE, pageWith, ROOT, startSite } from '../support/site.js';
import { CHECKS } from './checks.js';
import { readDiagrams } from './read.js';

const WIDTHS = [720, 358];
/** Pixels on screen that the median label should have. */
const READABLE = 10;

const flags = Object.fromEntries(Object.keys(CHECKS).map((name) => [name, { type: 'boolean' }]));
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    ...flags,
    engine: { type: 'string', default: 'auto' },
    only: { type: 'string', default: '' },
    type: { type: 'string', default: '' },
    reflow: { type: 'boolean' },
    verbose: { type: 'boolean' },
  },
});
if (positionals.length > 1) {
  console.error(
    `Usage: npm run corpus -- [FILE.jsonl] [--engine NAME] [--only TEXT] [--type REGEXP] [--reflow] [--verbose] ${Object.keys(
      CHECKS,
    )
      .map((name) => `[--${name}]`)
      .join(' ')}`,
  );
  process.exit(2);
}
if (!existsSync(ROOT + MODULE)) {
  process.argv.length = 2;
  await import('../../scripts/build.js');
}

const opensWithType = new RegExp(`^\\s*(?:${values.type})`, 'm');
const diagrams = readDiagrams(positionals[0]).filter(
  ({ name, source }) => name.includes(values.only) && opensWithType.test(source),
);
const columns = WIDTHS.map((width) => ({ width, reflow: !!values.reflow }));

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
const totals = columns.map(() => ({ readable: 0, sound: 0 }));
let inheritors = 0;

const report = (subject, faults) =>
  faults.length && console.log(`${subject}: ${[...new Set(faults)].slice(0, 8).join('; ')}`);

for (const { name, source } of diagrams) {
  const { drawnBy, error, ...found } = await page.evaluate(
    async (given) => (await import('/test/corpus/geometry/columns.js')).inColumns(...given),
    [source, columns, values.engine],
  );
  counts[drawnBy ?? 'failed']++;
  if (!drawnBy) {
    console.log(`${name}: not drawn: ${error}`);
    continue;
  }
  if (found.inherited.length) inheritors++;
  if (values.verbose) report(`${name}: in the engine's own layout`, found.inherited);
  for (const [index, { size, faults }] of found.columns.entries()) {
    const subject = `${name}: at ${columns[index].width} px`;
    report(subject, faults);
    if (!faults.length) totals[index].sound++;
    if (size >= READABLE) totals[index].readable++;
    else if (values.verbose) console.log(`${subject}: labels of ${size.toFixed(1)} px, by ${drawnBy}`);
  }
  for (const [check, { run }] of checks) {
    const faults = await run({ page, source, engine: values.engine }).catch((failure) => [
      failure.message.split('\n')[0],
    ]);
    report(`${name}: ${check}, ${drawnBy}`, faults);
    if (!faults.length) counts[check]++;
  }
}
await browser.close();
site.close();

const drawn = counts.pele + counts.mermaid;
console.log(
  `${drawn} of ${diagrams.length} diagrams drawn: ${counts.pele} by Pele, ${counts.mermaid} by Mermaid, ${counts.failed} failed.`,
);
for (const [name, { passing }] of checks) console.log(`${counts[name]} of ${drawn} ${passing}.`);
for (const [index, { readable, sound }] of totals.entries()) {
  const [share, { width }] = [((readable / drawn) * 100).toFixed(1), columns[index]];
  console.log(
    `${readable} of ${drawn} (${share}%) have a median label of ${READABLE} px or more at ${width} px.`,
  );
  console.log(`${sound} of ${drawn} gain no fault in their words, labels or edges at ${width} px.`);
}
console.log(`${inheritors} have such a fault in the engine's own layout; --verbose lists them.`);
const fails =
  !drawn ||
  counts.failed ||
  totals.some(({ sound }) => sound < drawn) ||
  checks.some(([name, { share = 1 }]) => counts[name] < drawn * share);
process.exitCode = fails ? 1 : 0;
