import { escapeHtml, expect, FLOW, settled, test, wordsOf } from '../support/test.js';

const BLOCK = `<pre class="mermaid">${escapeHtml(FLOW)}</pre>`;
const CLASSIC = '<script src="/dist/cdn/auto.classic.js"></script>';
const alone = { script: false };

test("a page written for Mermaid's plain script needs only the new tag", async ({ page, open }) => {
  const diagram = await open(
    `<style>.mermaid:not([data-processed]) { visibility: hidden }</style>${BLOCK}${CLASSIC}
    <script>mermaid.initialize({ startOnLoad: true, theme: 'default', securityLevel: 'loose' })</script>`,
    alone,
  );
  await settled(diagram);
  await expect(diagram).toBeVisible();
  await expect(diagram).toHaveJSProperty('drawnBy', 'pele');
  await page.evaluate(() => document.dispatchEvent(new Event('dark-theme-set')));
  await expect(diagram).toHaveJSProperty('scheme', 'dark');
});

test("a page written for Mermaid's module needs only the new address", async ({ page, open }) => {
  await open(
    `<div class="chart">${escapeHtml(FLOW)}</div><script type="module">
      import mermaid from '/dist/cdn/auto.js';
      mermaid.initialize({ startOnLoad: false });
      await mermaid.run({ querySelector: '.chart' });
      document.title = document.querySelector('div.chart > mermaid-diagram').status;
    </script>`,
    alone,
  );
  await expect(page).toHaveTitle('ready');
});

test("the site's own colours are drawn", async ({ open }) => {
  const config = "{ theme: 'base', themeVariables: { primaryColor: '#ffcc00' } }";
  const diagram = await open(`${CLASSIC}<script>mermaid.initialize(${config})</script>${BLOCK}`, alone);
  await settled(diagram);
  const fills = await diagram.evaluate(({ svg }) =>
    [...svg.querySelectorAll('rect')].map((rect) => getComputedStyle(rect).fill),
  );
  expect(fills).toContain('rgb(255, 204, 0)');
});

test('a script that resets the source and runs again gets a new drawing', async ({ page, open }) => {
  const diagram = await open(CLASSIC + BLOCK, alone);
  await settled(diagram);
  await page.evaluate(() => {
    const block = document.querySelector('.mermaid');
    block.removeAttribute('data-processed');
    block.textContent = 'flowchart LR\n  again';
    return window.mermaid.init(undefined, block);
  });
  expect(await wordsOf(diagram)).toEqual(['again']);
});

test('render() resolves to markup, rejects bad source, and leaves nothing behind', async ({ page, open }) => {
  await open(CLASSIC, alone);
  const render = (text) => page.evaluate(async (text) => (await window.mermaid.render('id', text)).svg, text);
  expect(await render(FLOW)).toMatch(/^<svg[^]*Cart/);
  await expect(render('flowchart LR\n  a -->')).rejects.toThrow();
  await expect(page.locator('mermaid-diagram')).toHaveCount(0);
});

test("the page's own Mermaid keeps its global and skips upgraded blocks", async ({ page, open }) => {
  const own = '<script src="/node_modules/mermaid/dist/mermaid.min.js"></script>';
  const diagram = await open(own + CLASSIC + BLOCK, alone);
  await page.evaluate(() => window.mermaid.run());
  await settled(diagram);
  expect(await page.evaluate(() => typeof window.mermaid.detectType)).toBe('function');
  expect(await diagram.evaluate((node) => node.querySelector('svg'))).toBeNull();
});

test('initialize() and configure() add up, and a plain initialize() undoes an earlier one', async ({
  page,
  open,
}) => {
  await settled(await open(CLASSIC + BLOCK, alone));
  const seen = await page.evaluate(async () => {
    const { mermaid, MermaidDiagram } = window;
    const diagram = document.querySelector('mermaid-diagram');
    const after = async (call) => {
      call();
      await diagram.draw();
      return [
        diagram.drawnBy,
        diagram.svg.textContent
          .match(/trunk|Only/g)
          ?.sort()
          .join(),
      ];
    };
    const gitGraph = (config) => MermaidDiagram.configure({ mermaid: { config: { gitGraph: config } } });
    const steps = [await after(() => mermaid.initialize({ look: 'handDrawn' }))];
    steps.push(await after(() => mermaid.initialize({})));
    diagram.source = 'gitGraph\n  commit id: "Only"';
    gitGraph({ mainBranchName: 'trunk' });
    steps.push(await after(() => mermaid.initialize({ gitGraph: { showCommitLabel: false } })));
    steps.push(await after(() => gitGraph({ mainBranchName: 'trunk', rotateCommitLabel: false })));
    steps.push(await after(() => mermaid.initialize({ ...mermaid.mermaidAPI.defaultConfig })));
    const { svg } = diagram;
    await after(() => mermaid.initialize({ ...mermaid.mermaidAPI.defaultConfig }));
    return [...steps, svg === diagram.svg];
  });
  expect(seen).toEqual([
    ['mermaid', undefined],
    ['pele', undefined],
    ['pele', 'trunk'],
    ['pele', 'trunk'],
    ['pele', 'Only,trunk'],
    true,
  ]);
});

test("maxEdges and maxTextSize raise Mermaid's limits", async ({ page, open }) => {
  await open(CLASSIC, alone);
  const codes = await page.evaluate(async () => {
    const diagram = document.body.appendChild(document.createElement('mermaid-diagram'));
    diagram.engine = 'mermaid';
    // It passes the limits, and then stops at its last line, so that no time goes on a layout.
    diagram.source = `flowchart LR\n${`${'a'.repeat(100)} --> b\n`.repeat(600)}c --> ]`;
    const codes = [];
    for (const config of [{}, { maxEdges: 2000 }, { maxEdges: 2000, maxTextSize: 90_000 }]) {
      window.mermaid.initialize(config);
      await diagram.draw();
      codes.push(diagram.error?.code ?? diagram.status);
    }
    return codes;
  });
  expect(codes).toEqual(['limit', 'limit', 'syntax']);
});

test("a page's own loop gives readers the theme, the viewer and exports", async ({
  page,
  open,
  warnings,
}) => {
  const source = `${FLOW}\n  click cart call boom()`;
  await open(
    `<body style="font-family: serif"><pre id="out"></pre>${CLASSIC}<script type="module">
      mermaid.initialize({ startOnLoad: false, securityLevel: 'loose' });
      for (const id of ['first', 'second']) out.innerHTML = (await mermaid.render(id, ${JSON.stringify(source)})).svg;
    </script>`,
    alone,
  );
  const diagram = page.locator('#second + mermaid-diagram');
  await settled(diagram);
  const seen = await diagram.evaluate(async (diagram) => {
    document.dispatchEvent(new Event('dark-theme-set'));
    await diagram.zoomTo(2);
    const { type } = await diagram.toBlob();
    const saved = document.querySelector('#second').outerHTML;
    return [
      diagram.scheme,
      diagram.zoom,
      type,
      getComputedStyle(diagram).fontFamily,
      saved.includes('hidden'),
    ];
  });
  expect(seen).toEqual(['dark', 2, 'image/png', 'serif', false]);
  await expect(page.locator('mermaid-diagram')).toHaveCount(1);
  expect(warnings).toEqual([expect.stringContaining('mermaid-node-click')]);
  await page.evaluate(() => document.querySelector('#second').remove());
  await expect(page.locator('mermaid-diagram')).toHaveCount(0);
});

test("on start, an initialised page's far diagrams wait, and drawAll() draws them", async ({
  page,
  open,
}) => {
  const far = `<pre class="mermaid" id="far" caption="Far" style="margin-top: 9000px">${escapeHtml(FLOW)}</pre>`;
  await settled(await open(`${CLASSIC}<script>mermaid.initialize({})</script>${BLOCK}${far}`, alone));
  const diagram = page.locator('pre#far > mermaid-diagram[caption=Far]');
  await settled(diagram, 'idle');
  await page.evaluate(() => window.MermaidDiagram.drawAll());
  await settled(diagram);
  await expect(page.locator('pre.mermaid > svg')).toHaveCount(2);
});

test('a script that comes after the start reads and rewrites the tag as it would its block', async ({
  open,
}) => {
  const diagram = await open(CLASSIC + BLOCK, alone);
  await settled(diagram);
  const source = await diagram.evaluate(async (tag) => {
    const { innerHTML } = tag;
    tag.innerHTML = (await window.mermaid.render('id', 'flowchart LR\n  again')).svg;
    await tag.draw();
    return innerHTML;
  });
  expect(source).toBe(FLOW.replaceAll('>', '&gt;'));
  expect(await wordsOf(diagram)).toEqual(['again']);
});

test("a copy of Mermaid's drawing keeps its styles and arrowheads, and leaves the page's keyframes", async ({
  page,
  open,
}) => {
  await open(
    `<style>@keyframes dash { to { opacity: 0 } }</style><div class="mermaid"></div>${CLASSIC}`,
    alone,
  );
  const seen = await page.evaluate(async (source) => {
    const { mermaid } = window;
    mermaid.initialize({ themeCSS: '.node rect { fill: rgb(1, 2, 3) !important }' });
    const box = document.querySelector('.mermaid');
    box.innerHTML = (await mermaid.render('copy', source)).svg;
    // It is drawn already, so this must not take its markup for source.
    await mermaid.run();
    const [, marker] = /#([^")]+)/.exec(box.querySelector('[marker-end]').getAttribute('marker-end'));
    const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
    return [
      getComputedStyle(box.querySelector('#copy .node rect')).fill,
      box.contains(document.getElementById(marker)),
      rules.filter(({ name }) => name?.endsWith('dash')).map(({ name }) => name),
    ];
  }, FLOW);
  expect(seen).toEqual(['rgb(1, 2, 3)', true, ['dash', 'mermaid-copy-dash']]);
  await settled(page.locator('#copy + mermaid-diagram'));
});

test('render() may be called before the page has a body', async ({ page, site }) => {
  let finish;
  const url = site.put('/slow.html', (_, response) => {
    response.writeHead(200, { 'content-type': 'text/html' });
    response.write(
      `<!doctype html><head>${CLASSIC}<script>drawing = mermaid.render('early', 'pie\\n"Tea": 1')</script>`,
    );
    finish = () => response.end('<body>');
  });
  await page.goto(url, { waitUntil: 'commit' });
  await page.waitForFunction(() => customElements.get('mermaid-diagram-hook') && !document.body, null, {
    polling: 20,
  });
  finish();
  expect(await page.evaluate(async () => (await window.drawing).svg)).toMatch(/^<svg[^]*Tea/);
});
