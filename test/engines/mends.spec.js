import { configure, expect, FLOW, tag, test, wordsOf } from '../support/test.js';

const themed = (theme) => `---\nconfig:\n  theme: ${theme}\n---\n${FLOW}`;
const FOLLOWS_SCHEME = '<style>:root { color-scheme: light dark }</style>';

/** The colour of the nearest thing behind a diagram's drawing, within the element. */
const backdropOf = (diagram) =>
  diagram.evaluate(({ svg }) => {
    for (let box = svg; box; box = box.parentElement) {
      const { backgroundColor } = getComputedStyle(box);
      if (backgroundColor !== 'rgba(0, 0, 0, 0)') return backgroundColor;
    }
    return 'none';
  });

test('a named theme keeps its colours, and gets a backdrop on a page of the other scheme', async ({
  page,
  drawn,
}) => {
  const forest = await drawn(tag(themed('forest')) + tag(themed('dark')), { head: FOLLOWS_SCHEME });
  const dark = page.locator('mermaid-diagram').last();
  const backdrops = () => Promise.all([forest, dark].map(backdropOf));
  expect(await backdrops()).toEqual(['none', 'rgb(27, 29, 34)']);
  const before = await forest.evaluateHandle(({ svg }) => svg);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(backdrops).toEqual(['rgb(255, 255, 255)', 'none']);
  expect(await forest.evaluate(({ svg }, before) => svg === before, before), 'no new layout').toBe(true);
  await expect(forest.locator('.pele-node rect').first()).toHaveCSS('fill', 'rgb(205, 228, 152)');
});

test("the site's config reaches Pele, for each scheme", async ({ page, drawn }) => {
  const history = await drawn(tag('gitGraph\ncommit\ncheckout master') + tag('sequenceDiagram\nA->>B: hi'), {
    head: FOLLOWS_SCHEME,
  });
  const talk = page.locator('mermaid-diagram').last();
  await configure(page, {
    mermaid: {
      config: { gitGraph: { mainBranchName: 'master' } },
      dark: { sequence: { showSequenceNumbers: true } },
    },
  });
  await history.evaluate((element) => element.draw());
  expect(await wordsOf(history)).toContain('master');
  expect(await wordsOf(talk)).not.toContain('1');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => wordsOf(talk)).toContain('1');
  await expect(talk).toHaveJSProperty('drawnBy', 'pele');
});

test('a right-to-left label reads from the right, and what is hidden is in no file', async ({ drawn }) => {
  const source = 'flowchart LR\na[Is it up?] -->|secret| b["האם ה-API זמין?"]\nlinkStyle 0 display:none';
  const diagram = await drawn(tag(source), { html: 'dir="rtl"' });
  const { marksAtLeft, file } = await diagram.evaluate(async (element) => ({
    marksAtLeft: [...element.svg.querySelectorAll('text')].map(
      (text) => text.getExtentOfChar(text.getNumberOfChars() - 1).x < text.getExtentOfChar(0).x,
    ),
    file: await (await element.toBlob({ format: 'svg', source: false })).text(),
  }));
  expect(marksAtLeft).toEqual([false, true]);
  expect(file).toMatch(/direction(="|: ?)rtl/);
  expect(file).not.toContain('secret');
});

test.describe('in Los Angeles', () => {
  test.use({ timezoneId: 'America/Los_Angeles' });

  test('Mermaid too is given dates and generics that it reads rightly', async ({ page, drawn }) => {
    const sources = [
      'gantt\naxisFormat %d\ntickInterval 1day\nPaint :2030-03-04, 2d',
      'gantt\ndateFormat YYYY-MM-DD HH:mm ZZ\naxisFormat %H\ntickInterval 1hour\nPaint :2030-03-04 09:00 +0200, 2030-03-04 11:00 +0200',
      'classDiagram\nA : +Map~String, List~Item~~ index',
    ];
    await drawn(sources.map((source) => tag(source, 'engine="mermaid"')).join(''));
    const words = await Promise.all((await page.locator('mermaid-diagram').all()).map(wordsOf));
    expect(words.map((each) => each.join(' '))).toEqual([
      '04 05 06 Paint',
      '09 10 11 Paint',
      'A +Map<String, List<Item>> index',
    ]);
  });
});
