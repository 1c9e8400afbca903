import { expect, FLOW, tag, test } from '../support/test.js';

const read = (diagram, options) =>
  diagram.evaluate(async (element, options) => {
    const blob = await element.toBlob(options);
    return { type: blob.type, text: await blob.text() };
  }, options);

test('the element gives text art and geometry, whichever engine drew it', async ({ page, drawn }) => {
  await drawn(tag() + tag(FLOW, 'engine="mermaid"'));
  for (const diagram of await page.locator('mermaid-diagram').all()) {
    const art = await read(diagram, { format: 'txt', ascii: true });
    expect(art.type).toMatch(/^text\/plain/);
    expect(art.text).toContain('| Cart +-- ok -->| Pay +-->| Ship |');

    const { nodes, edges } = JSON.parse((await read(diagram, { format: 'json' })).text);
    expect(edges.map(({ from, to, label }) => `${from} ${to} ${label}`)).toEqual([
      'cart pay ok',
      'pay ship ',
    ]);
    const underCentres = await diagram.evaluate(({ svg }, nodes) => {
      const { left, top, width } = svg.getBoundingClientRect();
      const scale = width / svg.viewBox.baseVal.width;
      const at = (node) => [
        left + (node.x + node.width / 2) * scale,
        top + (node.y + node.height / 2) * scale,
      ];
      return nodes.map((node) => svg.getRootNode().elementFromPoint(...at(node)).textContent);
    }, nodes);
    expect(underCentres).toEqual(['Cart', 'Pay', 'Ship']);
  }
});

test('untitled diagrams are saved under names of their own', async ({ page, drawn }) => {
  await drawn(tag() + tag('flowchart LR\n  a --> b'));
  const names = [];
  for (const [index, format] of [
    [0, 'txt'],
    [0, 'svg'],
    [1, 'svg'],
  ]) {
    const saved = page.waitForEvent('download');
    await page
      .locator('mermaid-diagram')
      .nth(index)
      .evaluate((element, format) => element.download({ format }), format);
    names.push((await saved).suggestedFilename());
  }
  expect(names[0]).toMatch(/^diagram-[\da-f]{6}\.txt$/);
  expect(names[1]).toBe(names[0].replace('txt', 'svg'));
  expect(names[2]).not.toBe(names[1]);
});

test('"Copy as text" is in the menu of a diagram that has a text form', async ({ page, context, drawn }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await drawn(tag(FLOW, 'controls') + tag('pie\n  "a": 1', 'controls'));
  const [flow, pie] = await page.locator('mermaid-diagram').all();
  await flow.getByRole('button', { name: 'More' }).click();
  await flow.getByRole('menuitem', { name: 'Copy as text' }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain('│ Cart ├── ok ──►│ Pay');

  await pie.getByRole('button', { name: 'More' }).click();
  await expect(pie.getByRole('menuitem', { name: 'Copy image' })).toBeVisible();
  await expect(pie.getByRole('menuitem', { name: 'Copy as text' })).toHaveCount(0);
});
