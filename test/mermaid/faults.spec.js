/** Faults of Mermaid's own drawing that are mended from outside. */
import { chromium } from '@playwright/test';
import { launchOptions } from '../support/browser.js';
import { pageWith } from '../support/site.js';
import { expect, settled, tag, test, wordsOf } from '../support/test.js';

const mermaid = (source) => tag(source, 'engine="mermaid"');

test('labels wrap at a fractional device scale as they do at 1', async ({ site }) => {
  const source = 'flowchart LR\n a[Please reserve the full amount of this order until the parcel leaves]';
  const browser = await chromium.launch({
    ...launchOptions,
    args: [...launchOptions.args, '--force-device-scale-factor=1.75'],
  });
  try {
    const page = await browser.newPage({ viewport: null });
    await page.goto(site.put('/scaled.html', pageWith(mermaid(source))));
    const diagram = page.locator('mermaid-diagram');
    await settled(diagram);
    const { ratio, height, overflow } = await diagram.evaluate(({ svg }) => {
      const label = svg.querySelector('.node foreignObject');
      const text = new Range();
      text.selectNodeContents(label.querySelector('p'));
      const overflow = text.getBoundingClientRect().width - label.getBoundingClientRect().width;
      return { ratio: devicePixelRatio, height: label.height.baseVal.value, overflow };
    });
    expect(ratio).toBe(1.75);
    expect(height).toBeGreaterThan(60);
    expect(overflow).toBeLessThan(6);
  } finally {
    await browser.close();
  }
});

test('links, brackets, entities, direction and colours are as the author wrote them', async ({
  page,
  drawn,
}) => {
  await drawn(
    [
      'flowchart LR\n a --> b\n click a "./here.html"\n click b "./next.html" _blank',
      'classDiagram\n class Shop\n link Shop "./shop.html" "Tip" _top',
      'flowchart LR\n a["R&D x<y"] --> b["<b>a</b> i<n"]',
      '---\nconfig:\n  htmlLabels: false\n---\nflowchart LR\n a["say #quot;hi#quot; #9829;"]',
      'flowchart LR\n b["האם ה-API זמין?"] --> c["Is it?"]',
      `pie\n${Array.from({ length: 10 }, (_, i) => ` "Slice ${i}": ${20 - i}`).join('\n')}`,
    ]
      .map(mermaid)
      .join(''),
    { html: 'dir="rtl"' },
  );
  const [flow, classes, brackets, entities, hebrew, pie] = await page.locator('mermaid-diagram').all();
  const targets = (diagram) =>
    diagram.evaluate(({ svg }) => [...svg.querySelectorAll('a')].map((link) => link.getAttribute('target')));
  expect(await targets(flow)).toEqual([null, '_blank']);
  expect(await targets(classes)).toEqual(['_top']);
  expect(await wordsOf(brackets)).toEqual(['R&D', 'x<y', 'a', 'i<n']);
  expect(await wordsOf(entities)).toEqual(['say', '"hi"', '♥']);
  expect(
    await hebrew.evaluate(({ svg }) =>
      [...svg.querySelectorAll('.node p')].map((label) => getComputedStyle(label).direction),
    ),
  ).toEqual(['rtl', 'ltr']);
  expect(
    await pie.evaluate(
      ({ svg }) =>
        new Set([...svg.querySelectorAll('.pieCircle')].map((slice) => getComputedStyle(slice).fill)).size,
    ),
  ).toBe(10);
});

test('it draws without URL.canParse and Object.groupBy', async ({ page, drawn }) => {
  await page.addInitScript(() => {
    delete URL.canParse;
    delete Object.groupBy;
  });
  await drawn(mermaid('flowchart LR\n a\n click a "https://example.com/"') + mermaid('pie\n "Tea": 1'));
  const [flow, pie] = await page.locator('mermaid-diagram').all();
  await expect(flow.locator('svg a')).toHaveAttribute('xlink:href', 'https://example.com/');
  expect(await wordsOf(pie)).toContain('Tea');
});

test("in forced colours, a label stays readable on its author's fill", async ({ page, drawn }) => {
  await page.emulateMedia({ forcedColors: 'active', colorScheme: 'dark' });
  const diagram = await drawn(mermaid('flowchart LR\n pay[Pay]\n style pay fill:#fff3b0'));
  const ink = await diagram.evaluate(({ svg }) => getComputedStyle(svg.querySelector('.node p')).color);
  expect(Math.max(...ink.match(/\d+/g).slice(0, 3))).toBeLessThan(110);
});
