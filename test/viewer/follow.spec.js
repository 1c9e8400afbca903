import { violationsOf } from '../support/axe.js';
import { ENGINES, expect, tag, test } from '../support/test.js';
import { FAR } from './large.js';
import { isReadable, PHONE } from './readable/support.js';
import { button, centreOf, labelOf, litAmong, inBox, SHOP, rested, stageOf, wake } from './support.js';

const lit = (diagram) => litAmong(diagram, ['Cart', 'Pay', 'Ship', 'Refund', 'Café']);
const markers = (diagram) => diagram.locator('[name=neighbour]');

/** A point of the first edge that leaves Pay, a few pixels beside its line. */
const besideAnEdge = (diagram) =>
  diagram.evaluate(({ svg }) => {
    const line = [...svg.querySelectorAll('[data-id*=pay_ship]')]
      .map((it) => (it.matches('path') ? it : it.querySelector('path')))
      .find(Boolean);
    const { x, y } = line.getPointAtLength(line.getTotalLength() * 0.7).matrixTransform(line.getScreenCTM());
    return [x, y + 3];
  });

for (const engine of ENGINES) {
  test(`${engine}: an edge lights its ends, and a chosen node is traced by button and key`, async ({
    drawn,
    page,
  }) => {
    const diagram = await drawn(`<main><h1>Shop</h1>${inBox(engine)}</main>`);
    await wake(diagram);
    await page.mouse.move(...(await besideAnEdge(diagram)));
    await expect.poll(() => lit(diagram)).toEqual(['Pay', 'Ship']);

    await labelOf(diagram, 'Ship').click();
    await button(diagram, 'Upstream (2)').click();
    await expect.poll(() => lit(diagram)).toEqual(['Cart', 'Pay', 'Ship']);
    await expect(diagram.getByText('2 upstream of Ship. Pay, Cart')).toBeAttached();
    await page.keyboard.press('d');
    await expect.poll(() => lit(diagram)).toEqual(['Ship', 'Café']);
    await expect(button(diagram, 'Downstream (1)')).toHaveAttribute('aria-pressed', 'true');
    if (engine === 'pele') expect(await violationsOf(page)).toEqual([]);

    await page.keyboard.press('Escape');
    await expect.poll(() => lit(diagram)).toHaveLength(5);
    await expect(button(diagram, 'Upstream (2)')).toHaveCount(0);
  });
}

test('the keyboard traces from the focused node, and a click elsewhere ends a choice', async ({
  drawn,
  page,
}) => {
  const diagram = await drawn(inBox('pele'));
  await diagram.locator('[data-node=refund]').focus();
  await button(diagram, 'Upstream (2)').waitFor();
  await page.keyboard.press('u');
  await expect.poll(() => lit(diagram)).toEqual(['Cart', 'Pay', 'Refund']);

  await labelOf(diagram, 'Cart').click();
  await button(diagram, 'Downstream (4)').waitFor();
  await page.mouse.click(5, 5);
  await expect.poll(() => lit(diagram)).toHaveLength(5);
});

test('with controls="none" nothing is offered or fetched', async ({ drawn, page }) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  const diagram = await drawn(tag(`${SHOP}\nsubgraph After\nship\nend`, 'controls="none"'));
  await labelOf(diagram, 'After').click();
  await labelOf(diagram, 'Cart').click();
  await expect.poll(() => lit(diagram)).toEqual(['Cart', 'Pay']);
  await page.mouse.move(...(await besideAnEdge(diagram)));
  await expect.poll(() => lit(diagram)).toHaveLength(5);
  await expect(diagram.getByRole('button')).toHaveCount(0);
  expect(fetched.filter((url) => /follower|folder/.test(url))).toEqual([]);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  for (const engine of ENGINES) {
    test(`${engine}: neighbours out of view are named at the edge, and a tap goes there`, async ({
      drawn,
      page,
    }) => {
      const diagram = await drawn(tag(FAR, `engine="${engine}" keep-direction`));
      await diagram.evaluate((element) => element.openFullscreen());
      await stageOf(diagram).press('/');
      await diagram.getByRole('searchbox').fill('hub');
      await page.keyboard.press('Enter');
      await expect(markers(diagram)).toHaveText(['West', 'East']);
      await expect.poll(() => isReadable(diagram, 'Hub')).toBe(true);
      // The names move with the view, and a tap could miss them.
      await rested(diagram);
      expect((await centreOf(button(diagram, 'Go to West'))).x).toBeLessThan(80);

      await button(diagram, 'Go to East').tap();
      await expect.poll(() => isReadable(diagram, 'East')).toBe(true);
      await expect(markers(diagram)).toHaveText(['Hub', 'Last']);
    });
  }

  test('in a diagram taller than the window, a name at the edge scrolls the page', async ({
    drawn,
    page,
  }) => {
    const steps = Array.from({ length: 14 }, (_, i) => `n${i}[Step ${i}]`).join(' --> ');
    const diagram = await drawn(tag(`flowchart TB\n  ${steps}\n  n0 --> n13`));
    await labelOf(diagram, 'Step 0').tap();
    await button(diagram, 'Go to Step 13').tap();
    await expect.poll(() => isReadable(diagram, 'Step 13')).toBe(true);
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(200);
    await expect(markers(diagram)).toHaveText(['Step 0']);
  });
});
