import { ENGINES, expect, tag, test, wordsOf } from '../support/test.js';
import { largeFlowchart, TEAMS_FLOW } from './large.js';
import { article, isReadable, PHONE, seen } from './readable/support.js';
import { button, centreOf, expectAt, labelOf, record, stageOf, wake, zoomOf } from './support.js';

const shows = (diagram, word) => expect.poll(() => wordsOf(diagram)).toContain(word);
const hides = (diagram, word) => expect.poll(() => wordsOf(diagram)).not.toContain(word);
const still = (diagram) =>
  expect.poll(() => diagram.evaluate(({ svg }) => svg.getAnimations({ subtree: true }).length)).toBe(0);

for (const engine of ENGINES) {
  test(`${engine}: a title folds its group and a folded group opens, both in place`, async ({
    drawn,
    page,
  }) => {
    const diagram = await drawn(article(tag(TEAMS_FLOW, `engine="${engine}"`)));
    const events = await record(page, 'mermaid-fold');
    const title = labelOf(diagram, 'Depot');
    await title.scrollIntoViewIfNeeded();
    const at = await centreOf(title);
    await page.mouse.click(at.x, at.y);
    await hides(diagram, 'Pack');
    await expectAt(title, at, 3);
    await page.mouse.click(at.x, at.y);
    await shows(diagram, 'Pack');
    await expectAt(title, at, 3);
    expect(await events()).toEqual([
      { id: 'depot', folded: true },
      { id: 'depot', folded: false },
    ]);
  });
}

test('the button shows only at a group, stays under the pointer, and the rest slides', async ({
  drawn,
  page,
}) => {
  const diagram = await drawn(article(tag(TEAMS_FLOW)));
  await wake(diagram);
  await expect(diagram.locator('[name=foldGroup]')).toHaveCount(0);
  await page.evaluate(() => {
    const { animate } = Element.prototype;
    window.slid = 0;
    Element.prototype.animate = function (frames, timing) {
      if (/[1-9]/.test(frames[0].translate ?? '')) window.slid++;
      return animate.call(this, frames, timing);
    };
  });
  await labelOf(diagram, 'Cart').hover();
  const at = await centreOf(button(diagram, 'Fold Shop'));
  await page.mouse.click(at.x, at.y);
  await expectAt(button(diagram, 'Unfold Shop'), at, 3);
  await still(diagram);
  expect(await page.evaluate(() => window.slid)).toBeGreaterThan(0);

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.evaluate(() => (window.slid = 0));
  await button(diagram, 'Unfold Shop').click();
  await button(diagram, 'Fold Shop').waitFor();
  expect(await page.evaluate(() => window.slid)).toBe(0);
  await page.mouse.move(5, 5);
  await expect(diagram.locator('[name=foldGroup]')).toHaveCount(0);
});

test('keys fold the group around a node and open it again, and the focus stays on the group', async ({
  drawn,
  page,
}) => {
  const diagram = await drawn(tag(TEAMS_FLOW));
  const focused = diagram.locator('.outline :focus');
  await diagram.locator('[data-node=pay]').focus();
  await button(diagram, 'Upstream (2)').waitFor();
  await page.keyboard.press('c');
  await expect(focused).toHaveText(/^Shop, a folded group/);
  await page.keyboard.press('Enter');
  await expect(focused).toHaveText(/^Shop, a group/);
  await shows(diagram, 'Pay');
});

test('folding everything shows the whole result, wherever the view was', async ({ drawn }) => {
  const diagram = await drawn(tag(TEAMS_FLOW));
  await diagram.evaluate((element) => element.zoomTo(3));
  await button(diagram, 'Fold all').click();
  await hides(diagram, 'Pack');
  await expect.poll(() => zoomOf(diagram)).toBe(1);
});

test('find counts what is folded away, and opens only the group that it goes to', async ({ drawn, page }) => {
  const diagram = await drawn(tag(TEAMS_FLOW, 'folded="*"'));
  await stageOf(diagram).press('/');
  await diagram.getByRole('searchbox').fill('pa');
  await expect(diagram.getByText('2 found')).toBeVisible();
  await expect(diagram.locator('.marks rect')).toHaveCount(2);
  await page.keyboard.press('Enter');
  await expect(diagram).toHaveJSProperty('folded', 'depot');
  await expectAt(diagram.locator('.marks .current'), await centreOf(labelOf(diagram, 'Pay')));

  expect(await diagram.evaluate((element) => element.find('boxed'))).toBe(1);
  await shows(diagram, 'boxed');
});

test.describe('on a phone', () => {
  test.use(PHONE);

  const KINDS = [
    ['a composite state', 'stateDiagram-v2\n[*] --> Busy\nstate Busy {\nLoad --> Save\n}', 'Busy', 'Load'],
    ['a namespace', 'classDiagram\nnamespace Shapes {\nclass Ring\n}\nPen --> Ring', 'Shapes', 'Ring'],
  ];
  for (const [kind, source, title, member] of KINDS) {
    test(`a tap folds and unfolds ${kind}`, async ({ drawn, page }) => {
      const diagram = await drawn(article(tag(source)));
      await labelOf(diagram, title).tap();
      await hides(diagram, member);
      // Two quick taps in one place count as one action.
      await page.touchscreen.tap(5, 5);
      await labelOf(diagram, title).tap();
      await shows(diagram, member);
      expect(await zoomOf(diagram)).toBe(1);
    });
  }

  test("a tap on a group's member leaves the space to its neighbours' names", async ({ drawn, page }) => {
    const diagram = await drawn(tag(TEAMS_FLOW));
    const pay = await diagram.locator('.layer [data-id=pay]').boundingBox();
    await page.touchscreen.tap(pay.x - 8, pay.y - 30);
    await expect(diagram.locator('[name=foldGroup]')).toBeVisible();
    await labelOf(diagram, 'Pay').tap();
    await expect(button(diagram, 'Upstream (2)')).toBeVisible();
    await expect(diagram.locator('[name=foldGroup]')).toHaveCount(0);
  });

  test('a tap on a mindmap branch offers its button', async ({ drawn }) => {
    const diagram = await drawn(article(tag('mindmap\n  Trip\n    Pack\n      Tent\n    Book')));
    await labelOf(diagram, 'Pack').tap();
    await button(diagram, 'Fold Pack').tap();
    await hides(diagram, 'Tent');
    await labelOf(diagram, 'Pack').tap();
    await shows(diagram, 'Tent');
  });

  test('a large group opens where it was, at a readable size', async ({ drawn, page }) => {
    const diagram = await drawn(article(tag(largeFlowchart(40), 'folded="*" keep-direction')));
    const title = diagram.locator('.layer').getByText('Billing', { exact: true }).first();
    const at = await centreOf(title);
    await title.tap();
    await shows(diagram, 'Mailer');
    await expectAt(title, at, 3);
    await expect(button(diagram, 'Fold Billing')).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    expect((await seen(diagram, 'Billing API')).size).toBeGreaterThan(12);
    await diagram.evaluate((element) => element.resetView());
    expect(await isReadable(diagram, 'Billing API')).toBe(false);
  });
});
