import { prerender } from 'mermaid-diagram/prerender';
import { MODULE } from '../../support/site.js';
import { expect, FLOW, tag, test } from '../../support/test.js';
import { stageOf } from '../support.js';
import { heightOf, PHONE, seen } from './support.js';

const GANTT = `gantt\ndateFormat YYYY-MM-DD\n${['Plan', 'Design', 'Build', 'Test', 'Ship'].map((task, i) => `${task}: 2026-0${i + 1}-01, 30d`).join('\n')}`;
const upgrade = (page) => page.evaluate(async (url) => (await import(url)).drawAll(), MODULE);

test.use(PHONE);

test('a chart is as readable as one that was not prerendered, and the reader keeps their place', async ({
  open,
  page,
}) => {
  const body = `${prerender(GANTT).html}<p id="reading" style="height:3000px">Here</p>${tag(GANTT)}`;
  for (const [scroll, anchoring] of [
    [0, 'auto'],
    [60, 'auto'],
    [60, 'none'],
    [600, 'none'],
  ]) {
    const diagram = await open(`<div style="overflow-anchor:${anchoring}">${body}</div>`, { script: false });
    await page.mouse.wheel(0, scroll);
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(scroll);
    const place = async () => (await (scroll ? page.locator('#reading') : diagram).boundingBox()).y;
    const before = await place();
    await upgrade(page);
    expect(Math.abs((await place()) - before), `${scroll} ${anchoring}`).toBeLessThanOrEqual(1);
    const [live, plain] = await Promise.all(
      [diagram, page.locator('mermaid-diagram').last()].map((it) => seen(it, 'Build')),
    );
    expect(plain.size).toBeGreaterThan(11);
    expect(live.size).toBeCloseTo(plain.size, 1);
  }
});

test('a drawing that suits its box keeps it, until the reader zooms', async ({ open, page }) => {
  const diagram = await open(prerender(FLOW).html, { script: false });
  const height = await heightOf(diagram);
  await upgrade(page);
  expect(await heightOf(diagram)).toBe(height);
  await stageOf(diagram).press('+');
  await expect.poll(() => heightOf(diagram)).toBeGreaterThan(240);
});
