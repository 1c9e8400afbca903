import { ENGINES, expect, FLOW, tag, test } from '../../support/test.js';
import {
  button,
  centreOf,
  ctrlWheel,
  expectAt,
  labelOf,
  pinch,
  record,
  rested,
  stageOf,
  zoomOf,
} from '../support.js';
import { article, chain, heightOf, isReadable, PHONE, seen } from './support.js';

const WIDE = `${chain(20)}\nclick n3 href "#third"`;
const expectReadable = (diagram, text) => expect.poll(() => isReadable(diagram, text)).toBe(true);
const isDimmed = (diagram) => diagram.evaluate(({ svg }) => svg.hasAttribute('data-dimmed'));

for (const engine of ENGINES) {
  test(`${engine}: a click enlarges at the pointer, and links and node clicks still work`, async ({
    drawn,
    page,
  }) => {
    const diagram = await drawn(article(tag(WIDE, `engine="${engine}" keep-direction`)));
    const clicks = await record(page, 'mermaid-node-click');
    const height = await heightOf(diagram);
    await expect(button(diagram, 'Click to enlarge')).toBeVisible();

    await labelOf(diagram, 'Step3').click();
    await expect(page).toHaveURL(/#third$/);
    await expect.poll(async () => (await clicks()).length).toBe(1);
    expect(await zoomOf(diagram)).toBe(1);

    const at = await centreOf(labelOf(diagram, 'Step14'));
    await page.mouse.dblclick(at.x, at.y);
    await expectReadable(diagram, 'Step14');
    await rested(diagram);
    expect((await seen(diagram, 'Step14')).size).toBeLessThan(17);
    expect(Math.abs((await centreOf(labelOf(diagram, 'Step14'))).x - at.x)).toBeLessThan(8);
    expect((await clicks()).map(({ id }) => id)).toEqual(['n3', 'n14']);
    await expect(button(diagram, 'Click to enlarge')).toHaveCount(0);

    await page.keyboard.press('Escape');
    await expect.poll(() => heightOf(diagram)).toBe(height);
  });
}

test('a key or the note enlarges from the start; a readable or locked diagram is left alone', async ({
  drawn,
  page,
}) => {
  await drawn(article(tag(WIDE, 'keep-direction') + tag(FLOW) + tag(WIDE, 'keep-direction controls="png"')));
  const [diagram, ...others] = await page.locator('mermaid-diagram').all();
  for (const act of [
    () => stageOf(diagram).press('Enter'),
    () => stageOf(diagram).press('Space'),
    () => button(diagram, 'Click to enlarge').click(),
  ]) {
    await act();
    await expectReadable(diagram, 'Step1');
    await diagram.evaluate((element) => element.resetView());
  }
  for (const other of others) {
    await other.evaluate((element) => element.resetView());
    await stageOf(other).click();
    await expect(button(other, 'Click to enlarge')).toHaveCount(0);
    expect(await zoomOf(other)).toBe(1);
  }
});

test('fullscreen opens readable, and a resting pointer dims nothing', async ({ drawn, page }) => {
  const diagram = await drawn(article(tag(chain(40), 'keep-direction')));
  await diagram.evaluate((element) => element.openFullscreen());
  await expectReadable(diagram, 'Step1');
  const at = await centreOf(labelOf(diagram, 'Step2'));
  await page.keyboard.press('Escape');
  await page.mouse.move(at.x, at.y);
  await stageOf(diagram).press('f');
  await expect
    .poll(() => diagram.evaluate(({ svg }) => !!svg.querySelector('[data-id=n2]:hover')))
    .toBe(true);
  // Longer than a pointer has to stay, as timers fire in order.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 150)));
  expect(await isDimmed(diagram)).toBe(false);
  await page.mouse.move(at.x + 1, at.y);
  await expect.poll(() => isDimmed(diagram)).toBe(true);
});

test('a reader who zooms gets more height; a script, or a page that fixes the height, gives none', async ({
  drawn,
  page,
}) => {
  const fixed = ['height:60px', 'max-height:50px', '--mermaid-max-height:15px'];
  await drawn(article(['', ...fixed].map((style) => tag(WIDE, `style="${style}"`)).join('')));
  const [diagram, ...others] = await page.locator('mermaid-diagram').all();
  const height = await heightOf(diagram);
  await diagram.evaluate((element) => element.zoomTo(4).then(() => element.zoomIn()));
  expect(await heightOf(diagram)).toBe(height);
  for (const zoom of [
    () => button(diagram, 'Zoom in').click(),
    () => stageOf(diagram).press('+'),
    async () => ctrlWheel(page, await centreOf(stageOf(diagram)), -100),
  ]) {
    await button(diagram, 'Reset view').click();
    await expect.poll(() => heightOf(diagram)).toBe(height);
    await zoom();
    await expect.poll(() => heightOf(diagram)).toBeGreaterThan(240);
    await rested(diagram);
    expect((await centreOf(labelOf(diagram, 'Step10'))).y).toBeCloseTo(
      (await centreOf(stageOf(diagram))).y,
      -1,
    );
  }
  for (const other of others) {
    const before = await heightOf(other);
    await stageOf(other).press('+');
    await expect.poll(() => zoomOf(other)).toBe(1.5);
    expect(await heightOf(other)).toBe(before);
  }
});

test('a new layout for fullscreen keeps the marks, the step and the focus', async ({ drawn, page }) => {
  const source =
    'sequenceDiagram\n' +
    ['Ann->>Bob', 'Bob->>Cat', 'Cat->>Dan']
      .map((ends) => `${ends}: a message that is long enough to be wrapped in a column`)
      .join('\n');
  const diagram = await drawn(tag(source, 'style="width:400px" steps step="2"'));
  const state = () =>
    diagram.evaluate(({ svg, step, shadowRoot }) => ({
      step,
      covered: !!svg.querySelector('[data-covered]'),
      marks: svg.querySelectorAll('.marks rect').length,
      focus: shadowRoot.activeElement?.className,
    }));
  await diagram.evaluate((element) => element.find('message'));
  await stageOf(diagram).focus();
  const [before, height] = [await state(), await heightOf(diagram)];
  for (const key of ['f', 'Escape']) {
    const svg = await diagram.evaluateHandle((element) => element.svg);
    await page.keyboard.press(key);
    await expect.poll(() => diagram.evaluate((element, svg) => element.svg !== svg, svg)).toBe(true);
    expect(await state()).toEqual(before);
  }
  expect(before.marks).toBeGreaterThan(0);
  await expect.poll(() => heightOf(diagram)).toBe(height);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a tap opens fullscreen at that place, undimmed; a pinch makes it taller in the page', async ({
    drawn,
    page,
  }) => {
    const diagram = await drawn(article(tag(WIDE, 'keep-direction')));
    const clicks = await record(page, 'mermaid-node-click');
    const height = await heightOf(diagram);
    await expect(button(diagram, 'Tap to enlarge')).toBeVisible();
    const at = await centreOf(labelOf(diagram, 'Step14'));
    await page.touchscreen.tap(at.x, at.y);
    await expectAt(labelOf(diagram, 'Step14'), { x: 195, y: 376 }, 20);
    await expectReadable(diagram, 'Step14');
    await expect.poll(clicks).toEqual([{ id: 'n14', label: 'Step14' }]);
    expect(await isDimmed(diagram)).toBe(false);
    await button(diagram, 'Exit fullscreen').tap();
    await expect.poll(() => zoomOf(diagram)).toBe(1);
    expect(await heightOf(diagram)).toBe(height);

    await pinch(page, at, 20, 140);
    await expectReadable(diagram, 'Step14');
    expect(await heightOf(diagram)).toBeGreaterThan(240);
  });
});
