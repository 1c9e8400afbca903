import { ENGINES, expect, FLOW, tag, test } from '../support/test.js';

const WIDE = 'flowchart LR\nAlpha --> Bravo --> Charlie --> Delta --> Echo --> Foxtrot --> Golf';
const TALL = WIDE.replace('LR', 'TB');
const GANTT = 'gantt\ndateFormat YYYY-MM-DD\nPlan: 2026-01-01, 10d\nBuild: 20d';

const sizes = (diagram) =>
  diagram.evaluate((element) => {
    const { width, height } = element.svg.viewBox.baseVal;
    const frame = element.shadowRoot.querySelector('[part=frame]').getBoundingClientRect();
    return { width, height, scale: element.svg.getScreenCTM().a, box: frame.height, column: frame.width };
  });

for (const engine of ENGINES) {
  test.describe(engine, () => {
    const sized = (source, attributes = '') =>
      tag(source, `engine="${engine}" controls="none" ${attributes}`);

    test('keeps its natural size, and shrinks with the column, with no blank band', async ({
      page,
      drawn,
    }) => {
      const diagram = await drawn(sized(FLOW));
      expect((await sizes(diagram)).scale).toBeCloseTo(1, 2);
      await page.setViewportSize({ width: 240, height: 600 });
      const { width, height, scale, box, column } = await sizes(diagram);
      expect(width * scale).toBeCloseTo(column, 0);
      expect(box).toBeCloseTo(height * scale, 0);
    });

    test('fill grows to the box', async ({ drawn }) => {
      const { width, scale, column } = await sizes(await drawn(sized(FLOW, 'fit="fill"')));
      expect(width * scale).toBeCloseTo(column, 0);
    });

    for (const style of ['--mermaid-max-height: 200px', 'height: 200px', 'max-height: 200px']) {
      test(`fits within ${style}`, async ({ drawn }) => {
        const { height, scale, box } = await sizes(await drawn(sized(TALL, `style="${style}"`)));
        expect([height * scale, box].map(Math.round)).toEqual([200, 200]);
      });
    }

    test("a gantt chart takes the element's width, and follows it", async ({ page, drawn }) => {
      const diagram = await drawn(sized(GANTT));
      const excess = async () => sizes(diagram).then(({ width, column }) => Math.abs(width - column));
      expect(await excess()).toBeLessThan(3);
      await page.setViewportSize({ width: 900, height: 600 });
      await expect.poll(excess).toBeLessThan(3);
    });

    test('reflow turns a wide diagram on a phone, unless it is to keep its direction', async ({
      page,
      drawn,
    }) => {
      await page.setViewportSize({ width: 390, height: 800 });
      const diagram = await drawn(tag(WIDE, `engine="${engine}" reflow keep-direction`));
      const isWide = () => sizes(diagram).then(({ width, height }) => width > height);
      expect(await isWide()).toBe(true);
      await diagram.evaluate((element) => element.removeAttribute('keep-direction'));
      await expect.poll(isWide).toBe(false);
      await page.setViewportSize({ width: 1280, height: 800 });
      await expect.poll(isWide).toBe(true);
    });
  });
}

test('a chart is not squeezed in a box that shrinks to its content', async ({ drawn }) => {
  const diagram = await drawn(`<div style="display: flex">${tag(GANTT)}</div>`);
  expect((await sizes(diagram)).width).toBeGreaterThan(600);
});
