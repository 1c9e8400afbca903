import { ENGINES, expect, tag, test } from '../../support/test.js';
import { stageOf } from '../support.js';
import { article } from './support.js';

const talk = (names) =>
  `sequenceDiagram\nactor ${names[0]}\n` +
  Array.from(
    { length: 45 },
    (_, i) => `${names[i % names.length]}->>${names[(i + 1) % names.length]}: m${i}`,
  ).join('\n');
const NAMES = ['Ann', 'Bank', 'Shop'];
const HEADER = '<header style="position:sticky;top:0;height:64px;background:#eee">Site</header>';

/** The pinned names, how far each is from a lifeline, and how far the highest is below `edge`. */
const pinned = (diagram, edge) =>
  diagram.evaluate(({ svg, shadowRoot }, edge) => {
    const boxOf = (it) => it.getBoundingClientRect();
    const lines = [...svg.querySelectorAll('.pele-lifeline, [data-et=life-line]')].map(boxOf);
    const tags = [...shadowRoot.querySelectorAll('div.names span')];
    const below = Math.min(...tags.map((it) => boxOf(it).top)) - edge;
    return {
      names: tags.map((it) => it.textContent),
      overLines: tags.every((it) => lines.some(({ x }) => x > boxOf(it).left && x < boxOf(it).right)),
      atEdge: below >= 0 && below < 12,
      apart: tags
        .map(boxOf)
        .every((a, i, all) => all.slice(i + 1).every((b) => a.right <= b.left || a.top !== b.top)),
    };
  }, edge);

const expectPinned = (diagram, edge, names = NAMES) =>
  expect.poll(() => pinned(diagram, edge)).toEqual({ names, overLines: true, atEdge: true, apart: true });
const expectNone = (diagram) => expect(diagram.locator('div.names')).toHaveCount(0);

for (const engine of ENGINES) {
  test(`${engine}: names stay under the site's header, and at the edge in fullscreen`, async ({
    drawn,
    page,
  }) => {
    const diagram = await drawn(HEADER + article(tag(talk(NAMES), `engine="${engine}"`)));
    await page.mouse.move(100, 400);
    await page.mouse.wheel(0, 600);
    await expectPinned(diagram, 64);
    await page.mouse.wheel(0, 9000);
    await expectNone(diagram);
    await page.keyboard.press('Home');
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);
    await expectNone(diagram);

    await diagram.evaluate((element) => element.openFullscreen());
    await diagram.evaluate((element) => element.resetView());
    await expectNone(diagram);
    for (const key of '++') await page.keyboard.press(key);
    await expectPinned(diagram, (await stageOf(diagram).boundingBox()).y);
  });
}

test('also in a box that scrolls, where nothing can stick, when zoomed, and after an edit', async ({
  drawn,
  page,
}) => {
  const inner = `<div style="overflow:hidden">${tag(talk(NAMES))}</div>`;
  const diagram = await drawn(`<main style="margin-top:100px;height:500px;overflow:auto">${inner}</main>`);
  await page.mouse.move(100, 400);
  await page.mouse.wheel(0, 500);
  await expectPinned(diagram, (await page.locator('main').boundingBox()).y);

  const many = Array.from({ length: 8 }, (_, i) => `Service${i}`);
  await diagram.evaluate((element, source) => {
    element.style.cssText = 'width:358px;height:300px';
    element.source = source;
  }, talk(many));
  await expectNone(diagram);
  await diagram.evaluate((element) => element.zoomTo(2));
  await expectPinned(diagram, (await stageOf(diagram).boundingBox()).y, many);
});

test('ten names on a phone are all whole', async ({ drawn, page }) => {
  const names =
    'Browser Gateway Accounts Catalogue Inventory Payments Shipping Invoicing Messaging Analytics'.split(' ');
  const diagram = await drawn(
    `<div style="width:358px">${tag(talk(names))}</div><div style="height:2000px"></div>`,
  );
  await page.mouse.wheel(0, 150);
  await expectPinned(diagram, 0, names);
  const cut = (tags) => tags.filter((it) => it.scrollWidth > it.clientWidth).length;
  expect(await diagram.locator('div.names span').evaluateAll(cut)).toBe(0);
});
