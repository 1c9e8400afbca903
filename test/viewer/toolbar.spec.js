import { configure, expect, FLOW, settled, tag, test } from '../support/test.js';
import { button, chooseFromMenu, inBox, SHOP, stageOf, zoomOf } from './support.js';

const names = (diagram) =>
  diagram
    .getByRole('toolbar')
    .getByRole('button')
    .evaluateAll((all) => all.map((it) => it.ariaLabel));

const inSight = (diagram) =>
  diagram
    .getByRole('button')
    .evaluateAll((all) => all.filter((it) => getComputedStyle(it).opacity > 0).map((it) => it.ariaLabel));

test('the buttons zoom and reset, from a row above the drawing', async ({ drawn }) => {
  const diagram = await drawn(inBox('pele'));
  const bar = await diagram.getByRole('toolbar').boundingBox();
  expect(bar.y + bar.height).toBeLessThanOrEqual((await stageOf(diagram).boundingBox()).y);
  for (const [name, zoom] of [
    ['Zoom in', 1.5],
    ['Zoom in', 2.25],
    ['Zoom out', 1.5],
    ['Reset view', 1],
  ]) {
    await button(diagram, name).click();
    await expect.poll(() => zoomOf(diagram)).toBe(zoom);
  }
});

test('`controls` picks the buttons, and a few need no menu', async ({ drawn, page }) => {
  await drawn(
    ['', 'controls="source find"', 'controls="none"'].map((controls) => tag(FLOW, controls)).join(''),
  );
  const [all, few, none] = await page.locator('mermaid-diagram').all();
  expect(await names(all)).toEqual([
    'Zoom out',
    'Zoom in',
    'Reset view',
    'Fullscreen',
    'Download PNG',
    'Download SVG',
    'More',
  ]);
  expect(await names(few)).toEqual(['Find', 'View source', 'Save source']);
  expect(await names(none)).toEqual([]);
  expect((await all.boundingBox()).height - (await none.boundingBox()).height).toBe(36);
});

test('at rest one button shows, and the others on hover or focus; a list shows them all', async ({
  drawn,
  page,
}) => {
  await drawn(tag().repeat(5) + tag(FLOW, 'controls="zoom png"'));
  const [diagram, listed] = (await page.locator('mermaid-diagram').all()).slice(-2);
  const layout = () => Promise.all([stageOf(diagram), button(diagram, 'More')].map((it) => it.boundingBox()));
  const before = await layout();
  await expect.poll(() => names(diagram)).toHaveLength(7);
  expect(await inSight(diagram)).toEqual(['More']);
  expect(await inSight(listed)).toEqual(await names(listed));
  await stageOf(diagram).hover();
  await expect.poll(() => inSight(diagram)).toHaveLength(7);
  expect(await layout()).toEqual(before);
  await page.mouse.move(0, 0);
  await expect.poll(() => inSight(diagram)).toEqual(['More']);
  await stageOf(diagram).focus();
  await expect.poll(() => inSight(diagram)).toHaveLength(7);
});

test('the row has its height before the drawing does', async ({ open, page }) => {
  const diagram = await open(`<div style="height:9000px"></div>${tag()}`);
  const offset = () => stageOf(diagram).evaluate((stage) => stage.offsetTop);
  await settled(diagram, 'idle');
  expect(await offset()).toBe(36);
  await page.keyboard.press('End');
  await settled(diagram);
  expect(await offset()).toBe(36);
});

test('it is one tab stop, and the arrows move along it and through its menu', async ({ drawn, page }) => {
  const diagram = await drawn(inBox('pele'));
  const press = async (key, focused) => {
    await page.keyboard.press(key);
    await expect(focused).toBeFocused();
  };
  await press('Tab', button(diagram, 'Zoom out'));
  await press('ArrowRight', button(diagram, 'Zoom in'));
  await press('Tab', stageOf(diagram));
  await press('Shift+Tab', button(diagram, 'Zoom in'));
  await press('End', button(diagram, 'More'));
  await press('Enter', diagram.getByRole('menuitem', { name: 'Find' }));
  await expect(button(diagram, 'More')).toHaveAttribute('aria-expanded', 'true');
  await press('ArrowUp', diagram.getByRole('menuitem', { name: 'Save source' }));
  await press('Escape', button(diagram, 'More'));
  await expect(diagram.getByRole('menu')).toHaveCount(0);
});

test('the menu escapes a clipping ancestor, and closes on a click elsewhere', async ({ drawn, page }) => {
  const diagram = await drawn(`<div style="height:60px;overflow:hidden;transform:scale(1)">${tag()}</div>`);
  await button(diagram, 'More').click();
  await diagram.getByRole('menuitem', { name: 'Save source' }).click({ trial: true });
  await page.mouse.click(20, 600);
  await expect(diagram.getByRole('menu')).toHaveCount(0);
});

test('the source view shows the text, follows edits and copies it', async ({ drawn, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const diagram = await drawn(inBox('pele'));
  const code = diagram.locator('[part=source]');
  await chooseFromMenu(diagram, 'View source');
  await expect(code).toHaveJSProperty('textContent', SHOP);
  const edited = 'flowchart LR\n  a["<b>x</b>"] --> b';
  await diagram.evaluate((element, source) => (element.source = source), edited);
  await expect(code).toHaveJSProperty('textContent', edited);
  await button(diagram, 'Copy source').click();
  await expect(diagram.getByRole('status')).toHaveText('Source copied');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(edited);
  await page.keyboard.press('Escape');
  await expect(code).toHaveCount(0);
  await expect(button(diagram, 'More')).toBeFocused();
});

test('a right-to-left page mirrors the row and its arrows, and not the drawing', async ({ drawn, page }) => {
  const diagram = await drawn(inBox('pele'), { html: 'dir="rtl"' });
  const left = async (locator) => (await locator.boundingBox()).x;
  expect(await left(button(diagram, 'More'))).toBeLessThan(20);
  const layer = diagram.locator('.layer');
  expect(await left(layer.getByText('Cart'))).toBeLessThan(await left(layer.getByText('Pay')));
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowLeft');
  await expect(button(diagram, 'Zoom in')).toBeFocused();
  await button(diagram, 'More').click();
  await expect(diagram.getByRole('menu')).toBeInViewport({ ratio: 1 });
});

test('strings can be replaced, even after drawing', async ({ drawn, page }) => {
  const diagram = await drawn(inBox('pele'));
  await expect(diagram.locator('.outline')).toContainText('Cart leads to Pay');
  await configure(page, {
    strings: { more: 'Mehr', find: 'Suchen', findNone: 'Nichts', outlineArrow: '{from} führt zu {to}' },
  });
  await expect(diagram.locator('.outline')).toContainText('Cart führt zu Pay');
  await button(diagram, 'Mehr').click();
  await diagram.getByRole('menuitem', { name: 'Suchen' }).click();
  await diagram.getByRole('searchbox').fill('zebra');
  await expect(diagram.locator('.find')).toContainText('Nichts');
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 700 } });

  test('a tap shows the buttons until one elsewhere, and saves no file by accident', async ({
    drawn,
    page,
  }) => {
    const diagram = await drawn(tag());
    const saved = [];
    page.on('download', (download) => saved.push(download.suggestedFilename()));
    await button(diagram, 'Download PNG').tap();
    await expect.poll(() => inSight(diagram)).toHaveLength(7);
    await button(diagram, 'Download SVG').tap();
    await expect.poll(() => saved).toEqual([expect.stringMatching(/\.svg$/)]);
    await page.touchscreen.tap(100, 600);
    await expect.poll(() => inSight(diagram)).toEqual(['More']);
  });

  test('targets are 44 px, and the row fits even at 280 px', async ({ drawn, page }) => {
    const diagram = await drawn(tag());
    expect(await button(diagram, 'Zoom in').boundingBox()).toMatchObject({ width: 44, height: 44 });
    await button(diagram, 'Zoom in').tap();
    await expect.poll(() => zoomOf(diagram)).toBe(1.5);
    await page.setViewportSize({ width: 280, height: 700 });
    const last = await button(diagram, 'More').boundingBox();
    expect(last.x + last.width).toBeLessThanOrEqual(273);
    expect(last.y).toBe((await button(diagram, 'Zoom out').boundingBox()).y);
  });
});

test('on a page of many diagrams, buttons are built when a diagram is seen or reached', async ({
  drawn,
  page,
}) => {
  await drawn(`${tag().repeat(4)}<div style="height:3000px"></div>${tag()}${tag()}`);
  const [inView, byKey, byScroll] = [3, 4, 5].map((index) => page.locator('mermaid-diagram').nth(index));
  await expect(inView.getByRole('button')).toHaveCount(7);
  await expect(byKey.getByRole('button')).toHaveAccessibleName('More');

  await button(byKey, 'More').evaluate((element) => element.focus({ preventScroll: true }));
  await expect(byKey.getByRole('button')).toHaveCount(7);
  await expect(button(byKey, 'More')).toBeFocused();
  await expect(byScroll.getByRole('button')).toHaveCount(1);
  await byScroll.scrollIntoViewIfNeeded();
  await expect(byScroll.getByRole('button')).toHaveCount(7);
});

test('a toolbar that waits for its buttons has room for the one that folds', async ({ drawn, page }) => {
  const grouped = 'flowchart LR\n  subgraph shop\n    cart --> pay\n  end\n  pay --> ship';
  await drawn(`${tag().repeat(4)}<div style="height:3000px"></div>${tag(grouped, 'loading="eager"')}`);
  const diagram = page.locator('mermaid-diagram').last();
  const width = () => diagram.getByRole('toolbar').evaluate((row) => row.offsetWidth);
  await expect.poll(width).toBe(8 * 32);
  await expect(diagram.getByRole('button')).toHaveCount(1);
  await diagram.scrollIntoViewIfNeeded();
  await expect(diagram.getByRole('button')).toHaveCount(8);
  expect(await width()).toBe(8 * 32);
});
