import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { build } from 'vite';
import { MODULE, ROOT } from '../support/site.js';
import { expect, FLOW, settled, test, wordsOf } from '../support/test.js';

const OTHER = 'flowchart LR\n  other';
let react;

test.beforeAll(async () => {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    build: {
      write: false,
      minify: false,
      lib: { entry: `${ROOT}/test/integrations/react-entry.js`, formats: ['es'] },
    },
  });
  react = output[0].code;
});

/** Each defines `show(nodes)`, which renders a list of `[tag, props, ...children]` into `main`. */
const FRAMEWORKS = {
  React: {
    listener: 'onmermaid-render',
    className: 'className',
    script: `import { createElement, createRoot, flushSync } from '/react.js';
      const root = createRoot(document.querySelector('main'));
      const toNode = (node) => typeof node === 'string' ? node : createElement(node[0], node[1], ...node.slice(2).map(toNode));
      window.show = (nodes) => flushSync(() => root.render(createElement('div', null, ...nodes.map(toNode))));`,
  },
  Vue: {
    listener: 'onMermaidRender',
    className: 'class',
    script: `import { createApp, h, nextTick, shallowRef } from '/node_modules/vue/dist/vue.runtime.esm-browser.prod.js';
      const shown = shallowRef([]);
      const toNode = (node) => typeof node === 'string' ? node : h(node[0], node[1], node.slice(2).map(toNode));
      createApp(() => h('div', shown.value.map(toNode))).mount('main');
      window.show = (nodes) => ((shown.value = nodes), nextTick());`,
  },
};

function errorsOf(page) {
  const errors = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  return errors;
}

for (const [name, { script, listener, className }] of Object.entries(FRAMEWORKS)) {
  const start = async ({ page, site, open }, first = '') => {
    site.put('/react.js', react);
    await open(`<main></main><script type="module">${first}${script}</script>`);
    return (...nodes) => page.evaluate((nodes) => window.show(nodes), nodes);
  };

  test(`${name} sets, changes and removes props, and hears events`, async ({ page, site, open }) => {
    const errors = errorsOf(page);
    const show = await start({ page, site, open });
    const diagram = page.locator('mermaid-diagram');
    const engine = await page.evaluate(
      ([listener, source]) =>
        new Promise((resolve) => {
          const props = {
            source,
            caption: 'Orders',
            'caption-position': 'top',
            reflow: true,
            'keep-direction': false,
            highlight: 'a',
            theme: 'dark',
            controls: 'none',
          };
          window.show([
            ['mermaid-diagram', { ...props, [listener]: (event) => resolve(event.detail.engine) }],
          ]);
        }),
      [listener, FLOW],
    );
    expect(engine).toBe('pele');
    await expect(diagram).toHaveJSProperty('keepDirection', false);
    await expect(diagram).toHaveJSProperty('highlight', 'a');
    const state = () =>
      diagram.evaluate(({ caption, captionPosition, reflow, scheme }) => [
        caption || null,
        captionPosition,
        !!reflow,
        scheme,
      ]);
    expect(await state()).toEqual(['Orders', 'top', true, 'dark']);

    await show(['mermaid-diagram', { source: OTHER }]);
    await expect.poll(() => wordsOf(diagram)).toEqual(['other']);
    expect(await state()).toEqual([null, 'bottom', false, 'light']);
    await expect(diagram.getByRole('button').first()).toBeAttached();
    expect(errors).toEqual([]);
  });

  test(`${name} can give the source as a child`, async ({ page, site, open }) => {
    const show = await start({ page, site, open });
    const diagram = page.locator('mermaid-diagram');
    await show(['mermaid-diagram', {}, FLOW]);
    await settled(diagram);
    expect(await wordsOf(diagram)).toContain('Cart');
    await show(['mermaid-diagram', {}, OTHER]);
    await expect.poll(() => wordsOf(diagram)).toEqual(['other']);
  });

  test(`${name} can go on moving, rewriting and removing upgraded fences`, async ({ page, site, open }) => {
    const errors = errorsOf(page);
    const show = await start({ page, site, open }, "import '/dist/cdn/auto.js';");
    const block = (key, text, language = 'mermaid') => [
      'pre',
      { key, id: key },
      ['code', { [className]: `language-${language}` }, text],
    ];
    const visible = () =>
      page.$$eval('main > div > *', (nodes) =>
        nodes.filter((node) => node.checkVisibility()).map((node) => `${node.localName}#${node.id}`),
      );

    await show(block('a', FLOW), block('b', FLOW));
    expect(await visible()).toEqual(['mermaid-diagram#a', 'mermaid-diagram#b']);
    await show(block('b', OTHER), ['p', { key: 'p', id: 'p' }, 'Text'], block('a', FLOW));
    expect(await visible()).toEqual(['mermaid-diagram#b', 'p#p', 'mermaid-diagram#a']);
    await settled(page.locator('#b'));
    expect(await wordsOf(page.locator('#b'))).toEqual(['other']);
    await show(block('b', OTHER, 'js'));
    expect(await visible()).toEqual(['pre#b']);
    await show(block('b', FLOW));
    expect(await visible()).toEqual(['mermaid-diagram#b']);
    await show();
    await expect(page.locator('main > div')).toBeEmpty();
    expect(errors).toEqual([]);
  });
}

test('React hydrates a tag that has already drawn', async ({ page, site, drawn }) => {
  const errors = errorsOf(page);
  const props = { source: FLOW, caption: 'Orders', theme: 'dark' };
  site.put('/react.js', react);
  const diagram = await drawn(`<main>${renderToString(createElement('mermaid-diagram', props))}</main>`);
  const isKept = await diagram.evaluate(
    async (node, [props, url]) => {
      const { createElement, hydrateRoot } = await import('/react.js');
      const hydrated = await new Promise((ref) =>
        hydrateRoot(node.parentElement, createElement('mermaid-diagram', { ...props, ref })),
      );
      await (await import(url)).drawAll();
      return hydrated === node && node.status;
    },
    [props, MODULE],
  );
  expect(isKept).toBe('ready');
  expect(errors).toEqual([]);
});
