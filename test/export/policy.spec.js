import { diagramData } from '@mermaid-js/examples';
import { expect, FLOW, tag, test } from '../support/test.js';
import { exported, exportedSvg } from './files.js';
import { inkOf, redSquare, WEB_FONT_CSS } from './ink.js';
import { likeness } from './likeness.js';

const STRICT =
  "default-src 'self'; require-trusted-types-for 'script'; trusted-types mermaid-diagram lit-html";
const INSTALLED = 'body { font-family: "Liberation Sans", Arial }';

async function underPolicy({ drawn, page, site }, body, policy, css = INSTALLED) {
  await page.addInitScript(() => {
    window.violations = [];
    document.addEventListener('securitypolicyviolation', (event) =>
      window.violations.push(event.effectiveDirective),
    );
  });
  const head = `<link rel="stylesheet" href="${site.put('/page.css', css)}">`;
  return drawn(body, { head, headers: { 'content-security-policy': policy } });
}

/** Reports arrive in order, so one of our own shows that all before it are in. */
async function violations(page) {
  await page.evaluate(() => void fetch('data:,').catch(() => {}));
  await page.waitForFunction(() => window.violations.at(-1) === 'connect-src');
  return page.evaluate(() => window.violations.splice(0).slice(0, -1));
}

test('a strict policy sees no violation in an SVG export, and gets a whole PNG', async ({
  drawn,
  page,
  site,
}) => {
  const image = site.put('/red.png', redSquare(), { 'content-type': 'image/png' });
  const source = `${FLOW}\n  logo@{ img: "${image}", w: 40, h: 40 } --> sum["$$x^2$$"]`;
  const diagram = await underPolicy(
    { drawn, page, site },
    tag(source, 'engine="pele"'),
    STRICT,
    WEB_FONT_CSS,
  );
  expect(await exportedSvg(diagram, { scheme: 'auto' })).toMatch(/@font-face.*<image/s);
  expect(await violations(page)).toEqual([]);

  for (let i = 0; i < 2; i++) expect(inkOf(await exported(diagram)).width).toBeGreaterThan(70);
  expect(await violations(page)).toEqual(['img-src']);
});

for (const [engine, policy] of [
  ['pele', STRICT],
  ['mermaid', "default-src 'self'; style-src 'self' 'unsafe-inline'"],
]) {
  test(`${engine}: without data: images, the PNG is still like the SVG`, async ({ drawn, page, site }) => {
    const diagram = await underPolicy({ drawn, page, site }, tag(FLOW, `engine="${engine}"`), policy);
    const types = diagramData.filter(({ id }) =>
      /^(flowchart-v2|sequence|er|pie|sankey|architecture)$/.test(id),
    );
    expect(types).toHaveLength(6);
    for (const { id, examples } of types) {
      await diagram.evaluate((element, source) => (element.source = source), examples[0].code);
      expect.soft(likeness(await exportedSvg(diagram), await exported(diagram)).reason, id).toBeUndefined();
      await expect(diagram).toHaveJSProperty('drawnBy', engine);
    }
  });
}
