/** What people stored with the release still opens. The WordPress post is in test/wordpress/. */
import { readFileSync } from 'node:fs';
import { exported } from '../export/files.js';
import { MODULE, ROOT } from '../support/site.js';
import { expect, settled, tag, test, wordsOf } from '../support/test.js';
import { NAMES, SOURCE, stored, storedBytes } from './stored.js';

const WORDS = ['&', 'Cart', 'Größe', 'Pay', 'ok'];
const sortedWords = async (diagram) => (await wordsOf(diagram)).sort();

test('the element and its scripts have every released member', async ({ page, open }) => {
  const plain = ['mermaid-diagram', 'reveal'].map(
    (name) => `<script src="/dist/cdn/${name}.classic.js"></script>`,
  );
  await open(tag(), { head: plain.join(''), script: false });
  const lacking = await page.evaluate(async ({ manifest, entries }) => {
    const element = document.querySelector('mermaid-diagram');
    const from = (object, names) => names.filter((name) => !(name in object));
    return [
      ...from(element, manifest.members),
      ...manifest.attributes.filter((name) => !element.constructor.observedAttributes.includes(name)),
      ...from(window, ['RevealMermaidDiagram']),
      ...from(window.MermaidDiagram, entries['.']),
      ...from(await import('/dist/cdn/mermaid-diagram.js'), entries['.']),
      ...from(await import('/dist/cdn/auto.js'), entries['./auto']),
      ...from(await import('/dist/cdn/reveal.js'), entries['./reveal']),
    ];
  }, NAMES);
  expect(lacking).toEqual([]);
});

test('an embed link opens', async ({ page, site }) => {
  await page.goto(site.origin + stored('embed-link.txt'));
  const diagram = page.locator('mermaid-diagram');
  await settled(diagram);
  expect(await sortedWords(diagram)).toEqual(WORDS);
  await expect
    .poll(() => diagram.evaluate(({ caption, scheme, step, controls }) => [caption, scheme, step, controls]))
    .toEqual(['Stored', 'dark', 2, 'zoom svg']);
});

test('prerendered tags show, and upgrade where they stand', async ({ page, open }) => {
  const head = '<link rel="stylesheet" href="/styles/prerendered.css">';
  await open(stored('prerendered.html'), { head, script: false });
  const diagrams = page.locator('mermaid-diagram');
  const measure = () =>
    diagrams.evaluateAll((all) =>
      all.map((element) => ({
        box: Object.values(element.getBoundingClientRect().toJSON()).map(Math.round),
        drawings: [element.querySelector('svg'), element.svg].filter((svg) =>
          svg?.checkVisibility({ visibilityProperty: true }),
        ).length,
      })),
    );
  const before = await measure();
  expect(before.map(({ drawings }) => drawings)).toEqual([1, 1, 1]);
  await page.evaluate(async (url) => (await import(url)).drawAll(), MODULE);
  expect(await measure()).toEqual(before);
  for (const diagram of await diagrams.all()) expect(await sortedWords(diagram)).toEqual(WORDS);
});

test('the readers in docs/export.md get the source out of old and new exports', async ({ page, drawn }) => {
  const manual = readFileSync(`${ROOT}/docs/export.md`, 'utf8');
  const readerUnder = (heading) => /```js\n(.*?)```/s.exec(manual.split(`### ${heading}\n`)[1])[1];
  const sourceOfPng = new Function(`return ${readerUnder('In a PNG')}`)();
  const sourceOfSvg = (file) =>
    page.evaluate(
      `((svgText) => { ${readerUnder('In an SVG')}; return source })(${JSON.stringify(String(file))})`,
    );

  const diagram = await drawn(tag(SOURCE));
  for (const file of [storedBytes('export.svg'), await exported(diagram, { format: 'svg' })])
    expect(await sourceOfSvg(file)).toBe(SOURCE);
  for (const file of [storedBytes('export.png'), await exported(diagram, { format: 'png' })])
    expect(sourceOfPng(Uint8Array.from(file).buffer)).toBe(SOURCE);
});
