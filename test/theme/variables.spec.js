import { readFileSync } from 'node:fs';
import { colorsOf } from '../support/colors.js';
import { isReadable, measureContrast, ratio } from '../support/contrast.js';
import { ENGINES, expect, FLOW, tag, test } from '../support/test.js';

const head = '<link rel="stylesheet" href="/dist/cdn/styles/palettes.css">';
const css = readFileSync(new URL('../../styles/palettes.css', import.meta.url), 'utf8');
const PALETTES = [...css.matchAll(/palette\^='([\w-]+) '/g)].map((match) => match[1]);

for (const engine of ENGINES) {
  test.describe(engine, () => {
    test('two variables make a whole theme, and a change shows', async ({ page, drawn }) => {
      const diagram = await drawn(
        `<div style="--mermaid-bg: #102030; --mermaid-fg: #ffeedd">${tag(FLOW, `engine="${engine}"`)}</div>`,
      );
      const { text, fill, line, backdrop } = await colorsOf(diagram);
      expect({ text, backdrop }).toEqual({ text: [255, 238, 221], backdrop: [16, 32, 48] });
      expect(ratio(fill, backdrop)).toBeLessThan(1.5);
      expect(ratio(line, backdrop)).toBeGreaterThan(3);
      await expect(diagram).toHaveJSProperty('scheme', 'dark');
      await page
        .locator('body > div')
        .evaluate((box) => box.style.setProperty('--mermaid-line', 'light-dark(lime, lime)'));
      await expect.poll(async () => (await colorsOf(diagram)).line).toEqual([0, 255, 0]);
    });

    test('an oklch() accent colours the first series', async ({ drawn }) => {
      const diagram = await drawn(
        tag('pie\n"a": 2\n"b": 1', `engine="${engine}" style="--mermaid-accent: oklch(.7 .1 200)"`),
      );
      await expect(diagram.locator('.pele-slice, .pieCircle').first()).toHaveCSS(
        'fill',
        /rgb\(6\d, 17\d, 18\d\)/,
      );
    });
  });
}

test('every palette is readable', async ({ page, drawn }) => {
  const source = 'flowchart LR\nsubgraph Group\na -->|label| b\nend';
  await drawn(PALETTES.map((name) => tag(source, `palette="${name}"`)).join(''), { head });
  const backdrops = new Set();
  for (const diagram of await page.locator('mermaid-diagram').all()) {
    backdrops.add(JSON.stringify(await colorsOf(diagram)));
    expect((await measureContrast(diagram)).filter((mark) => !isReadable(mark))).toEqual([]);
  }
  expect(backdrops.size).toBe(16);
});

for (const palette of ['solarized-light solarized-dark', 'solarized']) {
  test(`palette="${palette}" follows the page`, async ({ page, drawn }) => {
    const diagram = await drawn(tag(FLOW, `palette="${palette}"`), { head });
    expect((await colorsOf(diagram)).backdrop).toEqual([253, 246, 227]);
    await page.evaluate(() => (document.body.style.background = 'black'));
    await expect.poll(async () => (await colorsOf(diagram)).backdrop).toEqual([0, 43, 54]);
  });
}

test('a palette that sets nothing gets a warning', async ({ drawn, warnings }) => {
  await drawn(tag(FLOW, 'palette="nope"'), { head });
  await expect.poll(() => warnings.join()).toContain('palette="nope"');
});
