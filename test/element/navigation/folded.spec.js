import { ENGINES, expect, tag, test } from '../../support/test.js';
import { button, record } from '../../viewer/support.js';
import { ALL, assign, expectLabels, SHOP } from './support.js';

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: 'reduce' }));

for (const engine of ENGINES) {
  test(`${engine}: the toolbar, the property and events follow the folds; files and paper do not`, async ({
    page,
    drawn,
  }) => {
    const diagram = await drawn(tag(SHOP, `folded="*" engine="${engine}"`));
    const events = await record(page, 'mermaid-fold');
    await expectLabels(diagram, 'Backend Ship Website');

    expect(
      await diagram.evaluate(async (element) =>
        (await element.toBlob({ format: 'svg', source: false })).text(),
      ),
    ).toContain('Ledger');
    await page.emulateMedia({ media: 'print' });
    await expect(diagram.locator('.paper').getByText('Ledger')).toBeVisible();
    await page.emulateMedia({ media: 'screen' });

    await button(diagram, 'Unfold all').click();
    await expectLabels(diagram, ALL);
    await expect(diagram).toHaveJSProperty('folded', '');
    await expect(diagram.getByRole('status')).toHaveText('All groups unfolded');
    await expect(button(diagram, 'Fold all')).toBeFocused();

    await assign(diagram, { folded: 'money' });
    await expectLabels(diagram, 'Backend Cart Form Money Orders Ship Website');
    await expect.poll(events).toEqual([
      { id: 'web', folded: false },
      { id: 'back', folded: false },
      { id: 'money', folded: true },
    ]);
  });
}

test('an id that names no group warns, and folds nothing', async ({ drawn, warnings }) => {
  const diagram = await drawn(tag(SHOP, 'folded="cart nope"'));
  await expectLabels(diagram, ALL);
  await expect.poll(() => warnings.join()).toMatch(/folded: .* no group "cart", "nope" .* web, back, money/);
});

for (const engine of ENGINES) {
  test(`${engine}: unknown ids leave the folds of the text, and those of an earlier value`, async ({
    drawn,
    warnings,
  }) => {
    const diagram = await drawn(tag(`${SHOP}\nweb@{ view: collapsed }`, `folded="nope" engine="${engine}"`));
    await expect.poll(() => warnings.join()).toContain('"nope"');
    await expectLabels(diagram, 'Backend Ledger Money Orders Pay Ship Website');

    await assign(diagram, { folded: 'back' });
    await expectLabels(diagram, 'Backend Cart Form Ship Website');
    await assign(diagram, { folded: 'none' });
    await expect.poll(() => warnings.join()).toContain('"none"');
    await expectLabels(diagram, 'Backend Cart Form Ship Website');
    await assign(diagram, { folded: '' });
    await expectLabels(diagram, ALL);
  });
}

test('folding is offered only where there are groups and `controls` allows it', async ({ page, drawn }) => {
  await drawn(
    [
      tag(),
      tag(SHOP, 'controls="none" folded="web"'),
      tag(SHOP, 'controls="zoom"'),
      tag(SHOP, 'controls="fold"'),
    ].join(''),
  );
  const diagrams = page.locator('mermaid-diagram');
  await expect(diagrams.last().getByRole('button')).toHaveAccessibleName('Fold all');
  await expect(button(page, 'Fold all')).toHaveCount(1);
  await expectLabels(diagrams.nth(1), 'Backend Ledger Money Orders Pay Ship Website');
});

test('steps keep their count, and open the folds that they reach', async ({ page, drawn }) => {
  const diagram = await drawn(tag(SHOP, 'folded="*" steps="web, orders, pay ledger ship"'));
  const steps = await record(page, 'mermaid-step');
  await expectLabels(diagram, 'Website');
  await button(diagram, 'Next step').click();
  await expectLabels(diagram, 'Backend Orders Website');
  await expect(diagram).toHaveJSProperty('folded', 'web');
  await expect(diagram).toHaveJSProperty('stepCount', 3);
  await expect(button(diagram, 'Next step')).toBeFocused();
  expect(await steps()).toEqual([{ step: 2 }]);
});
