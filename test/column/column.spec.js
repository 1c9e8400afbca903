import { ENGINES, expect, settled, tag, test } from '../support/test.js';
import { labelSizeOf } from '../corpus/readable.js';
import { BARS, CHAIN, SEQUENCE } from './inputs.js';

const column = (width, body) => `<main style="width:${width}px;font-family:Arial">${body}</main>`;
const resize = (page, width) =>
  page.evaluate((width) => (document.querySelector('main').style.width = `${width}px`), width);
const exported = (diagram) =>
  diagram.evaluate(async (element) => (await element.toBlob({ format: 'svg' })).text());

for (const engine of ENGINES) {
  test(`${engine}: a diagram is laid out for its column as that changes, and its export is not`, async ({
    page,
    drawn,
  }) => {
    const diagram = await drawn(
      column(1200, tag(engine === 'pele' ? SEQUENCE : CHAIN, `engine="${engine}"`)),
    );
    const viewBox = () => diagram.evaluate(({ svg }) => svg.getAttribute('viewBox'));
    const [wide, file] = [await viewBox(), await exported(diagram)];
    await diagram.evaluate((element) => {
      const watch = () => {
        window.wasBlank ||= !element.svg?.isConnected;
        requestAnimationFrame(watch);
      };
      watch();
    });

    await resize(page, 358);
    await expect.poll(viewBox).not.toBe(wide);
    await settled(diagram);
    expect(await diagram.evaluate(labelSizeOf)).toBeGreaterThanOrEqual(10);
    expect(await exported(diagram)).toBe(file);

    await resize(page, 1200);
    await expect.poll(viewBox).toBe(wide);
    expect(await page.evaluate(() => window.wasBlank)).toBe(false);
  });
}

test('fullscreen uses the width that it has', async ({ drawn }) => {
  const diagram = await drawn(column(358, tag(SEQUENCE)));
  const width = () => diagram.evaluate(({ svg }) => svg.viewBox.baseVal.width);
  const narrow = await width();
  await diagram.evaluate((element) => element.openFullscreen());
  await expect.poll(width).toBeGreaterThan(narrow * 1.5);
  await diagram.evaluate((element) => element.closeFullscreen());
  await expect.poll(width).toBe(narrow);
});

test("a chart's export is the same from any column", async ({ page, drawn }) => {
  await drawn(column(358, tag(BARS)) + column(1100, tag(BARS)));
  const [narrow, wide] = await page.locator('mermaid-diagram').all();
  expect(await exported(narrow)).toBe(await exported(wide));
});
