import { readdirSync } from 'node:fs';
import { diagramData } from '@mermaid-js/examples';
import { prerender } from 'mermaid-diagram/prerender';
import { PNG } from 'pngjs';
import * as types from '../../dist/esm/engines/pele/all-types.js';
import { contrast } from '../../dist/esm/shared/color.js';
import { MODULE, ROOT } from '../support/site.js';
import { expect, FLOW, test } from '../support/test.js';
import { fence, PIPELINES } from './markdown-support.js';

const allTypes = Object.values(types);

const html = (source, attributes, options) => prerender(source, { attributes, ...options }).html;
const WIDE = `flowchart LR\n  ${'abcdefghijkl'.split('').join('[Long enough] --> ')}`;
const STYLESHEET = '<link rel="stylesheet" href="/styles/prerendered.css">';

/** The painted colours of a node's fill and of the pixel of its label that differs most from it. */
async function nodeColors(page) {
  const { data, width, height } = PNG.sync.read(await page.locator('svg [data-id=cart]').screenshot());
  const at = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3), 1];
  const fill = at(7, 7);
  const row = Array.from({ length: width - 14 }, (_, x) => at(x + 7, height >> 1));
  return { fill, contrast: Math.max(...row.map((pixel) => contrast(pixel, fill))) };
}

test("every one of Pele's types draws in Node", () => {
  expect(allTypes).toHaveLength(readdirSync(`${ROOT}/node_modules/pele/dist/esm/diagrams`).length);
  const undrawn = diagramData.filter(({ examples }) => !html(examples[0].code).includes('<svg'));
  expect(undrawn.map(({ id }) => id)).toEqual([]);
});

test('bad input is named', () => {
  expect(prerender('\nflowchart LR\n  a --> [Pay]').error).toMatchObject({ code: 'syntax', line: 3 });
  expect(() => prerender(undefined)).toThrow('string');
  expect(() => prerender(FLOW, { width: -1 })).toThrow('width');
  expect(() => html(FLOW, { 'a onclick': '' })).toThrow('attribute name');
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false, deviceScaleFactor: 2 });
  const system = '<style>:root { color-scheme: light dark }</style>';
  const toggle = '<style>.dark { background: #0b1b33; color: #dde }</style>';
  const PAGES = [
    ['a plain page', 'light', {}],
    ['a page that follows a dark system', 'dark', { head: system, colorScheme: 'dark' }],
    ['a page that stays white on a dark system', 'light', { colorScheme: 'dark' }],
    ['a page made dark by a class', 'dark', { head: toggle, html: 'class="dark"' }],
    ['theme="dark" on a white page', 'dark', { attributes: { theme: 'dark' } }],
    ['theme="system"', 'dark', { attributes: { theme: 'system' }, colorScheme: 'dark' }],
    ['a dark --mermaid-bg', 'dark', { attributes: { style: '--mermaid-bg: #102030' } }],
  ];
  for (const [name, scheme, { attributes, colorScheme, ...options }] of PAGES) {
    test(`${name} gets a legible ${scheme} drawing`, async ({ page, open }) => {
      await page.emulateMedia({ colorScheme });
      await open(html(FLOW, attributes), options);
      const colors = await nodeColors(page);
      expect(colors.fill[1] < 128 ? 'dark' : 'light').toBe(scheme);
      expect(colors.contrast).toBeGreaterThan(7);
    });
  }

  test('a drawing that scrolls stays readable on a phone, and the page does not scroll', async ({
    page,
    open,
  }) => {
    await page.setViewportSize({ width: 390, height: 800 });
    const config = { flowchart: { useMaxWidth: false } };
    await open(html(WIDE, { fit: 'scroll' }) + html(WIDE, {}, { config }) + html(FLOW, { fit: 'scroll' }));
    const found = await page
      .locator('svg')
      .evaluateAll((all) =>
        all.map((svg) => [
          svg.getScreenCTM().a * parseFloat(getComputedStyle(svg.querySelector('text')).fontSize) > 11.9,
          svg.parentElement.scrollWidth > svg.parentElement.clientWidth,
          svg.getBoundingClientRect().left >= 0,
        ]),
      );
    expect(found).toEqual([
      [true, true, true],
      [true, true, true],
      [true, false, true],
    ]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

  test('an undrawn source keeps its lines, also where a site drops the pre', async ({ page, open }) => {
    const undrawn = PIPELINES.rehype(fence(FLOW), { prerender: false });
    await open(undrawn + undrawn.replace(/<\/?pre>/g, ''));
    expect(await page.locator('mermaid-diagram').allInnerTexts()).toEqual([FLOW, FLOW]);
  });

  test('--mermaid-* colours are honoured', async ({ page, open }) => {
    await open(html(FLOW), { head: '<style>body { --mermaid-surface: rgb(255 240 200) }</style>' });
    expect((await nodeColors(page)).fill).toEqual([255, 240, 200, 1]);
  });

  test('under a strict policy, the stylesheet gives the same picture as inline styles', async ({
    page,
    open,
  }) => {
    const source = `${FLOW}\n  style pay fill:#fff3b0,stroke-width:3px`;
    const attributes = { caption: 'Orders', theme: 'dark', controls: 'none' };
    const inline = await (await open(html(source, attributes))).screenshot();
    const strict = html(source, attributes, { inlineStyles: false });
    expect(strict).not.toMatch(/ style="/);
    await open(strict, { head: STYLESHEET, headers: { 'content-security-policy': "default-src 'self'" } });
    expect((await page.locator('mermaid-diagram').screenshot()).equals(inline)).toBe(true);
  });
});

for (const width of [1280, 390]) {
  test(`upgrading moves nothing at ${width} px`, async ({ page, open }) => {
    await page.setViewportSize({ width, height: 3000 });
    const diagrams = [
      html(FLOW),
      html(WIDE, {
        'keep-direction': '',
        caption: 'A caption that is long enough to wrap on a narrow screen, as captions do',
      }),
      html(`---\ncaption: On top\ncaption_position: top\n---\n${FLOW}`),
      html('sequenceDiagram\n  Shop->>Bank: charge', { controls: 'none' }),
      html('pie\n  "Tea": 3\n  "Coffee": 2', { style: '--mermaid-max-height: 150px' }),
      html(FLOW, { engine: 'mermaid' }),
      html(FLOW, { fit: 'fill', style: 'height: 220px' }),
    ];
    const head = `<link rel="stylesheet" href="/styles/mermaid-diagram.css"><style>
      body { font: 18px/2 serif } mermaid-diagram { margin: 24px 0 } figure, figcaption { margin: 3em; font-style: italic }</style>`;
    await open(diagrams.map((diagram) => `${diagram}<p>After</p>`).join(''), { head, script: false });
    const result = await page.evaluate(async (url) => {
      const painted = () =>
        new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      const boxOf = (node) => node && Object.values(node.getBoundingClientRect().toJSON()).map(Math.round);
      const diagrams = [...document.querySelectorAll('mermaid-diagram')];
      const measure = (rootOf) =>
        diagrams.map((node) => [node, rootOf(node).querySelector('figcaption')].map(boxOf));
      await painted();
      const before = measure((node) => node);
      let shift = 0;
      const observer = new PerformanceObserver((list) =>
        list.getEntries().forEach(({ value }) => (shift += value)),
      );
      observer.observe({ type: 'layout-shift' });
      await (await import(url)).drawAll();
      await painted();
      return {
        before,
        after: measure((node) => node.shadowRoot),
        shift: observer.takeRecords().reduce((sum, { value }) => sum + value, shift),
        shown: diagrams.map((node) =>
          [node.svg, node.querySelector('svg')].map((svg) =>
            svg.checkVisibility({ visibilityProperty: true }),
          ),
        ),
      };
    }, MODULE);
    expect(result.after).toEqual(result.before);
    expect(result.shift).toBe(0);
    expect(result.shown).toEqual(diagrams.map(() => [true, false]));
  });
}
