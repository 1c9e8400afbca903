/** What a reader can do with a graph works in its narrow layouts as in Pele's. */
import { readdirSync, readFileSync } from 'node:fs';
import { prerender } from 'mermaid-diagram/prerender';
import { labelSizeOf } from '../corpus/readable.js';
import { wordsByStep } from '../integrations/steps.js';
import { isReadable, measureContrast } from '../support/contrast.js';
import { ROOT } from '../support/site.js';
import { expect, FLOW, tag, test } from '../support/test.js';
import { opacityOf } from '../viewer/support.js';
import { faultsOf, GRAPHS, HARVEST } from './graph-inputs.js';

const column = (width, body) => `<main style="width:${width}px;font-family:Arial">${body}</main>`;
const partOf = (diagram, id) => diagram.locator(`div.layer .pele-node[data-id=${id}]`);
const isRearranged = async (diagram) => {
  const [first, last] = await Promise.all(['pick', 'sell'].map((id) => partOf(diagram, id).boundingBox()));
  return last.y > first.y + 50 && (await diagram.evaluate(labelSizeOf)) >= 10;
};

test('no word is lost or covered, and every edge joins its nodes and passes no other', async ({
  sharedPage,
}) => {
  for (const [name, source] of GRAPHS)
    expect(await faultsOf((...given) => sharedPage.evaluate(...given), source), name).toEqual([]);
});

for (const [layout, width] of Object.entries({ stacked: 358, continued: 720 })) {
  test(`${layout}: the outline, find, steps and exports are those of the wide drawing`, async ({
    drawn,
    page,
  }) => {
    const inBoth = (attributes) =>
      [width, 3000].map((each) => column(each, tag(HARVEST, attributes))).join('');
    await drawn(inBoth() + inBoth('steps'));
    const [narrow, wide, narrowSteps, wideSteps] = await page.locator('mermaid-diagram').all();
    expect([await isRearranged(narrow), await isRearranged(wide)]).toEqual([true, false]);

    const factsOf = async (diagram) => {
      await diagram.scrollIntoViewIfNeeded();
      await expect(diagram.getByRole('listitem').first()).toBeAttached();
      return {
        outline: await diagram.getByRole('listitem').allTextContents(),
        file: await diagram.evaluate(async (element) => (await element.toBlob({ format: 'svg' })).text()),
        found: await diagram.evaluate(async (element) => [
          await element.find('and sort the fruit'),
          await element.find('in the barn'),
          await element.find('by tractor'),
        ]),
      };
    };
    const facts = await factsOf(wide);
    expect(facts.found).toEqual([1, 1, 1]);
    expect(await factsOf(narrow)).toEqual(facts);
    expect(await wordsByStep(narrowSteps)).toEqual(await wordsByStep(wideSteps));
  });

  test(`${layout}: pointing traces a node, a link is followed, and a group folds`, async ({
    drawn,
    page,
  }) => {
    const diagram = await drawn(column(width, tag(HARVEST)));
    await partOf(diagram, 'press').hover();
    await expect.poll(() => opacityOf(partOf(diagram, 'pick'))).toBeLessThan(0.9);
    expect(await opacityOf(partOf(diagram, 'compost'))).toBe(1);

    await partOf(diagram, 'sell').click();
    await expect(page).toHaveURL(/#market$/);

    await diagram.evaluate((element) => Object.assign(element, { folded: 'barn' }).draw());
    await expect(partOf(diagram, 'press')).toHaveCount(0);
    await expect(partOf(diagram, 'barn')).toBeVisible();
    expect(await diagram.evaluate(labelSizeOf)).toBeGreaterThanOrEqual(10);
  });

  test(`${layout}: a build draws it, and under a strict policy it stays legible as the page turns dark`, async ({
    drawn,
    page,
    site,
  }) => {
    const { html } = prerender(HARVEST, { width });
    const built = /viewBox="0 0 (\d+) (\d+)"/.exec(html).slice(1).map(Number);
    const css = `main { width: ${width}px; font-family: Arial } .dark { background: #0d1117; color: #e6edf3 }`;
    const head = `<link rel="stylesheet" href="${site.put('/page.css', css)}">`;
    const prerendered = await drawn(`<main>${html}</main>`, { head });
    const live = await prerendered.evaluate(({ svg }) => svg.getAttribute('viewBox').split(' ').slice(2));
    for (const i of [0, 1]) expect(Math.abs(live[i] / built[i] - 1)).toBeLessThan(0.05);

    await page.addInitScript(() =>
      addEventListener('securitypolicyviolation', () => (window.violated = true)),
    );
    const diagram = await drawn(`<main>${tag(HARVEST)}</main>`, {
      head,
      headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" },
    });
    await page.evaluate(() => document.body.classList.add('dark'));
    await expect
      .poll(async () => (await measureContrast(diagram)).filter((mark) => !isReadable(mark)))
      .toEqual([]);
    expect(await isRearranged(diagram)).toBe(true);
    expect(await page.evaluate(() => window.violated)).toBeUndefined();
  });
}

test('a graph that fits is left as it is, and only one that does not fetches the layouts', async ({
  drawn,
  page,
}) => {
  const chunks = `${ROOT}dist/cdn/chunks/`;
  const isLayout = (name) =>
    /^(?:graph|column)-.*js$/.test(name) &&
    /mostAbreast|splitsIdentifier/.test(readFileSync(chunks + name, 'utf8'));
  const files = readdirSync(chunks).filter(isLayout);
  let isFetched = false;
  page.on('request', (request) => (isFetched ||= files.some((file) => request.url().endsWith(file))));
  const diagram = await drawn(column(1200, tag(FLOW)));
  const isKept = await diagram.evaluate(async (element) => {
    const { svg } = element;
    element.parentElement.style.width = '358px';
    await element.draw();
    return element.svg === svg;
  });
  expect([isKept, isFetched]).toEqual([true, false]);
  await diagram.evaluate((element, source) => Object.assign(element, { source }).draw(), HARVEST);
  expect(isFetched).toBe(true);
});
