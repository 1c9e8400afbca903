import { ENGINES, expect, test } from '../support/test.js';
import {
  blankOf,
  centreOf,
  expectAt,
  labelOf,
  pinch,
  record,
  rested,
  inBox,
  scrollOf,
  SHOP,
  touch,
  wake,
  zoomOf,
} from './support.js';

test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 700 } });

for (const engine of ENGINES) {
  test(`${engine}: a pinch zooms under the fingers, and then one finger pans`, async ({ drawn, page }) => {
    const diagram = await drawn(inBox(engine));
    const pay = labelOf(diagram, 'Pay');
    const at = await centreOf(pay);
    await pinch(page, at, 60, 180);
    await expect.poll(() => zoomOf(diagram)).toBeCloseTo(3, 1);
    await rested(diagram);
    await expectAt(pay, at, 3);
    expect(await page.evaluate(() => visualViewport.scale)).toBe(1);

    const swipes = await record(page, 'touchmove', 'type');
    await touch(page, [{ x: 200, y: 480 }], [{ x: 240, y: 400 }]);
    await expectAt(pay, { x: at.x + 40, y: at.y - 80 }, 3);
    expect(await scrollOf(page)).toBe(0);
    expect(await swipes()).toEqual([]);

    await pinch(page, at, 200, 50);
    await expectAt(pay, at);
    expect(await zoomOf(diagram)).toBe(1);
  });
}

for (const engine of ENGINES) {
  test(`${engine}: a tap follows a link`, async ({ drawn, page }) => {
    const diagram = await drawn(inBox(engine, `${SHOP}\n  click ship href "#shipping"`));
    await diagram.evaluate((element) => element.zoomTo(1.5));
    await labelOf(diagram, 'Ship').tap();
    await expect(page).toHaveURL(/#shipping$/);
  });
}

test('at fit one finger scrolls the page; in fullscreen it pans', async ({ drawn, page }) => {
  const diagram = await drawn(inBox('pele'));
  const pay = labelOf(diagram, 'Pay');
  await diagram.evaluate((element) => element.openFullscreen());
  const at = await centreOf(pay);
  await touch(page, [{ x: 200, y: 600 }], [{ x: 200, y: 500 }]);
  await expectAt(pay, { x: at.x, y: at.y - 100 });
  await diagram.evaluate((element) => element.closeFullscreen());

  const views = await record(page, 'mermaid-view');
  await touch(page, [{ x: 200, y: 500 }], [{ x: 200, y: 380 }]);
  await expect.poll(() => scrollOf(page)).toBeGreaterThan(50);
  expect(await views()).toEqual([]);
});

test('a double tap zooms, once', async ({ drawn, page }) => {
  const diagram = await drawn(inBox('pele'));
  await wake(diagram);
  const touchPoints = [await blankOf(diagram)];
  const session = await page.context().newCDPSession(page);
  const now = Date.now() / 1000;
  for (const [index, type] of ['touchStart', 'touchEnd', 'touchStart', 'touchEnd'].entries()) {
    const timestamp = now + index * 0.05;
    await session.send('Input.dispatchTouchEvent', {
      type,
      timestamp,
      touchPoints: index % 2 ? [] : touchPoints,
    });
  }
  await expect.poll(() => zoomOf(diagram)).toBe(2);
  await rested(diagram);
  expect(await zoomOf(diagram)).toBe(2);
});
