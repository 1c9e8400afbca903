import { ENGINES, expect, FLOW, settled, tag, test } from '../support/test.js';
import { inkAndPaper, textOf, wordsByPage } from './pdf.js';

const DARK = '<style>body { background: #111; color: #eee }</style>';
const GAP = '<div style="height: 2500px"></div>';
const chain = (count) =>
  `flowchart TB\n${Array.from({ length: count - 1 }, (_, i) => `Step${i} --> Step${i + 1}`).join('\n')}`;

/** Prints until the idle work has been done. A page gets no other sign of that. */
async function printed(page, words, options) {
  let pdf;
  await expect
    .poll(async () => textOf((pdf = await page.pdf({ format: 'A4', ...options }))))
    .toEqual(expect.arrayContaining(words));
  return pdf;
}

/** Waits until printing would put a drawing of its own in this diagram's place. */
const prepared = (diagram) =>
  expect
    .poll(() =>
      diagram.evaluate(({ shadowRoot }) => {
        dispatchEvent(new Event('beforeprint'));
        const isReady = !!shadowRoot.querySelector('.paper > div');
        dispatchEvent(new Event('afterprint'));
        return isReady;
      }),
    )
    .toBe(true);

function expectDarkOnLight(pdf, word) {
  const { ink, paper } = inkAndPaper(pdf, word);
  expect(ink, `ink of ${word}`).toBeLessThan(90);
  expect(paper, `paper behind ${word}`).toBeGreaterThan(200);
}

test('a long dark page prints diagrams that nobody scrolled to, light, without Mermaid', async ({
  open,
  page,
  site,
}) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  site.put('/last.mmd', 'sequenceDiagram\n  Warehouse->>Courier: Parcel');
  const far = [
    tag('pie\n  "Apples": 2\n  "Pears": 1', 'caption="Harvest"'),
    tag('flowchart LR\n  Asked --> Elsewhere', 'engine="mermaid"'),
    tag('StateDiagram-v2\n  [*] --> Mended --> Twice'),
    '<mermaid-diagram src="/last.mmd"></mermaid-diagram>',
  ];
  await settled(await open([tag(), ...far].join(GAP), { head: DARK }));
  const words = ['Cart', 'Apples', 'Harvest', 'Elsewhere', 'Mended', 'Courier'];
  await prepared(page.locator('mermaid-diagram').last());
  const pdf = await printed(page, words, { printBackground: true });
  for (const word of words) expectDarkOnLight(pdf, word);
  expect(textOf(pdf).join(' ')).not.toMatch(/--|flowchart/);
  expect(requests.filter((url) => /chunks\/mermaid[.-]core/.test(url))).toEqual([]);
});

test('a page with no diagram in view prints the source that it has now', async ({ open, page }) => {
  const diagram = await open(GAP + tag());
  await printed(page, ['Cart']);
  await diagram.evaluate((element) => (element.textContent = 'classDiagram\n  Animal <|-- Otter'));
  expect(textOf(await printed(page, ['Otter']))).not.toContain('Cart');
});

for (const engine of ENGINES) {
  test(`${engine}: printing is whole and light whatever the view, and leaves the screen as it was`, async ({
    open,
    page,
  }) => {
    const diagram = await open(tag(chain(5), `engine="${engine}" steps`), { head: DARK });
    await settled(diagram);
    await diagram.evaluate((element) => element.zoomTo(4));
    await prepared(diagram);
    const state = () =>
      diagram.evaluate(({ shadowRoot, zoom, step, scheme }) => ({
        zoom,
        step,
        scheme,
        children: shadowRoot.children.length,
        sheets: shadowRoot.adoptedStyleSheets.length,
      }));
    const before = await state();
    const pdf = await page.pdf();
    expect(textOf(pdf).sort()).toEqual(['Step0', 'Step1', 'Step2', 'Step3', 'Step4']);
    for (const word of ['Step0', 'Step4']) expectDarkOnLight(pdf, word);
    expect(await state()).toEqual(before);
  });
}

test('after drawAll, a dark page prints at once with light drawings by Mermaid', async ({ drawn, page }) => {
  const diagram = await drawn(GAP + tag(FLOW, 'engine="mermaid"'), { head: DARK });
  expectDarkOnLight(await page.pdf(), 'Ship');
  await page.emulateMedia({ media: 'print' });
  await expect(diagram.locator('.paper foreignObject').getByText('Ship')).toBeVisible();
  await expect(diagram.locator('[part~=toolbar]')).toBeHidden();
});

test('a diagram moves to the next page, shrinks to one, or is split where it would be too small', async ({
  drawn,
  page,
}) => {
  const pagesWith = async (body, count) => {
    await drawn(body);
    const pages = wordsByPage(await page.pdf({ format: 'A4' }));
    const words = pages.flat();
    expect(new Set(words.map(({ text }) => text)).size).toBe(count);
    expect(words[0].bottom - words[0].top).toBeGreaterThan(4.5);
    return pages.flatMap((words, i) => (words.length ? i : []));
  };
  expect(await pagesWith(`<div style="height: 900px"></div>${tag(chain(6))}`, 6)).toEqual([1]);
  expect(await pagesWith(tag(chain(18)), 18)).toEqual([0]);
  expect((await pagesWith(tag(chain(60)), 60)).length).toBeGreaterThan(2);
});

test('a host with a height of its own keeps the diagram inside it', async ({ drawn, page }) => {
  await drawn(
    `${tag(chain(30), 'style="height: 400px"')}<p>After</p>${tag(FLOW, 'fit="fill" style="height: 300px"')}`,
  );
  const [words, ...more] = wordsByPage(await page.pdf({ format: 'A4' }));
  const box = (text) => words.find((word) => word.text === text);
  expect(more).toEqual([]);
  expect(box('Step29').bottom).toBeLessThan(box('After').top);
  expect(box('After').top).toBeLessThan(330);
  expect(box('Cart').bottom - box('Cart').top).toBeGreaterThan(20);
});

test('under Save-Data nothing is fetched ahead, and the source is printed', async ({ open, page, site }) => {
  let fetched = false;
  site.put('/far.mmd', (_, response) => ((fetched = true), response.end(FLOW)));
  await page.addInitScript(() => Object.defineProperty(navigator.connection, 'saveData', { value: true }));
  const far = `${tag('pie\n  "Apples": 2')}<mermaid-diagram src="/far.mmd"></mermaid-diagram>`;
  const diagram = await open(tag() + GAP + far, { head: DARK });
  await prepared(diagram);
  const ahead = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect(ahead.filter((url) => url.includes('/pie'))).toEqual([]);
  expect(fetched).toBe(false);
  expectDarkOnLight(await printed(page, ['Cart', 'pie']), 'Cart');
});

test('nothing is fetched for printing until the first diagram is drawn', async ({ open, page, site }) => {
  let answer;
  const requests = [];
  site.put('/first.mmd', (_, response) => (answer = () => response.end(FLOW)));
  site.put('/far.mmd', 'pie\n  "Apples": 2');
  page.on('request', (request) => requests.push(request.url()));
  await open(
    ['first', 'far'].map((name) => `<mermaid-diagram src="/${name}.mmd"></mermaid-diagram>`).join(GAP),
  );
  await expect.poll(() => answer).toBeDefined();
  await page.clock.install();
  await page.evaluate(() => document.body.lastElementChild.requestUpdate());
  await page.clock.runFor(3000);
  expect(requests.filter((url) => /print|far/.test(url))).toEqual([]);
  answer();
  await printed(page, ['Cart', 'Apples']);
});
