import { readFileSync } from 'node:fs';
import { ROOT } from '../support/site.js';
import { expect, test } from '../support/test.js';
import {
  blankOf,
  centreOf,
  ctrlWheel,
  drag,
  expectAt,
  labelOf,
  pinch,
  record,
  inBox,
  stageOf,
  zoomOf,
} from './support.js';

test.use({ hasTouch: true });

/** Draws a diagram, then holds back every further script until `release` is called. */
async function slow({ drawn, page }) {
  const diagram = await drawn(inBox('pele'));
  await diagram.locator('.outline').waitFor({ state: 'attached' });
  const fetched = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname),
  );
  const scripts = fetched.filter((path) => path.endsWith('.js'));
  expect(scripts.length).toBeGreaterThan(2);
  expect(scripts.filter((path) => readFileSync(ROOT + path, 'utf8').includes('svg-pan-zoom'))).toEqual([]);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*.js', (route) => released.then(() => route.continue()));
  return { diagram, release };
}

test('a drag that ends before the viewer has loaded still pans', async ({ drawn, page }) => {
  const { diagram, release } = await slow({ drawn, page });
  const { x, y } = await centreOf(labelOf(diagram, 'Pay'));
  await drag(page, await blankOf(diagram), 80, -60);
  release();
  await expectAt(labelOf(diagram, 'Pay'), { x: x + 80, y: y - 60 });
});

test('so does a Ctrl+wheel zoom, and the page does not', async ({ drawn, page }) => {
  const { diagram, release } = await slow({ drawn, page });
  const prevented = await record(page, 'wheel', 'defaultPrevented');
  await ctrlWheel(page, await blankOf(diagram), -100);
  await expect.poll(prevented).toEqual([true]);
  release();
  await expect.poll(() => zoomOf(diagram)).toBeGreaterThan(1.2);
});

test('and a pinch, keys and a click on a node', async ({ drawn, page }) => {
  const { diagram, release } = await slow({ drawn, page });
  const clicks = await record(page, 'mermaid-node-click');
  await labelOf(diagram, 'Pay').click();
  await pinch(page, await centreOf(stageOf(diagram)), 100, 200);
  await stageOf(diagram).press('+');
  release();
  await expect.poll(() => zoomOf(diagram)).toBeCloseTo(3, 1);
  await expect.poll(clicks).toEqual([{ id: 'pay', label: 'Pay' }]);
});

test('if the viewer cannot load, the reader is told and the drawing stays', async ({ drawn, page }) => {
  const diagram = await drawn(inBox('pele'));
  await page.route('**/*.js', (route) => route.abort());
  await stageOf(diagram).press('+');
  await expect(diagram.getByRole('status')).toContainText('could not be loaded');
  await expect(labelOf(diagram, 'Pay')).toBeVisible();
});
