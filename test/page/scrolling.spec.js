import { expect, tag, test } from '../support/test.js';

/** The estimate of its height knows nothing of labels that wrap. */
const TALL = `flowchart TB\n${'abcde'
  .split('')
  .map((id) => `${id}[${'many words in a label '.repeat(4)}]`)
  .join(' --> ')}`;
const BODY = `<a href="#end">Go</a><div style="height:900px"></div>${tag(TALL).repeat(6)}
  <h2 id="end" style="margin:0">End</h2><div style="height:2000px"></div>`;
const head = '<style>html { scroll-behavior: smooth }</style>';

/** Where the heading stands once nothing has moved or been drawn for half a second's worth of frames. */
const restingTop = (page) =>
  page.evaluate(async () => {
    const state = () =>
      `${scrollY} ${[...document.querySelectorAll('mermaid-diagram')].map(({ status }) => status)}`;
    for (let still = 0, last; still < 30 || !scrollY || last.includes('loading'); last = state()) {
      await new Promise(requestAnimationFrame);
      still = state() === last ? still + 1 : 0;
    }
    return Math.abs(Math.round(document.querySelector('#end').getBoundingClientRect().top));
  });

test('a smooth scroll past undrawn diagrams lands on its heading', async ({ page, open }) => {
  await open(BODY, { head });
  await page.getByRole('link').click();
  expect(await restingTop(page)).toBeLessThan(2);
});

test('a page that is opened at a heading, and scrolls there smoothly, lands on it', async ({
  page,
  open,
}) => {
  await open(BODY, { head, hash: '#end' });
  expect(await restingTop(page)).toBeLessThan(2);
});
