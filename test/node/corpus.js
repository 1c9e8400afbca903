/** Holds `render()` against the element's export, for a file of diagrams. See docs/export.md. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { render } from '../../dist/esm/node/index.js';
import { contentOf, differences } from '../corpus/content.js';
import { readDiagrams } from '../corpus/read.js';
import { exported, exportedSvg } from '../export/files.js';
import { compare } from '../export/likeness.js';
import { launchOptions } from '../support/browser.js';
import { MODULE, pageWith, startSite } from '../support/site.js';
import { linesOf } from './support.js';

const FONT = '"Liberation Sans", Arial, sans-serif';
const PACKS = { fa: 'fa6-solid', logos: 'logos' };
const SHARE = 0.99;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    scheme: { type: 'string', default: 'light' },
    only: { type: 'string', default: '' },
    every: { type: 'string', default: '1' },
    keep: { type: 'string' },
  },
});
if (positionals.length > 1) {
  console.error(
    'Usage: npm run corpus:pictures -- [FILE.jsonl] [--scheme light|dark|both] [--only REGEXP] [--every N] [--keep DIR]',
  );
  process.exit(2);
}
const diagrams = readDiagrams(positionals[0]).filter(
  ({ name }, i) => new RegExp(values.only).test(name) && i % values.every === 0,
);
const icons = Object.fromEntries(
  Object.entries(PACKS).map(([prefix, name]) => [
    prefix,
    createRequire(import.meta.url)(`@iconify-json/${name}/icons.json`),
  ]),
);

const site = await startSite();
// The full browser: the headless shell rounds the width of each letter, and so lays out otherwise.
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
// Diagrams name images on other hosts; none is fetched.
await page.route(
  (url) => url.origin !== site.origin,
  (route) => route.abort(),
);
const head = `<style>body { font-family: ${FONT}; color: #1f2328 }</style>`;
await page.goto(
  site.put('/corpus.html', pageWith('<mermaid-diagram controls="none"></mermaid-diagram>', { head })),
);
await page.evaluate(
  async ([url, packs]) => {
    const pack = (name) => async () => (await fetch(`/node_modules/@iconify-json/${name}/icons.json`)).json();
    const icons = Object.entries(packs).map(([prefix, name]) => [prefix, pack(name)]);
    (await import(url)).configure({ icons: Object.fromEntries(icons) });
  },
  [MODULE, PACKS],
);
const element = page.locator('mermaid-diagram');

const textOf = (svg) => ({ text: linesOf(svg).join(' '), covered: [], links: [], images: [], icons: 0 });

/** The labels of an SVG file that another label or a shape covers, as the browser lays it out. */
async function coveredIn(file) {
  const shown = await page.evaluateHandle((file) => {
    const { documentElement } = new DOMParser().parseFromString(file, 'image/svg+xml');
    return { svg: document.body.appendChild(documentElement) };
  }, file);
  const { covered } = await shown.evaluate(contentOf);
  await shown.evaluate(({ svg }) => svg.remove());
  return covered;
}

/** What is wrong with one diagram. `picture` is null where Pele does not draw both. */
async function judge(source, scheme, id) {
  const options = { scheme, icons, font: FONT, now: Date.now() };
  const [svg, png] = await Promise.all(
    ['svg', 'png'].map((format) => render(source, { ...options, format })),
  );
  // As on a page in the diagram's language, which decides the shapes of some Chinese characters.
  const lang = /^<svg [^>]*xml:lang="(\w+)"/m.exec(svg.data)?.[1] ?? 'en';
  const drawnBy = await element.evaluate(
    async (element, given) => {
      Object.assign(element, given);
      await element.draw();
      return element.drawnBy;
    },
    { source, lang },
  );
  const reference = textOf(await exportedSvg(element, { scheme }));
  const words = differences(textOf(svg.data), reference, source).slice(0, 8).join(', ');
  const covered = await coveredIn(svg.data);
  if (drawnBy !== 'pele' || png.engine !== 'pele') return { words, covered, picture: null };

  const theirs = await exported(element, { scheme });
  const { reason } = compare(theirs, Buffer.from(png.data));
  if (reason && values.keep) {
    mkdirSync(values.keep, { recursive: true });
    writeFileSync(join(values.keep, `${id}-element.png`), theirs);
    writeFileSync(join(values.keep, `${id}-node.png`), png.data);
  }
  return { words, covered, picture: reason };
}

const counts = { drawn: 0, worded: 0, clear: 0, compared: 0, alike: 0 };
for (const [index, { id, name, source }] of diagrams.entries()) {
  const scheme = values.scheme === 'both' ? ['light', 'dark'][index % 2] : values.scheme;
  try {
    const { words, covered, picture } = await judge(source, scheme, id);
    if (words) console.log(`${name}: ${words}`);
    if (covered.length) console.log(`${name}: covers "${covered.slice(0, 8).join('", "')}"`);
    if (picture) console.log(`${name}: ${scheme}: ${picture}`);
    counts.drawn++;
    counts.worded += !words;
    counts.clear += !covered.length;
    counts.compared += picture !== null;
    counts.alike += picture === undefined;
  } catch (error) {
    console.log(`${name}: failed: ${error.message.split('\n')[0]}`);
  }
}
await browser.close();
site.close();

const { drawn, worded, clear, compared, alike } = counts;
console.log(`${drawn} of ${diagrams.length} diagrams give an SVG and a PNG.`);
console.log(`${worded} of ${drawn} have the same labels as the element's export, with their punctuation.`);
console.log(`${clear} of ${drawn} have no label that is covered.`);
console.log(`${alike} of the ${compared} that Pele draws in both places look alike.`);
process.exitCode = +(
  drawn < diagrams.length ||
  Math.min(worded, clear) < drawn * SHARE ||
  alike < compared * SHARE
);
