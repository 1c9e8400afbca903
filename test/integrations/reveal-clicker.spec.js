import { expect, tag } from '../support/test.js';
import { expectPlace, goToSlide, slides, test, VERSIONS } from './deck.js';

const SECTIONS = slides('0', tag(), '2');
const isOverview = (page) => page.evaluate(() => window.Reveal.isOverview());

async function swipeLeft(page, diagram) {
  const { x, y, width, height } = await diagram.boundingBox();
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  const at = (moved) => ({ x: x + width * 0.8 - moved, y: y + height * 0.7 });
  await touch('touchStart', at(0));
  for (const moved of [30, 80, 160]) await touch('touchMove', at(moved));
  await touch('touchEnd');
}

for (const version of VERSIONS) {
  test(`${version}: keys work after a click on the diagram or on its buttons`, async ({ page, deck }) => {
    const diagram = await deck(SECTIONS, { version, at: '#/1' });
    const reaches = [
      () => diagram.getByText('Pay', { exact: true }).click(),
      () => diagram.locator('.stage').focus(),
      async () => {
        await diagram.getByRole('button', { name: 'Zoom in' }).click();
        await diagram.getByRole('button', { name: 'Reset view' }).click();
        await expect(diagram).toHaveJSProperty('zoom', 1);
      },
    ];
    for (const reach of reaches) {
      for (const [key, place] of Object.entries({ ArrowRight: '2/0', ArrowLeft: '0/0', PageDown: '2/0' })) {
        await goToSlide(page, 1);
        await reach();
        await page.keyboard.press(key);
        await expectPlace(page, place);
      }
    }
  });

  test(`${version}: arrows and Escape are the diagram's only while it is zoomed or fullscreen`, async ({
    page,
    deck,
  }) => {
    const diagram = await deck(SECTIONS, { version, at: '#/1' });
    await diagram.locator('.stage').focus();
    for (const [method, property, rest] of [
      ['zoomIn', 'zoom', 1],
      ['openFullscreen', 'fullscreen', false],
    ]) {
      await diagram.evaluate((element, method) => element[method](), method);
      await page.keyboard.press('ArrowRight');
      await page.keyboard.press('Escape');
      await expect(diagram).toHaveJSProperty(property, rest);
      await expectPlace(page, '1/0');
      expect(await isOverview(page)).toBe(false);
    }
    await page.keyboard.press('Escape');
    expect(await isOverview(page)).toBe(true);
  });
}

test('typing in find does not drive the deck', async ({ page, deck }) => {
  const diagram = await deck(SECTIONS, { at: '#/1' });
  await diagram.getByRole('button', { name: 'More' }).click();
  await diagram.getByRole('menuitem', { name: 'Find' }).click();
  await expect(diagram.locator('input')).toBeFocused();
  await page.keyboard.type('no pb');
  await expect(diagram.locator('input')).toHaveValue('no pb');
  await page.keyboard.press('Escape');
  await expectPlace(page, '1/0');
  expect(await isOverview(page)).toBe(false);
  await page.keyboard.press('ArrowRight');
  await expectPlace(page, '2/0');
});

test("the keys are the deck's again after fullscreen", async ({ page, deck }) => {
  const diagram = await deck(SECTIONS, { at: '#/1' });
  await diagram.getByRole('button', { name: 'Fullscreen' }).click();
  await expect(diagram).toHaveJSProperty('fullscreen', true);
  await page.keyboard.press('Escape');
  await expect(diagram).toHaveJSProperty('fullscreen', false);
  await page.keyboard.press('ArrowRight');
  await expectPlace(page, '2/0');
});

test('a diagram that is left zoomed does not keep the keys', async ({ page, deck }) => {
  const diagram = await deck(`${SECTIONS}<section>3</section>`, { at: '#/1' });
  await diagram.locator('.stage').focus();
  await diagram.evaluate((element) => element.zoomTo(3));
  await goToSlide(page, 2);
  await page.keyboard.press('ArrowRight');
  await expectPlace(page, '3/0');
  await expect(diagram).toHaveJSProperty('zoom', 1);
});

test.describe(() => {
  test.use({ hasTouch: true });

  test('a swipe turns the slide, unless the diagram is zoomed', async ({ page, deck }) => {
    const diagram = await deck(SECTIONS, { at: '#/1' });
    await diagram.evaluate((element) => element.zoomTo(3));
    await swipeLeft(page, diagram);
    await expectPlace(page, '1/0');
    await diagram.evaluate((element) => element.resetView());
    await swipeLeft(page, diagram);
    await expectPlace(page, '2/0');
  });
});
