import { drawsAsClean, isRefused, outcomeOf, scriptsOf } from '../source/support.js';
import { expect, FLOW, settled, tag, test } from '../support/test.js';
import { REFUSED, REPAIRED } from './cases.js';
import { mermaidsErrors } from './mermaid.js';
import { fixed } from './support.js';

const keywordOf = ({ source }) => source.match(/\S+/)[0];
const firstOfEachType = (cases) =>
  cases.filter((row, i) => cases.findIndex((other) => keywordOf(other) === keywordOf(row)) === i);
const isUsual = (row) => /^(?:flowchart|sequence|class|state|er|pie|mindmap)/.test(keywordOf(row));

drawsAsClean(
  'mistakes of syntax',
  firstOfEachType(REPAIRED)
    .filter(isUsual)
    .map(({ source, standard }) => [{ source }, standard]),
);

isRefused(
  'mistakes with no single reading',
  'syntax',
  [...firstOfEachType(REFUSED), ...REFUSED.filter(({ message }) => /opens/.test(message.source))]
    .filter(isUsual)
    .map(({ source, message, line }) => [{ source }, message, line]),
);

test('Mermaid 12 parses every fix', async ({ page }) => {
  const texts = await Promise.all(REPAIRED.map(async ({ source }) => (await fixed(source)).text));
  const errors = await mermaidsErrors(page, texts);
  expect(texts.filter((_, i) => errors[i])).toEqual([]);
});

test('repairs load only for a diagram that needs one, and warn with the line', async ({
  drawn,
  page,
  warnings,
}) => {
  const hasRepairs = async () => (await scriptsOf(page)).some((name) => name.startsWith('draw-repaired'));
  const diagram = await drawn(tag(FLOW, 'streaming'));
  await diagram.evaluate(async (element, source) => {
    for (let end = source.indexOf('['); end <= source.length; end++) {
      element.source = source.slice(0, end);
      await element.draw();
    }
  }, FLOW);
  expect(await hasRepairs()).toBe(false);
  await outcomeOf(page, { source: 'flowchart LR\n  a --> b\n  b --> c[Cache (Redis)]' });
  expect(await hasRepairs()).toBe(true);
  expect(warnings).toEqual([expect.stringMatching(/Line 3: .*`b --> c\["Cache \(Redis\)"\]`/)]);
});

test('a diagram that needs repairs only grows while it streams', async ({ open, warnings }) => {
  const source = 'flowchart LR\n  a[Cache (Redis)] -> b\n  b -->|pay(card)| c[Ship (EU)]';
  const diagram = await open(tag('', 'streaming'));
  const shown = await diagram.evaluate(async (element, source) => {
    const shown = new Set();
    for (let end = source.indexOf(']') + 1; end <= source.length; end++) {
      element.source = source.slice(0, end);
      await element.draw();
      const labels = [...(element.svg?.querySelectorAll('text') ?? [])].map((text) => text.textContent);
      shown.add(element.error ? 'error' : labels.sort().join());
    }
    return [...shown];
  }, source);
  expect(shown).toEqual([
    'Cache (Redis)',
    'Cache (Redis),b',
    'Cache (Redis),b,c,pay(card)',
    'Cache (Redis),Ship (EU),b,pay(card)',
  ]);
  expect(warnings).toEqual([]);

  await diagram.evaluate((element) => ((element.streaming = false), element.draw()));
  await settled(diagram);
  await expect(diagram.locator('.stage svg')).toContainText('Ship (EU)');
  await expect
    .poll(() => warnings)
    .toEqual([expect.stringMatching(/Line 2/), expect.stringMatching(/Line 3/)]);
});
