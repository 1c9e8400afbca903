import { configure, expect, FLOW, settled, tag, test, wordsOf } from '../support/test.js';
import { MODULE } from '../support/site.js';

const config = (yaml) => `---\nconfig:\n  ${yaml}\n---\n${FLOW}`;
const label = (text) => `flowchart LR\n  a["${text}"]`;

const ROUTES = [
  ['mermaid', label("<a href='#there'>there</a>")],
  ['mermaid', `${FLOW}\n  ship e1@--> done@{ shape: bpmn-end }\n  e1@{ step: 1 }`],
  ['mermaid', 'sequenceDiagram\n  participant A\n  link A: Docs @ https://example.org/docs'],
  ['mermaid', 'agentflow TB\n  a --> b'],
  ['pele', config('theme: forest')],
];

test('what auto gives to Mermaid is drawn by it', async ({ page, drawn }) => {
  await drawn(ROUTES.map(([, source]) => tag('', `source="${source.replaceAll('"', '&quot;')}"`)).join(''));
  const routes = await page
    .locator('mermaid-diagram')
    .evaluateAll((all) => all.map((each) => [each.error ?? each.drawnBy, each.source]));
  expect(routes).toEqual(ROUTES);
  await expect(page.locator('a[href="#there"]')).toBeVisible();
  await expect(page.getByText('Docs', { exact: true }).first()).toBeVisible();
});

for (const [name, source, status] of [
  ['a plain diagram', FLOW, 'ready'],
  ['a named theme', config('theme: forest'), 'ready'],
  ['a typo in a diagram with its own look', `${config('look: handDrawn')} -->`, 'error'],
  ['text that is not Mermaid', 'digraph { a -> b }', 'error'],
]) {
  test(`${name} does not fetch Mermaid`, async ({ page, drawn }) => {
    const bodies = [];
    page.on('response', (response) => bodies.push(response.text().catch(() => '')));
    await settled(await drawn(tag(source)), status);
    expect((await Promise.all(bodies)).join('')).not.toContain('mermaidAPI');
  });
}

test('engine="pele" says what it leaves out', async ({ drawn, warnings }) => {
  await expect(await drawn(tag(config('look: handDrawn'), 'engine="pele"'))).toHaveJSProperty(
    'drawnBy',
    'pele',
  );
  expect(warnings.join()).toContain('its own look');
});

test('named entities are decoded', async ({ drawn }) => {
  expect(await wordsOf(await drawn(tag(label('caf#eacute; &Uuml;ber'))))).toEqual(['café', 'Über']);
});

test("configure() sets the default engine and Mermaid's own look", async ({ page, drawn }) => {
  const diagram = await drawn(tag() + tag(FLOW, 'engine="auto"'));
  await configure(page, {
    engine: 'mermaid',
    mermaid: { light: { theme: 'default' }, dark: { theme: 'dark' } },
  });
  await expect(diagram.locator('.node rect').first()).toHaveCSS('fill', 'rgb(236, 236, 255)');
  await expect(page.locator('[engine=auto]')).toHaveJSProperty('drawnBy', 'pele');
});

test('a site can supply Mermaid 11', async ({ page, open }) => {
  const diagram = await open(tag('', 'engine="mermaid"'));
  await page.evaluate(async (url) => {
    (await import(url)).configure({
      mermaid: { load: () => import('/node_modules/mermaid-11/dist/mermaid.esm.min.mjs') },
    });
  }, MODULE);
  await diagram.evaluate((element) => Object.assign(element, { source: 'info' }).draw());
  expect((await wordsOf(diagram)).join()).toMatch(/^v11\./);
  await diagram.evaluate((element, source) => Object.assign(element, { source }).draw(), FLOW);
  expect(await wordsOf(diagram)).toContain('Cart');
});

test('ZenUML draws through its plug-in', async ({ page, drawn }) => {
  const diagram = await drawn(tag('zenuml\n  Alice->Bob: Hello'));
  await settled(diagram, 'error');
  await page.evaluate(async (url) => {
    (await import(url)).configure({
      mermaid: {
        plugins: [() => import('/node_modules/@mermaid-js/mermaid-zenuml/dist/mermaid-zenuml.esm.min.mjs')],
      },
    });
  }, MODULE);
  await settled(diagram);
  await expect(diagram.getByText('Hello', { exact: true })).toBeVisible();
  await expect(diagram.getByText('Bob', { exact: true }).first()).toBeVisible();
});
