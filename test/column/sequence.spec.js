/** What a reader can do with a sequence diagram works in its narrow layout as in Pele's. */
import { readdirSync, readFileSync } from 'node:fs';
import { prerender } from 'mermaid-diagram/prerender';
import { readSample } from '../corpus/read.js';
import { labelSizeOf } from '../corpus/readable.js';
import { wordsByStep } from '../integrations/steps.js';
import { isReadable, measureContrast } from '../support/contrast.js';
import { MODULE, ROOT } from '../support/site.js';
import { expect, tag, test } from '../support/test.js';
import { labelOf, opacityOf, record } from '../viewer/support.js';
import { generated, SAMPLES } from './sequence-inputs.js';

const column = (width, body) => `<main style="width:${width}px">${body}</main>`;
/** The same diagram twice: on a phone, and with all the width that it wants. */
const inBoth = (source, attributes) =>
  [358, 3000].map((width) => column(width, tag(source, attributes))).join('');

async function expectSound(page, inputs) {
  for (const { name, source } of inputs) {
    const { columns } = await page.evaluate(
      async (source) =>
        (await import('/test/corpus/geometry/columns.js')).inColumns(source, [{ width: 358 }], 'pele'),
      source,
    );
    expect(columns[0].faults, name).toEqual([]);
    expect(columns[0].size, name).toBeGreaterThan(8.5);
  }
}

test('no label is lost, covered or outside, and every message joins its lifelines', async ({
  sharedPage,
}) => {
  await expectSound(sharedPage, SAMPLES);
});

test('the same for diagrams made at random @sweep', async ({ sharedPage }) => {
  test.slow();
  await expectSound(sharedPage, generated(60));
});

test('the outline, find and steps are those of the wide drawing', async ({ drawn, page }) => {
  const source = `${readSample('sequence-frames')}
    participant PaymentReconciliationService
    Note over Till: The drawer opens only once the receipt has been printed
    Note over Bank: 在庫が足りないときは注文を取り消してお客様に連絡します
    Bank->>+PaymentReconciliationService: reconcileDailyTakingsWithStatement(accountNumber)
    Till->>Reader: 在庫を確認してから注文を確定して配送の手配をします`;
  await drawn(inBoth(source) + inBoth(readSample('sequence-frames'), 'steps'));
  const [narrow, wide, narrowSteps, wideSteps] = await page.locator('mermaid-diagram').all();
  expect(await narrow.evaluate(labelSizeOf)).toBeGreaterThanOrEqual(11);

  const outlineOf = async (diagram) => {
    await diagram.scrollIntoViewIfNeeded();
    await expect(diagram.getByRole('listitem').first()).toBeAttached();
    return diagram.getByRole('listitem').allTextContents();
  };
  expect(await outlineOf(narrow)).toEqual(await outlineOf(wide));

  const queries = ['receipt has been printed', 'PaymentReconciliation', 'Statement(account', '確定して配送'];
  const countsIn = (diagram) =>
    diagram.evaluate(async (element, queries) => {
      const counts = [];
      for (const query of queries) counts.push(await element.find(query));
      return counts;
    }, queries);
  expect(await countsIn(wide)).not.toContain(0);
  expect(await countsIn(narrow)).toEqual(await countsIn(wide));
  expect(await wordsByStep(narrowSteps)).toEqual(await wordsByStep(wideSteps));
});

test('pointing traces a participant, a click names it, and scrolling pins the names', async ({
  drawn,
  page,
}) => {
  const diagram = await drawn(
    `${column(358, tag(readSample('sequence-frames')))}<div style="height:200vh"></div>`,
  );
  const clicks = await record(page, 'mermaid-node-click');
  const head = diagram.locator('.pele-actor[data-id=Printer]').last();
  await head.hover();
  await expect.poll(() => opacityOf(labelOf(diagram, 'Paid'))).toBeLessThan(0.9);
  expect(await opacityOf(labelOf(diagram, "Print the customer's copy"))).toBe(1);
  await head.click();
  await expect.poll(clicks).toEqual([{ id: 'Printer', label: 'Receipt printer' }]);

  await page.mouse.wheel(0, 200);
  await expect(diagram.locator('div.names span')).toHaveText([
    'Till',
    'Card reader',
    'Acquiring bank',
    'Receipt printer',
  ]);
});

test('a highlight keeps two participants and the messages between them, and dims the rest', async ({
  drawn,
}) => {
  const diagram = await drawn(column(358, tag(readSample('sequence-frames'), 'highlight="Till Reader"')));
  await expect.poll(() => opacityOf(labelOf(diagram, 'Authorise the payment'))).toBeLessThan(0.9);
  expect(await opacityOf(labelOf(diagram, 'Paid'))).toBe(1);
  expect(await diagram.evaluate(labelSizeOf)).toBeGreaterThanOrEqual(11);
});

test('its code is asked for before the engine has arrived, and only where it is needed', async ({
  drawn,
  open,
  page,
}) => {
  const chunks = `${ROOT}dist/cdn/chunks/`;
  const file = readdirSync(chunks).find(
    (name) => /^sequence-.*js$/.test(name) && readFileSync(chunks + name, 'utf8').includes('clearances'),
  );
  let isRequested = false;
  page.on('request', (request) => (isRequested ||= request.url().endsWith(file)));
  const source = readSample('sequence-bike-hire');
  await drawn(column(1200, tag(source)) + column(358, tag('sequenceDiagram\n  a->>b: Hello')));
  expect(isRequested).toBe(false);

  await page.route('**/engines-*.js', () => {});
  await open(column(358, tag(source)));
  await expect.poll(() => isRequested).toBe(true);
});

test('under a strict policy, labels stay legible on boxes and shades as the page turns dark', async ({
  drawn,
  page,
  site,
}) => {
  const css = site.put('/page.css', 'main { width: 358px } .dark { background: #0d1117; color: #e6edf3 }');
  const sources = ['sequence-boxes', 'sequence-notes'].map(readSample);
  await page.addInitScript(() => addEventListener('securitypolicyviolation', () => (window.violated = true)));
  await drawn(`<main>${sources.map((source) => tag(source)).join('')}</main>`, {
    head: `<link rel="stylesheet" href="${css}">`,
    headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" },
  });
  expect(await page.evaluate(() => window.violated)).toBeUndefined();
  await page.evaluate(() => document.body.classList.add('dark'));
  for (const diagram of await page.locator('mermaid-diagram').all()) {
    expect(await diagram.evaluate(labelSizeOf)).toBeGreaterThanOrEqual(11);
    const faint = async () =>
      (await measureContrast(diagram)).filter((mark) => mark.kind === 'text' && !isReadable(mark));
    await expect.poll(faint).toEqual([]);
  }
});

test('icons and maths wrap with the words around them', async ({ open, page }) => {
  await open('');
  await page.evaluate(async (url) => {
    const fa = async () => (await fetch('/node_modules/@iconify-json/fa6-solid/icons.json')).json();
    (await import(url)).configure({ icons: { fa } });
  }, MODULE);
  const source = `${readSample('sequence-bike-hire')}
    App->>API: fa:fa-lock Charge $$\\frac{m}{30}$$ pounds for the minutes after the first half hour fa:fa-clock today`;
  await expectSound(page, [{ name: 'maths', source }]);
  const shown = await page.evaluate(async (source) => {
    const element = Object.assign(document.createElement('mermaid-diagram'), { source, engine: 'pele' });
    document.body.replaceChildren(element);
    element.style.width = '358px';
    await element.draw();
    const parts = [
      ...element.svg.querySelectorAll('.pele-edge-label:last-child :is(tspan, .pele-icon, .pele-math)'),
    ];
    const centreOf = (part) => ((box) => [box.y + box.height / 2, box.x])(part.getBoundingClientRect());
    return parts
      .map((part) => [...centreOf(part), part.getAttribute('class') ?? part.textContent])
      .sort((a, b) => (Math.abs(a[0] - b[0]) > 6 ? a[0] - b[0] : a[1] - b[1]))
      .map((part) => part[2].trim())
      .filter(Boolean);
  }, source);
  expect(shown.join(' ')).toBe(
    'pele-icon Charge pele-math pounds for the minutes after the first half hour pele-icon today',
  );
});

test('a build draws the narrow layout, at about the size that the element then gives it', async ({
  drawn,
}) => {
  const { html } = prerender(readSample('sequence-bike-hire'), { width: 358 });
  const [width, height] = /viewBox="0 0 (\d+) (\d+)"/.exec(html).slice(1).map(Number);
  const diagram = await drawn(column(358, html), { head: '<style>body { font-family: Arial }</style>' });
  const live = await diagram.evaluate(({ svg }) => [svg.viewBox.baseVal.width, svg.viewBox.baseVal.height]);
  expect(live[0]).toBe(width);
  expect(Math.abs(live[1] - height)).toBeLessThan(40);
});
