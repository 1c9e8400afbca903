import { ENGINES, expect, test } from '../support/test.js';
import {
  centreOf,
  drag,
  expectAt,
  labelOf,
  litAmong,
  record,
  inBox,
  SHOP,
  stageOf,
  wake,
} from './support.js';

const LABELS = ['Cart', 'ok', 'Pay', 'Ship', 'Refund', 'Café'];

const lit = (diagram) => litAmong(diagram, LABELS);

for (const engine of ENGINES) {
  test(`${engine}: pointing brings out neighbours and the tooltip; a click names the node`, async ({
    drawn,
    page,
  }) => {
    const diagram = await drawn(inBox(engine, `${SHOP}\n  click cart href "#cart" "Holds 5 < 6 items"`));
    const clicks = await record(page, 'mermaid-node-click');
    await labelOf(diagram, 'Cart').hover();
    await expect.poll(() => lit(diagram)).toEqual(['Cart', 'ok', 'Pay']);
    const tooltip = diagram.getByRole('tooltip');
    await expect(tooltip).toHaveText('Holds 5 < 6 items');
    await expectAt(tooltip, await centreOf(labelOf(diagram, 'Cart')), 70);

    await page.mouse.move(5, 5);
    await expect.poll(() => lit(diagram)).toEqual(LABELS);
    await expect(tooltip).toHaveCount(0);

    await drag(page, await centreOf(labelOf(diagram, 'Ship')), 120, 0);
    await labelOf(diagram, 'Café').click();
    await expect.poll(clicks).toEqual([{ id: 'done', label: 'Café' }]);
  });

  test(`${engine}: the keyboard walks along edges and across branches`, async ({ drawn, page }) => {
    const diagram = await drawn(inBox(engine, `${SHOP}\n  click done href "#done"`));
    const outline = diagram.locator('.outline');
    await outline.waitFor({ state: 'attached' });
    await wake(diagram);
    const [clicks, keys] = [await record(page, 'mermaid-node-click'), await record(page, 'keydown', 'key')];
    const press = async (key, label) => {
      await page.keyboard.press(key);
      await expectAt(outline, await centreOf(labelOf(diagram, label)), 4);
      await expect(outline.locator(':focus')).toHaveText(new RegExp(`^${label}`));
    };
    await stageOf(diagram).focus();
    await press('Enter', 'Cart');
    await expect.poll(() => lit(diagram)).toEqual(['Cart', 'ok', 'Pay']);
    await press('ArrowRight', 'Pay');

    const [ship, refund] = [
      await centreOf(labelOf(diagram, 'Ship')),
      await centreOf(labelOf(diagram, 'Refund')),
    ];
    const [upper, lower] = ship.y < refund.y ? ['Ship', 'Refund'] : ['Refund', 'Ship'];
    await page.keyboard.press('ArrowRight');
    if ((await outline.locator(':focus').textContent()).startsWith(lower)) await press('ArrowUp', upper);
    await press('ArrowDown', lower);
    await press('ArrowRight', 'Café');
    await press('ArrowLeft', lower);
    await press('End', 'Café');
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(/#done$/);
    expect(await clicks()).toEqual([{ id: 'done', label: 'Café' }]);
    expect(await keys()).toEqual([]);
  });
}

test('Tab leads into the nodes and out again, and Escape returns to the diagram', async ({ drawn, page }) => {
  const diagram = await drawn(`${inBox('pele')}<a href="#next">Next</a>`);
  const first = diagram.locator('[data-node=cart]');
  await first.waitFor({ state: 'attached' });
  await stageOf(diagram).press('Tab');
  await expect.poll(() => lit(diagram)).toEqual(['Cart', 'ok', 'Pay']);
  await page.keyboard.press('Escape');
  await expect(stageOf(diagram)).toBeFocused();
  await expect.poll(() => lit(diagram)).toEqual(LABELS);
  await page.keyboard.press('Tab');
  await expect(first).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Next' })).toBeFocused();
});
