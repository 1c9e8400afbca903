import { pageWith } from '../support/site.js';
import { ENGINES, expect, settled, tag, test } from '../support/test.js';

const SOURCES = [
  'flowchart LR\n  a["A fairly long label<br>on two lines"] -->|with words| b{"Is it <b>whole</b>?"}\n  subgraph Group\n    b --> c\n  end',
  'sequenceDiagram\n  Shop->>Bank: charge the card on file\n  Note over Shop,Bank: a note',
  'classDiagram\n  class Store {\n    +get(key) Value\n  }\n  Store <|-- Cache',
];

/** Each diagram's size, and the size of each of its texts in the diagram's own units. */
const layouts = (page) =>
  page.locator('mermaid-diagram').evaluateAll((diagrams) =>
    diagrams.map(({ svg }) => {
      const texts = [...svg.querySelectorAll('text, foreignObject p')].map(
        (text) => text.getBoundingClientRect().width / svg.getScreenCTM().a,
      );
      return [svg.viewBox.baseVal.width, svg.viewBox.baseVal.height, ...texts];
    }),
  );

function expectAlike(actual, expected) {
  expect(actual.flat()).toHaveLength(expected.flat().length);
  const differences = actual.flat().map((size, i) => Math.abs(size - expected.flat()[i]));
  expect(Math.max(...differences), JSON.stringify([actual, expected])).toBeLessThan(1.5);
}

const FONT = '<style>body { font-family: sans-serif }</style>';
const PAGES = {
  'scale(.5) on the body': { css: 'body { transform: scale(.5) }' },
  'scale(2) on an ancestor': { css: 'div { transform: scale(2) }' },
  'text rules': {
    css: 'body { line-height: 2.2; letter-spacing: .1em; word-spacing: 1em; text-transform: uppercase; font-weight: 700 } p { margin: 2em; color: red } svg { max-height: 2em }',
  },
  "rules for Mermaid's own class names": {
    css: '.label, .node, .nodeLabel, span { padding: 1em; font-size: 30px; display: block } text, tspan { font-size: 30px } svg { width: 1em; height: 1em }',
  },
  'a reduced-motion reset': {
    css: '* { transition-duration: .01ms !important; transition-property: all !important }',
  },
  'right-to-left text': { html: 'dir="rtl"' },
  'a closed details': {
    wrap: (body) => `<details>${body}</details>`,
    reveal: () => (document.querySelector('details').open = true),
  },
  'an inactive tab': {
    wrap: (body) => `<section hidden>${body}</section>`,
    reveal: () => (document.querySelector('section').hidden = false),
  },
  'a shadow root': { wrap: (body) => `<div><template shadowrootmode="open">${body}</template></div>` },
};

for (const engine of ENGINES) {
  const body = SOURCES.map((source) => tag(source, `engine="${engine}"`)).join('');

  let measured;
  /** The layouts on a page with no rules of its own, which a worker measures once. */
  const plainLayouts = async (page, drawn) =>
    (measured ??= await drawn(body, { head: FONT }).then(() => layouts(page)));

  test.describe(engine, () => {
    for (const [name, { css = '', html, wrap = (inner) => `<div>${inner}</div>`, reveal }] of Object.entries(
      PAGES,
    )) {
      test(`draws the same under ${name}`, async ({ page, drawn }) => {
        const plain = await plainLayouts(page, drawn);
        await drawn(wrap(body), { head: `${FONT}<style>${css}</style>`, html });
        if (reveal) await page.evaluate(reveal);
        expectAlike(await layouts(page), plain);
      });
    }

    test('draws the same in a hidden iframe that is shown later', async ({ page, site, drawn, open }) => {
      const plain = await plainLayouts(page, drawn);
      site.put(
        '/frame.html',
        pageWith(body.replaceAll('<mermaid-diagram', '$& loading="eager"'), { head: FONT }),
      );
      await open('<iframe hidden src="/frame.html" width="1200" height="700"></iframe>', { script: false });
      await page.locator('iframe').evaluate((frame) => (frame.hidden = false));
      for (const diagram of await page.frames()[1].locator('mermaid-diagram').all()) await settled(diagram);
      await expect(async () => expectAlike(await layouts(page.frames()[1]), plain)).toPass();
    });

    test('lays out again when a wide web font arrives late', async ({ page, site, drawn }) => {
      const url = '/node_modules/@fontsource/pacifico/files/pacifico-latin-400-normal.woff2';
      const head = (src) =>
        `<style>@font-face { font-family: Wide; src: url(${src}); size-adjust: 150%; font-display: swap } body { font-family: Wide, sans-serif }</style>`;
      await drawn(`<p>Text</p>${body}`, { head: head(url) });
      await page.evaluate(() => document.fonts.ready);
      await page
        .locator('mermaid-diagram')
        .evaluateAll((all) => Promise.all(all.map((diagram) => diagram.draw())));
      const withFont = await layouts(page);

      const late = new Promise((resolve) => site.put('/late.woff2', (_, response) => resolve(response)));
      await drawn(body, { head: head('/late.woff2'), waitUntil: 'domcontentloaded' });
      expect((await layouts(page))[0][0]).toBeLessThan(withFont[0][0] - 20);
      (await late).writeHead(302, { location: url }).end();
      await expect(async () => expectAlike(await layouts(page), withFont)).toPass();
    });

    test.describe('at device scale 1.25', () => {
      test.use({ deviceScaleFactor: 1.25 });

      test('<base href> loses no arrowhead, and no label is clipped', async ({ page, drawn }) => {
        const diagram = await drawn(body, { head: FONT });
        const plain = await diagram.screenshot();
        await drawn(body, { head: `${FONT}<base href="/elsewhere/">` });
        expect((await diagram.screenshot()).equals(plain)).toBe(true);
        const clipped = await page
          .locator('foreignObject')
          .evaluateAll((boxes) =>
            boxes
              .filter(
                (box) =>
                  box.firstElementChild.getBoundingClientRect().width > box.getBoundingClientRect().width + 1,
              )
              .map((box) => box.textContent),
          );
        expect(clipped).toEqual([]);
      });
    });
  });
}

test("the script included twice, beside the page's own Mermaid, disturbs nothing", async ({
  page,
  drawn,
}) => {
  const head = `<script src="/dist/cdn/mermaid-diagram.classic.js"></script>
    <script src="/node_modules/mermaid-11/dist/mermaid.min.js"></script>
    <script>mermaid.initialize({ startOnLoad: false, theme: 'forest' })</script>`;
  const diagram = await drawn(
    `${tag(SOURCES[0], 'engine="mermaid"')}<pre class="mermaid">pie\n"theirs": 1</pre>`,
    { head },
  );
  await expect(diagram).toHaveJSProperty('drawnBy', 'mermaid');
  await expect(page.locator('pre.mermaid svg')).toHaveCount(0);
  await page.evaluate(() => window.mermaid.run());
  await expect(page.locator('pre.mermaid svg')).toHaveCount(1);
  expect(await page.evaluate(() => window.mermaid.mermaidAPI.getConfig().theme)).toBe('forest');
});

test('twenty diagrams with alternating theme and engine, added in one tick, are each right', async ({
  page,
  open,
}) => {
  await open('');
  const asked = Array.from({ length: 20 }, (_, i) => ({
    engine: ENGINES[i % 2],
    theme: i % 4 < 2 ? 'light' : 'dark',
    label: `Node${i}x`,
  }));
  const got = await page.evaluate(
    (asked) =>
      Promise.all(
        asked.map(async ({ engine, theme, label }) => {
          const element = Object.assign(document.createElement('mermaid-diagram'), {
            engine,
            theme,
            source: `flowchart LR\n${label}`,
          });
          await document.body.appendChild(element).draw();
          const text = element.svg.querySelector('text, p');
          const [red] = getComputedStyle(text)[text.localName === 'p' ? 'color' : 'fill'].match(/\d+/);
          return { engine: element.drawnBy, theme: red > 128 ? 'dark' : 'light', label: text.textContent };
        }),
      ),
    asked,
  );
  expect(got).toEqual(asked);
});
