import fc from 'fast-check';
import { ENGINES, expect, settled, tag, test } from '../support/test.js';
import { largeFlowchart } from './large.js';
import {
  centreOf,
  expectAt,
  labelOf,
  record,
  rested,
  inBox,
  SHOP,
  stageOf,
  wake,
  zoomOf,
} from './support.js';

test('methods draw first, resolve on arrival, and report the view', async ({ open, page }) => {
  const diagram = await open(`<div style="height:9000px"></div>${inBox('pele')}`);
  await settled(diagram, 'idle');
  const views = await record(page, 'mermaid-view');
  const result = await diagram.evaluate(async (element) => {
    await element.zoomTo(2);
    const before = element.svg.getBoundingClientRect();
    await element.panBy(30, -20);
    const after = element.svg.getBoundingClientRect();
    void element.zoomIn();
    return {
      scale: before.width / element.svg.width.baseVal.value,
      moved: [after.x - before.x, after.y - before.y],
      zoom: element.zoom,
    };
  });
  expect(result).toEqual({
    scale: expect.closeTo(2),
    moved: [expect.closeTo(30), expect.closeTo(-20)],
    zoom: 3,
  });
  expect((await views()).slice(0, 2)).toEqual([
    { zoom: 2, x: 0, y: 0 },
    { zoom: 2, x: 30, y: -20 },
  ]);
});

test('no run of calls, with any numbers, loses the diagram', async ({ drawn, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const diagram = await drawn(inBox('pele'));
  const number = fc.oneof(
    fc.double(),
    fc.integer({ min: -3000, max: 3000 }),
    fc.constantFrom(NaN, Infinity, -Infinity, undefined, null, 'x'),
  );
  const calls = fc.sample(
    fc.tuple(fc.constantFrom('zoomTo', 'panBy', 'panBy', 'zoomIn', 'zoomOut'), number, number),
    { seed: 7, numRuns: 300 },
  );
  const leastShown = await diagram.evaluate(async (element, calls) => {
    let least = Infinity;
    for (const [method, ...values] of calls) {
      await element[method](...values);
      const [a, b] = [element.svg, element].map((it) => it.getBoundingClientRect());
      least = Math.min(
        least,
        Math.min(a.right, b.right) - Math.max(a.left, b.left),
        Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
      );
    }
    return least;
  }, calls);
  expect(leastShown).toBeGreaterThan(30);
});

test('methods are harmless without a drawing', async ({ drawn }) => {
  const diagram = await drawn(tag('flowchart LR\n  a --> ['));
  const state = await diagram.evaluate(async (element) => {
    await Promise.all([element.zoomIn(), element.openFullscreen()]);
    return [element.zoom, element.fullscreen, await element.find('a')];
  });
  expect(state).toEqual([1, false, 0]);
});

test('it zooms far enough to read the smallest label, painted at that size', async ({ drawn }) => {
  const source = `${largeFlowchart()}\nstyle n7 font-size:3px`;
  const diagram = await drawn(tag(source, 'style="width:200px"'));
  await diagram.evaluate((element) => element.zoomTo(Infinity));
  expect((await labelOf(diagram, 'Orders Audit').boundingBox()).height).toBeGreaterThan(16);
  await rested(diagram);
});

test('motion is smooth, and off under reduced motion', async ({ drawn, page }) => {
  const diagram = await drawn(inBox('pele'));
  await wake(diagram);
  const growthAtOnce = () =>
    diagram.evaluate(async (element) => {
      const width = () => element.svg.getBoundingClientRect().width;
      const before = width();
      const arrival = element.zoomIn();
      const growth = width() / before;
      await arrival;
      return growth;
    });
  expect(await growthAtOnce()).toBeCloseTo(1);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await growthAtOnce()).toBeCloseTo(1.5);
});

for (const engine of ENGINES) {
  test(`${engine}: the view and marks survive a theme, hiding, a move, an edit and a resize`, async ({
    drawn,
    page,
  }) => {
    const diagram = await drawn(inBox(engine));
    const pay = labelOf(diagram, 'Pay');
    await diagram.evaluate((element) =>
      Promise.all([element.find('pay'), element.zoomTo(2), element.panBy(90, 30)]),
    );
    const at = await centreOf(pay);
    const changes = [
      (element) => (element.theme = 'dark'),
      async (element) => {
        element.hidden = true;
        for (const frame of [1, 2])
          await new Promise((resolve) => requestAnimationFrame(() => resolve(frame)));
        element.hidden = false;
      },
      (element) => element.previousSibling.after(element),
      (element, source) => (element.source = `${source}\n  %% edited`),
    ];
    for (const change of changes) {
      await diagram.evaluate(change, SHOP);
      await diagram.evaluate((element) => element.draw());
      await expectAt(pay, at);
      await expectAt(diagram.locator('.marks rect'), at);
    }

    const middle = () =>
      diagram.evaluate((element) => {
        const [drawing, box] = [element.svg, element].map((it) => it.getBoundingClientRect());
        return (box.x + box.width / 2 - drawing.x) / drawing.width;
      });
    const before = await middle();
    await page.setViewportSize({ width: 400, height: 800 });
    await expect.poll(middle).toBeCloseTo(before);
    expect(await zoomOf(diagram)).toBe(2);
  });
}

test('an element that is removed and put back starts fitted, and works', async ({ drawn }) => {
  const diagram = await drawn(inBox('pele'));
  const zooms = await diagram.evaluate(async (element) => {
    await Promise.all([element.openFullscreen(), element.zoomTo(3)]);
    element.remove();
    await new Promise((resolve) => setTimeout(resolve));
    const left = [element.fullscreen, document.adoptedStyleSheets.length, element.zoom];
    document.body.prepend(element);
    await element.zoomIn();
    return [...left, element.zoom];
  });
  expect(zooms).toEqual([false, 0, 1, 1.5]);
});

test('the lines of a much shrunken drawing stay visible, and are true again once zoomed in', async ({
  drawn,
}) => {
  const diagram = await drawn(tag(largeFlowchart(60), 'keep-direction style="width:300px"'));
  const line = diagram.locator('.layer path').first();
  await expect(line).toHaveCSS('vector-effect', 'non-scaling-stroke');
  await diagram.evaluate((element) => element.zoomTo(8));
  await expect(line).toHaveCSS('vector-effect', 'none');
});

test('a reader can zoom while the source is still arriving', async ({ drawn }) => {
  const diagram = await drawn(inBox('pele', SHOP, 'streaming'));
  await diagram.evaluate(
    (element, source) => setInterval(() => (element.source = source += '\n%% more'), 30),
    SHOP,
  );
  await stageOf(diagram).press('+');
  await expect.poll(() => zoomOf(diagram)).toBe(1.5);
});
