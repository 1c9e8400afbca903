import { configure, expect, tag, test } from '../support/test.js';
import { button } from '../viewer/support.js';
import { assign } from './navigation/support.js';

const ROW = `flowchart LR\n${Array.from({ length: 8 }, (_, i) => `n${i}[Station ${i}]`).join(' --> ')}`;

const isUpright = (diagram) =>
  diagram.evaluate(({ svg }) => svg.viewBox.baseVal.height > svg.viewBox.baseVal.width / 2);
const expectUpright = (diagram, upright) => expect.poll(() => isUpright(diagram)).toBe(upright);

test.beforeEach(({ page }) => page.setViewportSize({ width: 390, height: 800 }));

test('`keep-direction`, its setting and fullscreen keep the arrangement that the author wrote', async ({
  page,
  drawn,
}) => {
  const diagram = await drawn(tag(ROW));
  await expectUpright(diagram, true);
  await diagram.evaluate((element) => element.openFullscreen());
  await expectUpright(diagram, false);
  await diagram.evaluate((element) => element.closeFullscreen());
  await expectUpright(diagram, true);

  await assign(diagram, { keepDirection: true, reflow: true });
  await expect(diagram).toHaveAttribute('keep-direction');
  await expectUpright(diagram, false);
  await diagram.evaluate((element) => element.setAttribute('keep-direction', false));
  await expectUpright(diagram, true);
  await configure(page, { keepDirection: true });
  await expectUpright(diagram, false);
});

test('a phone that is turned back gets the drawing that it had', async ({ page, drawn }) => {
  const diagram = await drawn(tag(ROW));
  const first = await diagram.evaluateHandle(({ svg }) => svg);
  await page.setViewportSize({ width: 1200, height: 390 });
  await expectUpright(diagram, false);
  await page.setViewportSize({ width: 390, height: 800 });
  await expectUpright(diagram, true);
  expect(await diagram.evaluate(({ svg }, first) => svg === first, first)).toBe(true);
});

test('under an ancestor that is scaled down, labels and buttons keep their size on screen', async ({
  page,
  drawn,
}) => {
  const box = 'width:960px;transform:scale(.38);transform-origin:0 0;transition:transform 1ms';
  const diagram = await drawn(`<div id="box" style="${box}">${tag(ROW)}</div>`);
  const heightOf = async (locator) => (await locator.boundingBox()).height;
  await expect.poll(() => heightOf(diagram.locator('div.layer').getByText('Station 3'))).toBeGreaterThan(12);
  await expect.poll(() => heightOf(button(diagram, 'More'))).toBeCloseTo(32, 0);

  await page.locator('#box').evaluate(({ style }) => (style.transform = 'scale(1)'));
  await expectUpright(diagram, false);
  await expect.poll(() => heightOf(button(diagram, 'More'))).toBeCloseTo(32, 0);
});

test('diagrams that start together share one read of style and layout', async ({ page, drawn }) => {
  await drawn(tag(), { head: '<style>body { background: #111; color: #eee }</style>' });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable');
  const passes = async () => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return metrics
      .filter(({ name }) => /^(RecalcStyle|Layout)Count$/.test(name))
      .reduce((sum, { value }) => sum + value, 0);
  };
  const before = await passes();
  // Their files never arrive, so nothing but the start of each drawing is counted.
  await page.evaluate(async () => {
    window.fetch = () => new Promise(() => {});
    document.body.insertAdjacentHTML(
      'beforeend',
      '<mermaid-diagram src="/slow.mmd"></mermaid-diagram>'.repeat(40),
    );
    for (const diagram of document.querySelectorAll('[src$=mmd]')) diagram.draw();
  });
  await expect(page.locator('mermaid-diagram:state(loading):state(dark)')).toHaveCount(40);
  expect((await passes()) - before).toBeLessThan(20);
  await devtools.detach();
});
