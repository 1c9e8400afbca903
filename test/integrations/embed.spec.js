import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { deflateSync, inflateSync } from 'node:zlib';
import { embedSnippet, embedUrl } from '../../dist/esm/integrations/embed/link.js';
import { violationsOf } from '../support/axe.js';
import { ROOT } from '../support/site.js';
import { expect, FLOW, settled, test, wordsOf } from '../support/test.js';

const PAGE = '/dist/cdn/embed.html';
/** A link as people have stored it. It must open in every release, so never write it anew. */
const STORED =
  '#v1:eNqrVirOLy1KTlWyUkrLyS9PzkgsKlHwCYrJU1BIjHYvOrzt8PzUWAVdXTuFpOjw1Mz0jJJYJR2lxJKSosyk0pLUYiWraqXkxIKSzPw8oBHBJflFqSlABSUZqbkgM1MSi7KVamsBW-Mj9w';
const TALL = 'flowchart TB\n  a --> b --> c --> d --> e --> f --> g --> h';

const packed = (state) => deflateSync(JSON.stringify(state)).toString('base64url');

/** Opens the page, or changes its fragment if it is open. */
async function visit(page, site, fragment) {
  await page.goto(site.origin + PAGE + fragment);
  return page.locator('mermaid-diagram');
}

test('a stored link opens, from a file too', async ({ page, site }) => {
  for (const base of [site.origin + PAGE, pathToFileURL(ROOT + PAGE).href]) {
    await page.goto(base + STORED);
    const diagram = page.locator('mermaid-diagram');
    await settled(diagram);
    expect(await wordsOf(diagram)).toEqual(['Größe', 'Weight']);
    await expect(diagram).toHaveJSProperty('scheme', 'dark');
    await expect(page).toHaveTitle('Stored');
  }
});

test('links are written in the documented format', () => {
  const source = 'flowchart LR\n  a["日本語 🚀 & <b>"]';
  const [page, payload] = embedUrl('/embed.html#old', source, {
    reflow: true,
    step: 2,
    folded: '*',
    highlight: 'a',
    tour: true,
    'keep-direction': true,
    alt: null,
    src: '/x',
  }).split('#v1:');
  expect(page).toBe('/embed.html');
  expect(payload).toMatch(/^[\w-]+$/);
  expect(JSON.parse(inflateSync(Buffer.from(payload, 'base64url')))).toEqual({
    source,
    attributes: { reflow: '', step: '2', folded: '*', highlight: 'a', tour: '', 'keep-direction': '' },
  });
  expect(() => embedUrl('/embed.html', 'a'.repeat(1_000_000))).toThrow(/1000000 bytes at most/);
  expect(() => embedUrl('/embed.html')).toThrow(/source must be a string/);
});

test("mermaid.live's early links, which name no format, open", async ({ page, site }) => {
  const encoded = (text, form = 'base64url') => Buffer.from(text).toString(form);
  const state = (word) => JSON.stringify({ code: `graph TD\n  a[${word}]`, mermaid: { theme: 'default' } });
  for (const [fragment, word] of [
    [`#${encoded(state('Größe'))}`, 'Größe'],
    [`#/edit/${encoded(state('Edit???'), 'base64')}`, 'Edit???'],
    [`#/view/${encoded('graph TD\n  a[Bare]')}`, 'Bare'],
  ]) {
    await expect((await visit(page, site, fragment)).locator('.stage svg')).toHaveText(word);
  }
});

test("mermaid.live's fragments open, with their config", async ({ page, site }) => {
  const live = (config) => ({ code: FLOW, mermaid: config, autoSync: true });
  const diagram = await visit(page, site, `#pako:${packed(live('{"theme": "dark"}'))}`);
  await expect(diagram).toHaveJSProperty('scheme', 'dark');
  await expect(diagram).toHaveJSProperty('drawnBy', 'pele');
  await visit(page, site, `#base64:${Buffer.from(JSON.stringify(live('{ unfinished'))).toString('base64')}`);
  await expect(diagram).toHaveJSProperty('scheme', 'light');
  await settled(diagram);
  await visit(page, site, `#pako%3A${packed(live('{"look": "handDrawn"}'))}`);
  await expect(diagram).toHaveJSProperty('drawnBy', 'mermaid');
});

test('only the listed attributes come from a link', async ({ page, site }) => {
  const attributes = {
    palette: 'github',
    src: '/package.json',
    onclick: 'x()',
    style: 'top:0',
    alt: { a: 1 },
  };
  const diagram = await visit(page, site, `#v1:${packed({ source: FLOW, attributes })}`);
  await settled(diagram);
  expect(await diagram.evaluate((element) => element.getAttributeNames().sort())).toEqual([
    'loading',
    'palette',
  ]);
  await expect(diagram).toHaveCSS('--mermaid-bg', '#ffffff');
  expect(await violationsOf(page, 'html', { rules: { 'page-has-heading-one': { enabled: false } } })).toEqual(
    [],
  );
});

test('a bad fragment gets a message that names the cause, and a good one then opens', async ({
  page,
  site,
}) => {
  for (const [fragment, message] of [
    ['', 'holds no diagram. It should end in'],
    [STORED.slice(0, -9), 'damaged or was cut short'],
    ['#flowchart', 'no diagram in a known format'],
    ['#v1:***', 'damaged'],
    ['#v2:abc', 'format v2, which needs a newer release'],
    [`#v1:${packed(null)}`, 'damaged'],
    [`#v1:${packed({ source: 'a'.repeat(20_000_000) })}`, 'more than 1,000,000 bytes'],
    [`#pako:${packed({ code: 7 })}`, 'damaged'],
    [`#v1:${packed({ source: ' ' })}`, 'holds no diagram'],
    [`#v1:${packed({ source: 'flowchart LR\n  a --> [' })}`, 'Line 2'],
  ]) {
    await visit(page, site, fragment);
    await expect(page.getByRole('alert')).toContainText(message);
  }
  await settled(await visit(page, site, STORED));
});

test('a link in the diagram opens in a new tab', async ({ page, site }) => {
  const target = site.put('/target.html', '<title>Target</title>');
  await page.goto(embedUrl(site.origin + PAGE, `${FLOW}\n  click pay "${target}"`));
  const [tab] = await Promise.all([page.context().waitForEvent('page'), page.locator('.layer a').click()]);
  await expect(tab).toHaveURL(target);
});

test('it works under a strict policy', async ({ page, site }) => {
  const policy = "default-src 'self'; require-trusted-types-for 'script'";
  const url = site.put(PAGE, readFileSync(ROOT + PAGE), { 'content-security-policy': policy });
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener('securitypolicyviolation', (event) => window.violations.push(event.violatedDirective));
  });
  await page.goto(embedUrl(url, FLOW));
  await settled(page.locator('mermaid-diagram'));
  expect(await page.evaluate(() => window.violations)).toEqual([]);
});

test('it fits a sandboxed frame of fixed height, from a host that sends no CORS headers', async ({
  page,
  site,
  open,
}) => {
  await page.route('**/dist/cdn/**', async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      headers: { ...response.headers(), 'access-control-allow-origin': 'none' },
    });
  });
  const snippet = embedSnippet(site.origin + PAGE, TALL, { alt: '"A" <b>' }, 300);
  await open(snippet.replace('<iframe', '<iframe sandbox="allow-scripts"'), { script: false });
  await expect(page.locator('iframe')).toHaveAttribute('title', '"A" <b>');
  const diagram = page.frameLocator('iframe').locator('mermaid-diagram');
  await settled(diagram);
  expect(await diagram.evaluate((element) => element.svg.getBoundingClientRect().bottom)).toBeLessThanOrEqual(
    300,
  );
  expect(await diagram.evaluate(() => document.documentElement.scrollHeight)).toBe(300);
});

test("the docs' listener makes the frame grow and shrink with the diagram", async ({ page, site, open }) => {
  const [listener] = /<script>[^]*?<\/script>/.exec(readFileSync(`${ROOT}docs/embed.md`, 'utf8'));
  await open(listener + embedSnippet(site.origin + PAGE, TALL), { script: false });
  const frame = page.locator('iframe');
  const diagram = frame.contentFrame().locator('mermaid-diagram');
  const height = () => frame.evaluate((frame) => frame.clientHeight);
  await settled(diagram);
  await expect.poll(height).toBeGreaterThan(500);
  await expect
    .poll(() =>
      diagram.evaluate(({ svg }) =>
        Math.round(svg.getBoundingClientRect().height - svg.viewBox.baseVal.height),
      ),
    )
    .toBe(0);

  await frame.evaluate((frame, src) => (frame.src = src), embedUrl(site.origin + PAGE, FLOW));
  await expect.poll(height).toBeLessThan(200);
  const short = await height();
  await diagram.hover();
  await diagram.evaluate((element) => element.shadowRoot.querySelector('.panels').append(new Image(10, 90)));
  await expect.poll(height).toBeGreaterThan(short + 80);
});
