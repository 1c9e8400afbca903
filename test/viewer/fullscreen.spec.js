import { ENGINES, expect, settled, tag, test } from '../support/test.js';
import { pageWith } from '../support/site.js';
import {
  button,
  centreOf,
  expectAt,
  labelOf,
  record,
  rested,
  inBox,
  scrollOf,
  SHOP,
  stageOf,
  zoomOf,
} from './support.js';

const frameOf = (diagram) => diagram.locator('[part=frame]');

for (const engine of ENGINES) {
  test(`${engine}: fullscreen escapes its ancestors, zooms by wheel, and gives all back`, async ({
    drawn,
    page,
  }) => {
    const trap = `<div style="transform:scale(.5);overflow:hidden;contain:paint">${inBox(engine)}</div>`;
    const diagram = await drawn(trap);
    const events = await record(page, 'mermaid-fullscreen');
    await page.evaluate(() => scrollTo(0, 400));
    const [box, svg] = [await diagram.boundingBox(), await diagram.evaluateHandle((element) => element.svg)];

    await button(diagram, 'Fullscreen').click();
    await expect(diagram.getByRole('dialog')).toBeVisible();
    expect(await frameOf(diagram).boundingBox()).toEqual({ x: 0, y: 0, width: 1280, height: 800 });
    expect(await diagram.boundingBox()).toEqual(box);
    expect(await diagram.evaluate((element, svg) => element.svg === svg && svg.isConnected, svg)).toBe(true);

    const minimap = diagram.locator('.minimap');
    await expect(minimap).toBeHidden();
    await page.mouse.move(640, 100);
    await page.mouse.wheel(0, -120);
    await expect.poll(() => zoomOf(diagram)).toBeGreaterThan(1.2);
    await expect(minimap).toBeVisible();

    await diagram.evaluate((element, source) => {
      Object.assign(element, { theme: 'dark', source: `${source}\n  done --> extra[Extra]` });
      return element.draw();
    }, SHOP);
    await expect(diagram.getByRole('dialog').locator('.layer')).toContainText('Extra');

    await page.keyboard.press('PageDown');
    await page.keyboard.press('Escape');
    await expect(diagram).toHaveJSProperty('fullscreen', false);
    await expect(button(diagram, 'Fullscreen')).toBeFocused();
    expect([await scrollOf(page), await zoomOf(diagram)]).toEqual([400, 1]);
    expect(await events()).toEqual([{ fullscreen: true }, { fullscreen: false }]);
  });
}

test('the minimap pictures the drawing, and a click on it goes there', async ({ drawn, page }) => {
  const diagram = await drawn(inBox('pele'));
  await diagram.evaluate((element) => element.openFullscreen());
  const [whole, cart] = [
    await diagram.locator('.layer > svg').boundingBox(),
    await centreOf(labelOf(diagram, 'Cart')),
  ];
  await diagram.evaluate((element) => element.zoomTo(4));
  const canvas = diagram.locator('.minimap canvas').first();
  const share = (cart.x - whole.x) / whole.width;
  const alphas = await canvas.evaluate(
    (it, share) =>
      [0.5, 0].map((y) => it.getContext('2d').getImageData(it.width * share, it.height * y, 1, 1).data[3]),
    share,
  );
  expect(alphas).toEqual([255, 0]);

  const map = await canvas.boundingBox();
  await page.mouse.click(map.x + map.width * share, map.y + map.height / 2);
  await expectAt(labelOf(diagram, 'Cart'), await centreOf(stageOf(diagram)), 40);
  await rested(diagram);
});

test('it works with no Fullscreen API, and always offers a way out', async ({ drawn, page }) => {
  await page.addInitScript(() => delete Element.prototype.requestFullscreen);
  const diagram = await drawn(tag(SHOP, 'controls="none"'));
  await diagram.evaluate((element) => element.openFullscreen());
  expect(await frameOf(diagram).boundingBox()).toMatchObject({ width: 1280, height: 800 });
  await button(diagram, 'Exit fullscreen').click();
  await expect(diagram).toHaveJSProperty('fullscreen', false);

  await diagram.evaluate((element) => element.openFullscreen());
  await diagram.evaluate((element) => (element.source = 'flowchart LR\n  a --> ['));
  await expect(diagram.getByRole('alert')).toBeVisible();
  await expect(diagram.getByRole('dialog')).toHaveCount(0);
});

for (const allowed of [true, false]) {
  test(`an iframe ${allowed ? 'with' : 'without'} permission fills what it may`, async ({
    open,
    page,
    site,
  }) => {
    const inner = site.put('/inner.html', pageWith(tag(SHOP)));
    await open(
      `<iframe src="${inner}" width="600" height="400" allow="fullscreen ${allowed ? '*' : "'none'"}"></iframe>`,
    );
    const diagram = page.frameLocator('iframe').locator('mermaid-diagram');
    const width = async () => (await frameOf(diagram).boundingBox()).width;
    await settled(diagram);
    await button(diagram, 'Fullscreen').click();
    await expect.poll(width).toBe(allowed ? 1280 : 600);
    await button(diagram, 'Exit fullscreen').click();
    await expect.poll(width).toBe(584);
    expect(await page.evaluate(() => document.fullscreenElement)).toBeNull();
  });
}

test('a hidden diagram never holds the page behind a dialog', async ({ drawn }) => {
  const diagram = await drawn(tag(SHOP));
  await diagram.evaluate((element) => element.openFullscreen());
  await rested(diagram);
  await diagram.evaluate((element) => (element.hidden = true));
  await expect(diagram).toHaveJSProperty('fullscreen', false);
  await diagram.evaluate((element) => element.openFullscreen());
  await expect(diagram.locator('dialog')).toHaveCount(0);
});
