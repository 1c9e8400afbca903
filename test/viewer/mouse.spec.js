import { ENGINES, expect, tag, test } from '../support/test.js';
import {
  blankOf,
  centreOf,
  ctrlWheel,
  drag,
  expectAt,
  labelOf,
  rested,
  inBox,
  scrollOf,
  SHOP,
  stageOf,
  wake,
  zoomOf,
} from './support.js';

for (const engine of ENGINES) {
  test(`${engine}: a drag pans, and Ctrl+wheel and a double click zoom at the pointer`, async ({
    drawn,
    page,
  }) => {
    const diagram = await drawn(inBox(engine));
    const ship = labelOf(diagram, 'Ship');
    const [start, box] = [await centreOf(ship), await diagram.boundingBox()];
    const viewBox = await diagram.locator('.layer > svg').getAttribute('viewBox');

    await drag(page, await blankOf(diagram), 100, 40);
    const at = { x: start.x + 100, y: start.y + 40 };
    await expectAt(ship, at, 0.6);
    await ctrlWheel(page, at, -100);
    await expect.poll(() => zoomOf(diagram)).toBeGreaterThan(1.2);
    await rested(diagram);
    await expectAt(ship, at);

    const zoom = await zoomOf(diagram);
    await page.mouse.dblclick(at.x, at.y);
    await expect.poll(() => zoomOf(diagram)).toBeCloseTo(zoom * 2);
    await rested(diagram);
    await expectAt(ship, at, 4);
    expect(await diagram.boundingBox()).toEqual(box);
    await expect(diagram.locator('.layer > svg')).toHaveAttribute('viewBox', viewBox);
  });

  test(`${engine}: labels can be selected, and a link follows a click but not a drag`, async ({
    drawn,
    page,
  }) => {
    const diagram = await drawn(inBox(engine, `${SHOP}\n  click ship href "#shipping"`));
    await wake(diagram);
    const label = await labelOf(diagram, 'Refund').boundingBox();
    await drag(page, { x: label.x + 1, y: label.y + label.height / 2 }, label.width - 2, 0);
    expect(await page.evaluate(() => String(getSelection()))).toContain('Refund');
    expect(await labelOf(diagram, 'Refund').boundingBox()).toEqual(label);

    const link = labelOf(diagram, 'Ship');
    const at = await centreOf(link);
    await drag(page, at, 60, 0);
    await expectAt(link, { x: at.x + 60, y: at.y });
    expect(page.url()).not.toContain('#');
    await page.mouse.click(at.x + 60, at.y);
    await expect(page).toHaveURL(/#shipping$/);
  });
}

test('a drag that starts on a label pans once it has left the label', async ({ drawn, page }) => {
  const diagram = await drawn(inBox('pele'));
  const at = await centreOf(labelOf(diagram, 'Pay'));
  await drag(page, at, 150, 0);
  await expectAt(labelOf(diagram, 'Pay'), { x: at.x + 150, y: at.y });
  expect(await page.evaluate(() => String(getSelection()))).toBe('');
});

test('the plain wheel scrolls the page, and a hint passes', async ({ drawn, page }) => {
  const diagram = await drawn(inBox('pele'));
  await page.mouse.move(600, 400);
  await page.mouse.wheel(0, 60);
  const hint = diagram.getByText(/Hold (Ctrl|⌘) and scroll to zoom/);
  await expect(hint).toBeInViewport();
  await expect.poll(() => scrollOf(page)).toBe(60);
  expect(await zoomOf(diagram)).toBe(1);
  await expect(hint).toHaveCount(0);
});

for (const scale of [0.5, 2]) {
  test(`a drag is true under an ancestor scaled by ${scale}`, async ({ drawn, page }) => {
    const inner = tag(SHOP, 'style="height:300px"');
    const diagram = await drawn(
      `<div style="width:600px;transform:scale(${scale});transform-origin:0 0">${inner}</div>`,
    );
    const { x, y } = await centreOf(labelOf(diagram, 'Pay'));
    await drag(page, await blankOf(diagram), 100, 30);
    await expectAt(labelOf(diagram, 'Pay'), { x: x + 100, y: y + 30 });
  });
}

test('without the zoom control, gestures and keys do nothing and methods still work', async ({
  drawn,
  page,
}) => {
  const diagram = await drawn(inBox('pele', SHOP, 'controls="png"'));
  await wake(diagram);
  const at = await centreOf(labelOf(diagram, 'Pay'));
  await drag(page, await blankOf(diagram), 100, 40);
  await page.mouse.dblclick(at.x, at.y);
  for (const key of '+f/') await stageOf(diagram).press(key);
  expect(await centreOf(labelOf(diagram, 'Pay'))).toEqual(at);
  expect(await diagram.evaluate(({ zoom, fullscreen }) => [zoom, fullscreen])).toEqual([1, false]);
  await expect(diagram.getByRole('searchbox')).toHaveCount(0);
  await diagram.evaluate((element) => element.zoomTo(2));
  expect(await zoomOf(diagram)).toBe(2);
});
