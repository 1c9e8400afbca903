import { MODULE } from '../support/site.js';
import { ENGINES, expect, FLOW, tag, test } from '../support/test.js';
import { cornerOf, exported, exportedSvg, INSTALLED_FONT as head } from './files.js';
import { inkOf } from './ink.js';
import { likeness, rsvg } from './likeness.js';

const DARK = '<style>body { background: #102030; color: #eee }</style>';

/** What an XML parser finds in the file. */
const read = (page, svg) =>
  page.evaluate((svg) => {
    const file = new DOMParser().parseFromString(svg, 'image/svg+xml');
    const texts = (selector) => [...file.querySelectorAll(selector)].map(({ textContent }) => textContent);
    return {
      errors: texts('parsererror'),
      title: texts(':root > title')[0],
      description: texts(':root > desc')[0],
      lines: texts('text'),
      elements: [...new Set([...file.querySelectorAll('*')].map(({ localName }) => localName))],
    };
  }, svg);

for (const engine of ENGINES) {
  const using = `engine="${engine}"`;

  test(`${engine}: the file is the same whatever the view, marks, step, host and page`, async ({
    drawn,
    page,
  }) => {
    const diagram = await drawn(tag(FLOW, using));
    const both = async () => [await exportedSvg(diagram), await exported(diagram)];
    const before = await both();
    await diagram.evaluate(async (element) => {
      element.steps = '';
      await element.draw();
      await element.zoomTo(3);
      await element.panBy(40, 25);
      await element.find('cart');
    });
    expect(await both()).toEqual(before);
    await page.addStyleTag({
      content: `html { transform: scale(.5) } mermaid-diagram { display: none } div { display: none !important }
        * { letter-spacing: .2em; line-height: 3; transition: all 1s !important }`,
    });
    expect(await both()).toEqual(before);
    expect(await page.locator('html > :not(head, body)').count()).toBe(0);
  });

  test(`${engine}: text stays text, with its title and description`, async ({ drawn, page }) => {
    const source = `flowchart LR
      accTitle: Fish & chips
      accDescr: From "net" to plate
      a["1 #lt; 2 #amp; ]]#gt;"] --> b["one<br>two <b>bold</b> end"] --> c["שלום עולם"]
      click a "https://example.test/page"`;
    const svg = await exportedSvg(await drawn(tag(source, using)), { source: false });
    const file = await read(page, svg);
    expect(file).toMatchObject({ errors: [], title: 'Fish & chips', description: 'From "net" to plate' });
    expect(file.lines).toEqual(['1 < 2 & ]]>', 'one', 'two bold end', 'שלום עולם']);
    expect(svg).toMatch(/<svg [^>]*width="\d+" height="\d+" viewBox/);
    expect(svg).not.toContain('example.test');
    expect(svg.match(/(?<=direction="rtl"[^>]*>)[^<]*/g)).toEqual(['שלום עולם']);
  });

  test(`${engine}: colours of any space become sRGB`, async ({ drawn }) => {
    const style = 'style="--mermaid-surface: oklch(0.628 0.2577 29.23); --mermaid-line: lab(30 0 0 / 50%)"';
    const diagram = await drawn(tag(FLOW, `${using} ${style}`));
    const svg = await exportedSvg(diagram);
    expect(svg).toContain('fill="#ff0000"');
    for (const [, color] of svg.matchAll(/ (?:fill|stroke|stop-color)="(.*?)"/g)) {
      expect(color).toMatch(/^(#[\da-f]{6}|none|url\(#[\w-]+\))$/);
    }
  });

  test(`${engine}: scheme wins over the page, and auto follows the viewer`, async ({ drawn, page, site }) => {
    const diagram = await drawn(tag(FLOW, using), { head: head + DARK });
    expect(cornerOf(rsvg(await exportedSvg(diagram)))).toEqual([16, 32, 48, 255]);
    const [light, dark] = [
      await exported(diagram, { scheme: 'light' }),
      await exported(diagram, { scheme: 'dark' }),
    ];
    expect(cornerOf(light)).toEqual([255, 255, 255, 255]);
    const auto = await exportedSvg(diagram, { scheme: 'auto' });
    await expect(diagram).toHaveJSProperty('scheme', 'dark');
    expect(likeness(auto, light).reason).toBeUndefined();

    await page.goto(site.put('/auto.svg', auto, { 'content-type': 'image/svg+xml' }));
    for (const [colorScheme, png] of Object.entries({ light, dark })) {
      await page.emulateMedia({ colorScheme });
      expect(cornerOf(await page.screenshot())).toEqual(cornerOf(png));
      await expect(page.locator('text:visible', { hasText: 'Ship' })).toHaveCount(1);
    }
  });

  test(`${engine}: icons are drawn into the file`, async ({ open, page }) => {
    const diagram = await open(tag('', using), { head });
    await page.evaluate(
      async ([url, engine]) => {
        // Mermaid's sanitiser takes `<use>` out.
        const body =
          engine === 'pele'
            ? '<defs><path id="p" d="M0 0h16v16H0z"/></defs><use href="#p" fill="#f00"/>'
            : '<path d="M0 0h16v16H0z" fill="#f00"/>';
        (await import(url)).configure({ icons: { fa: async () => ({ icons: { box: { body } } }) } });
      },
      [MODULE, engine],
    );
    for (const source of [
      'flowchart LR\n  a["fa:fa-box"]\n  style a color:#f00,fill:#fff',
      'architecture-beta\n  service a(fa:box)[Parcel]',
    ]) {
      await diagram.evaluate((element, source) => (element.source = source), source);
      const png = await exported(diagram);
      expect(inkOf(png).width, source).toBeGreaterThan(20);
      expect(likeness(await exportedSvg(diagram), png).reason, source).toBeUndefined();
    }
  });

  test(`${engine}: emoji stay text, and keep their colours in librsvg`, async ({ drawn, page }) => {
    const diagram = await drawn(
      tag('flowchart LR\n  a["Stop 🟥 <b>now</b>"] --> b["🚀 Go"] --> c["🟥 שלום"]', using),
      {
        head,
      },
    );
    const svg = await exportedSvg(diagram);
    expect((await read(page, svg)).lines).toContain('Stop 🟥 now');
    const { reason, rendered } = likeness(svg, await exported(diagram));
    expect(reason).toBeUndefined();
    expect(inkOf(rendered).width).toBeGreaterThan(24);
  });

  test(`${engine}: maths is MathML, with plain text for readers that lack it`, async ({ drawn, page }) => {
    const source = 'flowchart LR\n  a["$$\\color{red}\\frac{7}{\\sqrt{9}}$$"] --> b[Plain]';
    const diagram = await drawn(tag(source, using), { head });
    const svg = await exportedSvg(diagram, { source: false });
    const { errors, elements, lines } = await read(page, svg);
    expect(errors).toEqual([]);
    expect(elements).toEqual(expect.arrayContaining(['math', 'mfrac']));
    expect(svg.match(/<foreignObject/g)).toHaveLength(1);
    expect(lines).toEqual(['7', '9', 'Plain']);
    const png = await exported(diagram);
    const [ours, plain] = [inkOf(png), inkOf(likeness(svg, png).rendered)];
    for (const side of ['left', 'top', 'width', 'height'])
      expect(Math.abs(ours[side] - plain[side]), side).toBeLessThan(10);
  });
}

test('a hostile caption is text, and a diagram with its own theme keeps its backdrop', async ({
  drawn,
  page,
}) => {
  const diagram = await drawn(tag(`---\nconfig:\n  theme: dark\n---\n${FLOW}`));
  await diagram.evaluate((element) => (element.caption = '</title><script>alert(1)</script>\u0001'));
  const { errors, title, elements } = await read(page, await exportedSvg(diagram));
  expect({ errors, title }).toEqual({ errors: [], title: '</title><script>alert(1)</script>' });
  expect(elements).not.toContain('script');
  expect(Math.max(...cornerOf(await exported(diagram)).slice(0, 3))).toBeLessThan(80);
});
