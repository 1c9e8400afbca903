import AxeBuilder from '@axe-core/playwright';
import { expect, FLOW, settled, tag, test } from '../support/test.js';
import { expectShown, goTo } from './steps.js';

const WHOLE = 'Cart Pay Ship ok';
const CHUNK = /\/chunks\/steps-/;

test('the buttons go forwards and back from step 1, and say where they are', async ({ page, drawn }) => {
  const diagram = await drawn(`<main><h1>Steps</h1>${tag(FLOW, 'steps')}</main>`);
  const [previous, next] = ['Previous step', 'Next step'].map((name) =>
    diagram.getByRole('button', { name }),
  );
  await expectShown(diagram, 'Cart');
  await next.click();
  await expectShown(diagram, 'Cart Pay ok');
  await expect(diagram.locator('.steps [aria-live]')).toHaveText('Step 2 of 3: Pay');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await expect(next).toBeDisabled();
  await expect(next).toBeFocused();
  await previous.click();
  await expectShown(diagram, 'Cart Pay ok');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('step clamps', async ({ drawn }) => {
  const diagram = await drawn(tag(FLOW, 'steps step="2"'));
  await expectShown(diagram, 'Cart Pay ok');
  const read = await diagram.evaluate((element) =>
    [99, -1, 1.9, NaN, '2', Infinity].map((step) => Object.assign(element, { step }).step),
  );
  expect(read).toEqual([3, 0, 1, 0, 2, 3]);
});

test('the property turns steps on and off, and changes them', async ({ drawn }) => {
  const diagram = await drawn(tag());
  const countWith = (steps) =>
    diagram.evaluate(async (element, steps) => {
      await Object.assign(element, { steps }).draw();
      return element.stepCount;
    }, steps);
  for (const [steps, count, words] of [
    [true, 3, 'Cart'],
    ['ship, pay', 2, 'Cart Ship'],
    [false, 0, WHOLE],
    ['', 3, 'Cart'],
    [null, 0, WHOLE],
  ]) {
    expect(await countWith(steps)).toBe(count);
    await expectShown(diagram, words);
  }
});

test("the step outlasts Mermaid's redraw, and a new source", async ({ drawn }) => {
  const diagram = await drawn(tag(FLOW, 'steps step="2" engine="mermaid"'));
  const first = await diagram.evaluateHandle((element) => element.svg);
  await diagram.evaluate((element) => (element.theme = 'dark'));
  await expect.poll(() => diagram.evaluate((element, first) => element.svg !== first, first)).toBe(true);
  await expectShown(diagram, 'Cart Pay ok');
  await diagram.evaluate((element) => (element.source = 'flowchart LR\nw --> x --> y --> z'));
  await expectShown(diagram, 'w x');
  await expect(diagram).toHaveJSProperty('stepCount', 4);
});

test('nothing shows until the steps are known', async ({ page, open }) => {
  const held = new Promise((resolve) => page.route(CHUNK, resolve));
  const diagram = await open(tag(FLOW, 'steps'));
  const route = await held;
  const painted = () => diagram.evaluate((element) => element.svg.checkVisibility({ opacityProperty: true }));
  await settled(diagram);
  expect(await painted()).toBe(false);
  await route.continue();
  await expect.poll(painted).toBe(true);
  await expectShown(diagram, 'Cart');
});

test('if the script for steps fails, the diagram shows whole', async ({ page, drawn, warnings }) => {
  await page.route(CHUNK, (route) => route.abort());
  const diagram = await drawn(tag(FLOW, 'steps'));
  await expectShown(diagram, WHOLE);
  expect(await diagram.evaluate((element) => element.svg.checkVisibility({ opacityProperty: true }))).toBe(
    true,
  );
  expect(warnings.join()).toContain('could not be loaded');
});

test('pieces fade in, unless motion is to be reduced', async ({ page, drawn }) => {
  const diagram = await drawn(tag(FLOW, 'steps'));
  const fades = () =>
    diagram.evaluate(async (element) => {
      for (const animation of element.svg.getAnimations({ subtree: true })) animation.finish();
      element.step++;
      await element.updateComplete;
      return element.svg.getAnimations({ subtree: true }).length > 0;
    });
  expect(await fades()).toBe(true);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await fades()).toBe(false);
});

test('find skips what is covered, and files and paper are whole', async ({ page, drawn }) => {
  const diagram = await drawn(tag(FLOW, 'steps'));
  const file = await diagram.evaluate(async (element) =>
    (await element.toBlob({ format: 'svg', source: false })).text(),
  );
  expect(file).toContain('Ship');
  expect(file).not.toMatch(/visibility(=|:\s*)"?hidden/);
  await page.emulateMedia({ media: 'print' });
  await expectShown(diagram, WHOLE);
  await page.emulateMedia({ media: 'screen' });
  expect(await diagram.evaluate((element) => element.find('ship'))).toBe(0);
  await goTo(diagram, 3);
  expect(await diagram.evaluate((element) => element.find('ship'))).toBe(1);
});

test('steps work under a strict policy', async ({ drawn }) => {
  const headers = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
  await expectShown(await drawn(tag(FLOW, 'steps'), { headers }), 'Cart');
});
