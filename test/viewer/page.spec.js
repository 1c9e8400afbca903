import { ENGINES, expect, tag, test } from '../support/test.js';
import { largeFlowchart } from './large.js';
import { button, chooseFromMenu, SHOP } from './support.js';

test('a height, a max-height, --mermaid-max-height and fit="fill" all size the drawing', async ({
  drawn,
  page,
}) => {
  const styles = ['height:300px', 'max-height:300px', '--mermaid-max-height:264px'];
  await drawn(
    styles.map((style) => tag(largeFlowchart(60), `style="${style}"`)).join('') + tag(SHOP, 'fit="fill"'),
  );
  const diagrams = await page.locator('mermaid-diagram').all();
  expect((await diagrams.pop().locator('.layer > svg').boundingBox()).width).toBe(1264);
  for (const diagram of diagrams) {
    expect((await diagram.boundingBox()).height).toBe(300);
    expect((await diagram.locator('.layer > svg').boundingBox()).height).toBe(264);
  }
});

for (const engine of ENGINES) {
  test(`${engine}: the viewer breaks no rule of a strict policy`, async ({ drawn, page }) => {
    const headers = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
    const diagram = await drawn(tag(SHOP, `engine="${engine}"`), { headers });
    await diagram.locator('.outline').waitFor({ state: 'attached' });
    const violations = [];
    page.on('console', (message) => message.type() === 'error' && violations.push(message.text()));
    await button(diagram, 'Fullscreen').click();
    await chooseFromMenu(diagram, 'View source');
    await diagram.evaluate((element) => Promise.all([element.find('pay'), element.zoomTo(2)]));
    await expect(diagram.locator('.minimap')).toHaveCSS('position', 'absolute');
    expect(violations).toEqual([]);
  });
}

for (const engine of ENGINES) {
  test(`${engine}: an author's class names take none of the element's styles`, async ({ drawn }) => {
    const names =
      'plain frame stage layer outline bar over under find source menu minimap pill marks notice hint probe';
    const nodes = names.split(' ').map((name, index) => `n${index}[Same]:::${name}`);
    const diagram = await drawn(tag(`flowchart TB\n${nodes.join('\n')}`, `engine="${engine}"`));
    await diagram.locator('div.outline').waitFor({ state: 'attached' });
    await diagram.evaluate((element) => element.resetView());
    const looks = await diagram
      .locator('div.layer')
      .getByText('Same')
      .evaluateAll((labels) =>
        labels.map((label) => {
          const { fontSize, color } = getComputedStyle(label);
          const isSeen = label.checkVisibility({ opacityProperty: true, visibilityProperty: true });
          return [fontSize, color, isSeen, Math.round(label.getBoundingClientRect().width)];
        }),
      );
    expect(looks).toEqual(nodes.map(() => looks[0]));
  });
}

test('an element can be drawn and exported before it is in the page', async ({ drawn }) => {
  const first = await drawn(tag(SHOP));
  const result = await first.evaluate(async (first, source) => {
    const element = Object.assign(document.createElement('mermaid-diagram'), { source });
    await element.draw();
    const { status } = element;
    const { type } = await element.toBlob({ format: 'svg' });
    first.after(element);
    await element.zoomTo(2);
    return [status, type.split(';')[0], element.svg.isConnected, element.zoom];
  }, SHOP);
  expect(result).toEqual(['ready', 'image/svg+xml', true, 2]);
});
