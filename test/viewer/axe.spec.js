import { violationsOf } from '../support/axe.js';
import { expect, tag, test } from '../support/test.js';
import { button, chooseFromMenu, SHOP } from './support.js';

const LOOKS = [
  ['pele', 'light', 'background:#fff;color:#222'],
  ['mermaid', 'dark', 'background:#111;color:#eee'],
];

for (const [engine, scheme, colours] of LOOKS) {
  test(`axe finds nothing with every panel open, ${scheme}, by ${engine}`, async ({ drawn, page }) => {
    const inner = tag(`${SHOP}\n  click ship href "#ship"`, `engine="${engine}" caption="Orders"`);
    const diagram = await drawn(`<main><h1>Shop</h1>${inner}</main>`, {
      head: `<style>body{${colours}}</style>`,
    });
    const check = async () => expect(await violationsOf(page)).toEqual([]);
    await diagram.locator('.outline').waitFor({ state: 'attached' });
    await chooseFromMenu(diagram, 'View source');
    await chooseFromMenu(diagram, 'Find');
    await diagram.getByRole('searchbox').fill('pay');
    await button(diagram, 'More').click();
    await check();

    await diagram.evaluate((element) => Promise.all([element.openFullscreen(), element.zoomTo(2)]));
    await check();
  });
}

test('in forced colours the buttons, the marks and the focus ring show', async ({ drawn, page }) => {
  await page.emulateMedia({ forcedColors: 'active', colorScheme: 'dark' });
  const diagram = await drawn(tag(SHOP));
  const system = (name) =>
    page.evaluate((color) => {
      const probe = document.body.appendChild(document.createElement('i'));
      probe.style.cssText = `forced-color-adjust:none;color:${color}`;
      return getComputedStyle(probe).color;
    }, name);
  await diagram.evaluate((element) => element.find('pay'));
  await expect(button(diagram, 'Zoom in').locator('svg')).toHaveCSS('stroke', await system('ButtonText'));
  await expect(diagram.locator('.marks rect')).toHaveCSS('stroke', await system('Highlight'));
  await diagram.locator('[data-node=pay]').focus();
  await expect(diagram.locator('.outline')).toHaveCSS('outline-style', 'solid');
});
