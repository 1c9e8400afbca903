import { MODULE } from '../support/site.js';
import { expect, FLOW, tag, test, wordsOf } from '../support/test.js';

const head = `<script type="module" src="/own.js"></script>`;
const own = (site) =>
  site.put(
    '/own.js',
    `import { configure } from '${MODULE}';
    configure({ engine: 'mermaid', mermaid: { load: () => import('/node_modules/mermaid-13/dist/mermaid.esm.min.mjs') } });`,
  );

test("a site's own Mermaid 13 draws in the page's theme, with viewer, errors and exports", async ({
  page,
  site,
  drawn,
  warnings,
}) => {
  own(site);
  const diagram = await drawn(tag(FLOW), { head });
  expect(
    await diagram.evaluate(({ drawnBy, svg }) => [drawnBy, svg.dataset.mermaidVersion.slice(0, 2)]),
  ).toEqual(['mermaid', '13']);
  expect((await wordsOf(diagram)).sort()).toEqual(['Cart', 'Pay', 'Ship', 'ok']);

  const red = () =>
    diagram.evaluate(({ svg }) => +getComputedStyle(svg.querySelector('.node text')).fill.match(/\d+/)[0]);
  expect(await red()).toBeLessThan(80);
  await page.evaluate(() => (document.body.style.cssText = 'background:#111;color:#eee'));
  await expect.poll(red).toBeGreaterThan(200);

  const used = await diagram.evaluate(async (element) => {
    await element.zoomTo(2);
    const [svg, png] = await Promise.all(['svg', 'png'].map((format) => element.toBlob({ format })));
    return { zoom: element.zoom, found: await element.find('pay'), svg: await svg.text(), png: png.type };
  });
  expect(used).toMatchObject({
    zoom: 2,
    found: 1,
    svg: expect.stringContaining('>Ship</text>'),
    png: 'image/png',
  });

  await diagram.evaluate((element) => Object.assign(element, { source: 'flowchart LR\n\n a --> [' }).draw());
  expect(await diagram.evaluate(({ error }) => error)).toMatchObject({ code: 'syntax', line: 3 });
  expect(warnings).toEqual([]);
});

test('with Mermaid 13, steps uncover each type that has an outline, even under a strict policy', async ({
  site,
  drawn,
}) => {
  own(site);
  const diagram = await drawn(tag('', 'steps'), {
    head,
    headers: { 'content-security-policy': "default-src 'self'" },
  });
  const cases = [
    [FLOW, 3, ['Cart']],
    ['sequenceDiagram\n A->>B: one\n Note over B: two\n B-->>A: three', 3, ['A', 'A', 'B', 'B', 'one']],
    ['stateDiagram-v2\n [*] --> Open\n Open --> Shut: close\n note right of Shut: for good', 3, ['Open']],
    ['classDiagram\n Animal <|-- Duck : is\n Duck : +swim()', 2, ['Animal']],
    ['erDiagram\n SHOP ||--o{ ORDER : takes', 2, ['SHOP']],
    ['mindmap\n Root\n  Left\n  Right', 3, ['Root']],
  ];
  for (const [source, count, first] of cases) {
    const seen = await diagram.evaluate(async (element, source) => {
      await Object.assign(element, { source }).draw();
      const shown = [...element.svg.querySelectorAll('text')].filter(
        (text) => getComputedStyle(text).visibility === 'visible',
      );
      return [element.drawnBy, element.stepCount, shown.map((text) => text.textContent)];
    }, source);
    expect.soft(seen, source).toEqual(['mermaid', count, first]);
  }
});
