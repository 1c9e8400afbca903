import { createRequire } from 'node:module';
import { MODULE, pageWith } from '../support/site.js';
import { ENGINES, expect, FLOW, settled, tag, test } from '../support/test.js';
import { button, labelOf, record, SHOP, stageOf, zoomOf } from './support.js';

const WORDS = 'Many words stand beside the diagram. '.repeat(60);
const WRAPPED = 'Please reserve the full amount of this order until the parcel leaves';

const countFound = (page, text) =>
  page.evaluate((text) => {
    getSelection().removeAllRanges();
    let count = 0;
    while (count < 9 && window.find(text)) count++;
    return count;
  }, text);

test('the toolbar stays with its drawing in a flex row and in columns', async ({ drawn, page }) => {
  await drawn(`<div style="display:flex">${tag()}<p>${WORDS.slice(0, 800)}</p></div>
    <div style="columns:2">${tag('flowchart TB\na --> b --> c')}</div>${tag(FLOW, 'style="width:60px"')}`);
  for (const diagram of await page.locator('mermaid-diagram').all()) {
    await diagram.getByRole('button', { name: 'More' }).focus();
    const strays = () =>
      diagram.evaluate(({ shadowRoot }) => {
        const stage = shadowRoot.querySelector('div.stage').getBoundingClientRect();
        return [...shadowRoot.querySelectorAll('[part=toolbar] > *')]
          .map((it) => it.getBoundingClientRect())
          .filter(
            (it) =>
              it.left < stage.left - 1 || it.right > stage.right + 1 || Math.abs(stage.top - it.bottom) > 4,
          );
      });
    await expect.poll(strays).toEqual([]);
  }
  await page.keyboard.press('Enter');
  await expect(page.getByRole('menuitem', { name: 'Zoom in' })).toBeVisible();
});

test('inherited styles change nothing in it', async ({ drawn, page }) => {
  const inherited = `text-align:right;text-align-last:justify;word-break:break-all;hyphens:auto;text-emphasis:dot;
    -webkit-text-stroke:1px red;-webkit-text-fill-color:transparent;fill-opacity:.2;stroke:red;stroke-width:4px;
    stroke-dasharray:2;text-anchor:end;dominant-baseline:hanging;text-wrap:balance;writing-mode:vertical-rl`;
  const pair = ENGINES.map((engine) => tag(FLOW, `engine="${engine}" caption="Orders"`)).join('');
  await drawn(`${pair}<div style="${inherited}">${pair}</div>`);
  const looks = await page
    .locator('mermaid-diagram')
    .evaluateAll(
      (all, names) =>
        all.map(({ shadowRoot }) =>
          [...shadowRoot.querySelectorAll('div.layer :is(text, p, rect, path), figcaption')].map((it) =>
            names.map((name) => getComputedStyle(it).getPropertyValue(name)).join(),
          ),
        ),
      inherited.match(/[\w-]+(?=:)/g),
    );
  expect(looks[0].length).toBeGreaterThan(5);
  expect(looks.slice(2)).toEqual(looks.slice(0, 2));
});

test('find-in-page counts each label once, drawn or not, and a screen reader keeps the outline', async ({
  open,
  page,
}) => {
  const far = tag('flowchart LR\nzebra[Zebra crossing] --> road\nroad --> zebra');
  const diagram = await open(`${tag()}<div style="height:9000px"></div>${far}`);
  await diagram.locator('div.outline').waitFor({ state: 'attached' });
  expect(await countFound(page, 'Pay')).toBe(1);
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  expect(nodes.filter(({ ignored }) => !ignored).map(({ name }) => name?.value)).toContain(
    'Pay leads to Ship',
  );

  const last = page.locator('mermaid-diagram').last();
  await settled(last, 'idle');
  await expect.poll(() => countFound(page, 'zebra')).toBe(1);
  await last.scrollIntoViewIfNeeded();
  await settled(last);
  expect(await countFound(page, 'zebra')).toBe(1);
});

test('a wrapped label is copied and found with a space at each break', async ({ drawn, page }) => {
  const unbroken = '请在包裹离开仓库之前保留此订单的全部金额请在包裹离开仓库之前保留';
  const cases = [
    [`flowchart LR\na[${WRAPPED}]`, 'pele', WRAPPED],
    ['flowchart LR\na["One<br>Two"]', 'pele', 'One Two'],
    [`flowchart LR\na[${unbroken}]`, 'pele', unbroken],
    [`%%{init: {"htmlLabels": false}}%%\nflowchart LR\na[${WRAPPED}]`, 'mermaid', WRAPPED],
  ];
  await drawn(cases.map(([source, engine]) => tag(source, `engine="${engine}"`)).join(''));
  const copied = await page.locator('mermaid-diagram').evaluateAll((all) =>
    all.map(({ svg }) => {
      getSelection().selectAllChildren([...svg.querySelectorAll('text')].at(-1));
      return String(getSelection());
    }),
  );
  expect(copied).toEqual(cases.map(([, , text]) => text));
  expect(await countFound(page, WRAPPED)).toBe(2);
});

for (const engine of ENGINES) {
  test(`${engine}: a node's link is followed on a page with Turbo`, async ({ drawn, page, site }) => {
    site.put('/next.html', pageWith('<h1>Next</h1>'));
    const diagram = await drawn(tag(`${FLOW}\nclick pay href "/next.html"`, `engine="${engine}"`));
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('@hotwired/turbo') });
    const visits = await record(page, 'turbo:visit', 'type');
    await labelOf(diagram, 'Pay').click();
    await expect(page.getByRole('heading')).toHaveText('Next');
    // Mermaid writes `xlink:href`, which Turbo leaves to the browser.
    if (engine === 'pele') expect(await visits()).toEqual(['turbo:visit']);
  });
}

test('it draws and works without custom states, popovers or checkVisibility', async ({ drawn, page }) => {
  await page.addInitScript(() => {
    CustomStateSet.prototype.add = () => {
      throw new DOMException('The name must start with two dashes.', 'SyntaxError');
    };
    for (const name of ['popover', 'showPopover']) delete HTMLElement.prototype[name];
    delete Element.prototype.checkVisibility;
    delete window.requestIdleCallback;
  });
  const diagram = await drawn(tag(SHOP));
  // A locator's assertion that does not hold at once calls `checkVisibility` itself, so these are polled.
  const read = (name) => diagram.evaluate((element, name) => element[name], name);
  await expect.poll(() => read('status')).toBe('ready');
  await stageOf(diagram).press('f');
  await expect.poll(() => read('fullscreen')).toBe(true);
  await page.keyboard.press('/');
  await expect
    .poll(() => diagram.evaluate(({ shadowRoot }) => shadowRoot.activeElement?.localName))
    .toBe('input');
});

test('moved into an iframe, its menu, drags and fullscreen work there', async ({ drawn, page }) => {
  const outer = await drawn(
    `${tag(SHOP)}<iframe width="700" height="400" allow="fullscreen 'none'"></iframe>`,
  );
  await outer.evaluate(async (element) => {
    await element.resetView();
    document.querySelector('iframe').contentDocument.body.append(element);
  });
  const diagram = page.frameLocator('iframe').locator('mermaid-diagram');
  await button(diagram, 'More').click();
  await expect(diagram.getByRole('menu')).toBeInViewport({ ratio: 1 });
  const { x, y } = await stageOf(diagram).boundingBox();
  const before = await labelOf(diagram, 'Pay').boundingBox();
  await page.mouse.move(x + 5, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + 45, y + 5, { steps: 2 });
  await page.mouse.up();
  await expect(diagram.getByRole('menu')).toHaveCount(0);
  await expect
    .poll(async () => (await labelOf(diagram, 'Pay').boundingBox()).x - before.x)
    .toBeCloseTo(40, 0);
  await button(diagram, 'Fullscreen').click();
  expect(await diagram.getByRole('dialog').boundingBox()).toMatchObject({ width: 700, height: 400 });
});

test('the picture does not wait for the controls, and input before them is kept', async ({ open, page }) => {
  const held = new Promise((resolve) => page.route(/\/chunks\/controls-/, resolve));
  const diagram = await open(`${tag()}<p>After</p>`, { script: false });
  await page.evaluate((url) => void import(url), MODULE);
  const route = await held;
  await expect(labelOf(diagram, 'Pay')).toBeVisible();
  await settled(diagram);
  const boxes = () => Promise.all([diagram, labelOf(diagram, 'Pay')].map((it) => it.boundingBox()));
  const before = await boxes();
  const clicks = await record(page, 'mermaid-node-click');
  await labelOf(diagram, 'Pay').click();
  await route.continue();
  await expect.poll(clicks).toEqual([{ id: 'pay', label: 'Pay' }]);
  await expect(button(diagram, 'More')).toBeVisible();
  expect([await boxes(), await zoomOf(diagram)]).toEqual([before, 1]);
});
