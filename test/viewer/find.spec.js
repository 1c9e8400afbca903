import { ENGINES, expect, tag, test } from '../support/test.js';
import { largeFlowchart } from './large.js';
import { centreOf, expectAt, labelOf, record, inBox, stageOf } from './support.js';

const find = (diagram, ...queries) =>
  diagram.evaluate(async (element, queries) => {
    const counts = {};
    for (const query of queries) counts[query] = await element.find(query);
    return counts;
  }, queries);

for (const engine of ENGINES) {
  test(`${engine}: find ignores case, accents and line ends, and takes text as text`, async ({ drawn }) => {
    const source = `flowchart LR
      a[Café crème] -->|CAFE| b["Große<br>Straße"] --> c["f(x) = a.*"] --> d[Łódź] --> e[がっこう]
      click a href "#a" "secret"`;
    const diagram = await drawn(inBox(engine, source));
    const wanted = {
      cafe: 2,
      CRÈME: 1,
      'grosse strasse': 1,
      '.*': 1,
      '(': 1,
      lodz: 1,
      が: 1,
      か: 0,
      secret: 0,
      fill: 0,
      ' ': 0,
    };
    expect(await find(diagram, ...Object.keys(wanted))).toEqual(wanted);
    await expect(diagram.locator('.marks')).toHaveCount(0);
  });

  test(`${engine}: Enter flies to each match, and typing stays in the field`, async ({ drawn, page }) => {
    const diagram = await drawn(inBox(engine, largeFlowchart(60)));
    const keys = await record(page, 'keydown', 'key');
    await stageOf(diagram).press('/');
    await expect(diagram.getByRole('searchbox')).toBeFocused();
    await page.keyboard.type('f+0');
    await expect(diagram.locator('.find')).toContainText('No matches');
    await diagram.getByRole('searchbox').fill('search cache');
    await expect(diagram.locator('.find')).toContainText('2 found');

    const visited = [];
    for (const index of [1, 2]) {
      await page.keyboard.press('Enter');
      await expect(diagram.locator('.find')).toContainText(`${index} of 2`);
      const current = diagram.locator('.marks .current');
      await expectAt(current, await centreOf(stageOf(diagram)));
      expect((await current.boundingBox()).height).toBeGreaterThan(14);
      visited.push(await current.getAttribute('y'));
    }
    expect(new Set(visited).size).toBe(2);
    await page.keyboard.press('Escape');
    await expect(diagram.locator('.marks, .find')).toHaveCount(0);
    await expect(stageOf(diagram)).toBeFocused();
    expect(await keys()).toEqual([]);
  });
}

test('a match far down a tall diagram is brought into the window', async ({ drawn, page }) => {
  const chain = Array.from({ length: 30 }, (_, index) => `n${index}[Step ${index}]`).join(' --> ');
  const diagram = await drawn(tag(`flowchart TB\n${chain}`));
  await stageOf(diagram).press('/');
  await diagram.getByRole('searchbox').fill('step 29');
  await page.keyboard.press('Enter');
  await expect(labelOf(diagram, 'Step 29')).toBeInViewport({ ratio: 1 });
});

test('charts can be searched, and covered steps cannot', async ({ drawn, page }) => {
  await drawn(
    tag('pie\n"Tea": 3\n"Coffee": 5') + tag('flowchart LR\n  a[Tea] --> b[Teapot]', 'steps="a, b" step="1"'),
  );
  for (const diagram of await page.locator('mermaid-diagram').all())
    expect(await find(diagram, 'tea')).toEqual({ tea: 1 });
});

test('a title that is drawn over its own halo counts once', async ({ drawn }) => {
  const diagram = await drawn(
    tag('flowchart TB\n  a --> b\n  subgraph one[A rather long title]\n    b\n  end'),
  );
  await expect(diagram.locator('.layer').getByText('A rather long title')).toHaveCount(2);
  expect(await find(diagram, 'title')).toEqual({ title: 1 });
});
