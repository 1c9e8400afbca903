import { ENGINES, expect, test } from '../support/test.js';
import {
  button,
  centreOf,
  expectAt,
  labelOf,
  record,
  rested,
  inBox,
  scrollOf,
  stageOf,
  wake,
  zoomOf,
} from './support.js';

for (const engine of ENGINES) {
  test(`${engine}: keys zoom, pan, reset and open fullscreen, unseen by the page`, async ({
    drawn,
    page,
  }) => {
    const diagram = await drawn(inBox(engine));
    const keys = await record(page, 'keydown', 'key');
    await stageOf(diagram).focus();
    for (const [key, zoom] of [
      ['+', 1.5],
      ['=', 2.25],
      ['-', 1.5],
    ]) {
      await page.keyboard.press(key);
      await expect.poll(() => zoomOf(diagram)).toBe(zoom);
    }
    await rested(diagram);
    const { x, y } = await centreOf(labelOf(diagram, 'Pay'));
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('ArrowUp');
    await expectAt(labelOf(diagram, 'Pay'), { x: x - 80, y: y + 80 });
    await page.keyboard.press('0');
    expect(await zoomOf(diagram)).toBe(1);
    for (const open of [true, false]) {
      await page.keyboard.press('f');
      await expect(diagram).toHaveJSProperty('fullscreen', open);
    }
    expect(await keys()).toEqual([]);
  });
}

test('after a click in the toolbar the arrows are the page’s, until Tab leads there', async ({
  drawn,
  page,
}) => {
  const diagram = await drawn(inBox('pele'));
  await button(diagram, 'Fullscreen').click();
  await expect(diagram).toHaveJSProperty('fullscreen', true);
  await page.keyboard.press('Escape');
  await expect(button(diagram, 'Fullscreen')).toBeFocused();
  const keys = await record(page, 'keydown', 'key');
  for (const key of ['ArrowRight', 'Tab', 'Shift+Tab', 'ArrowLeft']) await page.keyboard.press(key);
  expect(await keys()).toEqual(['ArrowRight', 'Tab', 'Shift', 'Tab']);
  await expect(button(diagram, 'Reset view')).toBeFocused();
});

test('keys that are not used stay the page’s', async ({ drawn, page }) => {
  const diagram = await drawn(inBox('pele'));
  await wake(diagram);
  const prevented = await record(page, 'keydown', 'defaultPrevented');
  await page.keyboard.press('+');
  await stageOf(diagram).focus();
  for (const key of ['Escape', 'x', 'Control+0', 'Alt+f', 'ArrowDown']) await page.keyboard.press(key);
  expect(await prevented()).toEqual(Array(8).fill(false));
  await expect.poll(() => scrollOf(page)).toBeGreaterThan(0);
  expect(await zoomOf(diagram)).toBe(1);
});
