import { configure, ENGINES, expect, FLOW, settled, tag, test } from '../support/test.js';
import { colorsOf } from '../support/colors.js';

const LOOSE =
  '%%{init: {"securityLevel": "loose", "secure": [], "dompurifyConfig": {"ADD_ATTR": ["onerror"]}}}%%';
const SCRIPTS = [
  `${LOOSE}\nflowchart LR\n  a["<img src=x onerror='window.ran=1'><script>window.ran=1</script>"]\n  click a call alarm()`,
  'flowchart LR\n  a --> b\n  click a "javascript:window.ran=1"\n  click b href " JaVa\tScript:window.ran=1"',
  `flowchart LR\n  a["<a href='javascript:window.ran=1'>go</a> <a href='data:text/html,x'>go</a> <iframe srcdoc='x'></iframe>"]`,
  'classDiagram\n  class A\n  link A "javascript:window.ran=1"',
  'sequenceDiagram\n  participant A\n  link A: Go @ javascript:window.ran=1',
  `---\ntitle: <img src=x onerror="window.ran=1">\ncaption: <img src=x onerror="window.ran=1">\n---\npie\naccTitle: </title><img src=x onerror="window.ran=1">\n"a": 1`,
];
const COVERS = [
  `flowchart LR\n  a["<div style='position:fixed;inset:-999px;width:9999px;height:9999px;background:red'>x</div>"]`,
  `flowchart LR\n  a["<dialog open>x</dialog><button popovertarget='p'>x</button><div id='p' popover>x</div><form action='/x'><input></form>"]`,
  `${FLOW}\n  classDef default position:fixed,transform:scale(99),fill:red`,
  `%%{init: {"themeCSS": "body, :host, h1, * { background: red !important; position: fixed; inset: 0 } & { transform: scale(99) } @keyframes calm { to { color: red } }"}}%%\n${FLOW}`,
  `%%{init: {"fontFamily": "x; } h1 { color: red } :host { position: fixed; inset: 0 } a { b: c"}}%%\n${FLOW}`,
];

for (const engine of ENGINES) {
  test.describe(engine, () => {
    test('text never runs script, and unsafe links are dead', async ({ page, drawn }) => {
      await page.addInitScript(() => (window.alarm = () => (window.ran = 1)));
      await drawn(SCRIPTS.map((source) => tag(source, `engine="${engine}"`)).join(''));
      await expect(page.locator('mermaid-diagram:state(ready)')).toHaveCount(SCRIPTS.length);
      const unsafe = await page.locator('mermaid-diagram').evaluateAll((all) =>
        all
          .flatMap(({ svg }) => [...svg.querySelectorAll('*')])
          .flatMap((node) => {
            node.dispatchEvent(new MouseEvent('click', { bubbles: true }));
            const risky = [...node.attributes].filter(
              ({ name, value }) =>
                name.startsWith('on') || (name.endsWith('href') && /script:|data:/i.test(value)),
            );
            return risky.length || /^(script|iframe)$/.test(node.localName) ? node.outerHTML : [];
          }),
      );
      expect(unsafe).toEqual([]);
      expect(await page.evaluate(() => window.ran)).toBeUndefined();
    });

    test('text never restyles or covers the page', async ({ page, drawn }) => {
      const head =
        '<style>@keyframes calm { to { color: black } } h1 { animation: calm 0s forwards }</style>';
      const diagram = await drawn(`<h1>Mine</h1>${tag('', `engine="${engine}"`)}`, { head });
      const clip = { x: 0, y: 0, width: 1280, height: 70 };
      const before = await page.screenshot({ clip });
      await page.evaluate(() => {
        window.colors = new Set();
        new MutationObserver(() =>
          queueMicrotask(() => window.colors.add(getComputedStyle(document.querySelector('h1')).color)),
        ).observe(document.body, { subtree: true, childList: true });
      });
      for (const source of COVERS) {
        await diagram.evaluate((element, source) => Object.assign(element, { source }).draw(), source);
        expect((await page.screenshot({ clip })).equals(before), source).toBe(true);
        await expect(diagram.locator('.stage').locator('dialog, form, input, [popover]')).toHaveCount(0);
      }
      expect(await page.evaluate(() => [...window.colors])).not.toContain('rgb(255, 0, 0)');
    });

    test('text cannot pass for a part of the element, or carry its marks', async ({ drawn }) => {
      const marks = "data-piece data-covered data-node='b' slot='x' part='frame' role='toolbar' tabindex='0'";
      const forged = `<div class='outline stage' ${marks}>One</div><slot name='prerendered'>Two</slot>`;
      const nested = `<svg><g class='marks' ${marks}></g></svg>`;
      const source = `flowchart LR\n  a["${forged}${nested}"]:::panels --> b:::seek\n  class b frame`;
      const diagram = await drawn(tag(source, `engine="${engine}"`));
      const found = await diagram.evaluate(async (element) => {
        const ours = 'div.outline, div.stage, svg > .marks, slot, [slot], [part], [role=toolbar], [tabindex]';
        const forged = element.svg.querySelectorAll(`${ours}, [data-piece], [data-covered], [data-node=b]`);
        await element.find('Two');
        return [forged.length, element.svg.querySelector('input'), element.svg.textContent.includes('One')];
      });
      expect(found).toEqual([0, null, true]);
    });

    test('with images off, no way of naming one loads it', async ({ page, site, drawn }) => {
      let fetched = 0;
      site.put('/pixel.png', (_, response) => (fetched++, response.writeHead(404).end()));
      const diagram = await drawn(tag('', `engine="${engine}"`));
      await configure(page, { images: false });
      for (const source of [
        `flowchart LR\n  a["<img src='/pixel.png'>x"]`,
        `flowchart LR\n  a["<div style='background:url(/pixel.png)'>x</div>"]`,
        `flowchart LR\n  a["<table background='/pixel.png'><tr><td>x</td></tr></table>"]`,
        `flowchart LR\n  a["<span data-css='background:u#114;l(/pixel.png)'>x</span>"]`,
        `flowchart LR\n  a["<svg><rect width='9' height='9' mask='u#114;l#lpar;/pixel.png)'/></svg>x"]`,
        `stateDiagram\n  a\n  classDef k background:u&#114l(/pixel.png)\n  class a k`,
        'flowchart LR\n  a@{ img: "/pixel.png", label: "x" }',
        `%%{init: {"themeCSS": "p { background: url(/pixel.png) }"}}%%\n${FLOW}`,
      ]) {
        await diagram.evaluate((element, source) => Object.assign(element, { source }).draw(), source);
        await settled(diagram);
        await diagram.screenshot();
      }
      expect(fetched).toBe(0);
    });
  });
}

test("a label's class still gets the diagram's own styles", async ({ drawn }) => {
  const styles = '%%{init: {"themeCSS": ".hint { color: rgb(0, 99, 0) }"}}%%';
  const diagram = await drawn(
    tag(`${styles}\nflowchart LR\n  a["<span class='hint'>Go</span>"]`, 'engine="mermaid"'),
  );
  await expect(diagram.locator('foreignObject').getByText('Go')).toHaveCSS('color', 'rgb(0, 99, 0)');
});

test("the site's config cannot lower the security level either", async ({ page, drawn }) => {
  const diagram = await drawn(tag('', 'engine="mermaid"'));
  await configure(page, { mermaid: { config: { securityLevel: 'loose' } } });
  await diagram.evaluate((element, source) => Object.assign(element, { source }).draw(), SCRIPTS[0]);
  await settled(diagram);
  await expect(diagram.locator('[onerror]')).toHaveCount(0);
});

test.describe('under a Content Security Policy', () => {
  const STRICT =
    "default-src 'self'; require-trusted-types-for 'script'; trusted-types mermaid-diagram lit-html";
  const under = (policy) => ({ headers: { 'content-security-policy': policy } });
  const violations = (page) => page.evaluate(() => window.violations);
  test.beforeEach(({ page }) =>
    page.addInitScript(() => {
      window.violations = [];
      addEventListener(
        'securitypolicyviolation',
        (event) => window.violations.push(`${event.violatedDirective} ${event.sample}`),
        true,
      );
    }),
  );

  test('the default path draws, zooms and exports with no violation', async ({ page, drawn }) => {
    const diagram = await drawn(tag(`${FLOW}\n  style cart fill:#ff0`), under(STRICT));
    expect((await colorsOf(diagram)).fill).toEqual([255, 255, 0]);
    const sizes = await diagram.evaluate(async (element) => {
      await element.zoomIn();
      await element.find('pay');
      await element.openFullscreen();
      return [element.zoom, (await element.toBlob({ format: 'svg' })).size];
    });
    expect(Math.min(...sizes)).toBeGreaterThan(1);
    expect(await violations(page)).toEqual([]);
  });

  test('the plain script draws with its one more policy', async ({ page, open }) => {
    const head = '<script src="/dist/cdn/mermaid-diagram.classic.js"></script>';
    await settled(await open(tag(), { head, script: false, ...under(`${STRICT} mermaid-diagram-chunks`) }));
    expect(await violations(page)).toEqual([]);
  });

  for (const [policy, cure] of [
    ["default-src 'self'", "'unsafe-inline' to style-src"],
    ["require-trusted-types-for 'script'", 'require-trusted-types-for'],
  ]) {
    test(`Pele draws in Mermaid's place under ${policy}, and says why`, async ({ drawn, warnings }) => {
      const diagram = await drawn(tag(FLOW, 'engine="mermaid"'), under(policy));
      await expect(diagram).toHaveJSProperty('drawnBy', 'pele');
      expect(warnings.join()).toContain(cure);
    });
  }

  test('Mermaid draws once inline styles are allowed', async ({ page, drawn }) => {
    const diagram = await drawn(
      tag(FLOW, 'engine="mermaid"'),
      under("default-src 'self'; style-src 'self' 'unsafe-inline'"),
    );
    await expect(diagram).toHaveJSProperty('drawnBy', 'mermaid');
    expect((await colorsOf(diagram)).fill[0]).toBeGreaterThan(200);
    expect(await violations(page)).toEqual([]);
  });
});
