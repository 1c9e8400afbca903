import { ENGINES, expect, FLOW, tag, test } from '../../support/test.js';
import { blankOf, drag, stageOf, touch, zoomOf } from '../support.js';
import { article, chain, isReadable, PHONE, seen } from './support.js';

const WIDE = chain(24);
const UNSHRUNK = `%%{init: {"flowchart": {"useMaxWidth": false}}}%%\n${WIDE}`;
const scrollerOf = (diagram) => diagram.locator('div.scroller');
const offsetOf = (diagram) => scrollerOf(diagram).evaluate((box) => box.scrollLeft);

test('it stops at a readable size, by attribute or config, and never widens the page', async ({
  drawn,
  page,
}) => {
  const cases = [
    ...ENGINES.flatMap((engine) => [
      tag(WIDE, `fit="scroll" engine="${engine}"`),
      tag(UNSHRUNK, `engine="${engine}"`),
    ]),
    `<div style="display:flex"><main>${tag(WIDE, 'fit="scroll"')}</main></div>`,
    `<div style="display:grid;grid-template-columns:1fr"><main>${tag(WIDE, 'fit="scroll"')}</main></div>`,
    `<div dir="rtl">${tag(WIDE, 'fit="scroll" style="height:60px"')}</div>`,
  ];
  await drawn(cases.join('') + tag(FLOW, 'fit="scroll"'));
  const diagrams = await page.locator('mermaid-diagram').all();
  const fitting = diagrams.pop();
  for (const [index, diagram] of diagrams.entries()) {
    expect((await seen(diagram, 'Step1')).size, cases[index]).toBeCloseTo(12, 0);
    await expect(diagram.getByText('Scroll for more')).toBeVisible();
  }
  expect((await seen(fitting, 'Cart')).size).toBeCloseTo(16, 0);
  await expect(fitting.getByText('Scroll for more')).toHaveCount(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
});

test('keys, a wheel, a drag and find scroll it, and a shadow marks where there is more', async ({
  drawn,
  page,
}) => {
  const diagram = await drawn(article(tag(WIDE, 'fit="scroll"')));
  const shadows = () =>
    scrollerOf(diagram).evaluate((box) => getComputedStyle(box).backgroundImage.match(/to \w+/g));
  await expect.poll(shadows).toEqual(['to left']);
  await stageOf(diagram).press('ArrowRight');
  await expect.poll(() => offsetOf(diagram)).toBe(40);
  await expect.poll(shadows).toEqual(['to right', 'to left']);
  const { x, y } = await blankOf(diagram);
  await drag(page, { x: x + 400, y: y - 18 }, -100, 0);
  await expect.poll(() => offsetOf(diagram)).toBe(140);
  await page.mouse.wheel(9000, 0);
  await expect.poll(shadows).toEqual(['to right']);
  expect(await isReadable(diagram, 'Step24')).toBe(true);

  await page.keyboard.press('/');
  await diagram.getByRole('searchbox').fill('Step3');
  await page.keyboard.press('Enter');
  await expect.poll(() => isReadable(diagram, 'Step3')).toBe(true);
  expect(await zoomOf(diagram)).toBe(1);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a swipe scrolls it, and not the page', async ({ drawn, page }) => {
    const diagram = await drawn(article(tag(WIDE, 'fit="scroll"')));
    const { y } = await blankOf(diagram);
    await touch(page, [{ x: 300, y }], [{ x: 100, y }]);
    await expect.poll(() => offsetOf(diagram)).toBeGreaterThan(100);
    expect(await page.evaluate(() => [scrollX, document.documentElement.scrollWidth])).toEqual([0, 390]);
  });
});
