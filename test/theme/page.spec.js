import { colorsOf } from '../support/colors.js';
import { ENGINES, expect, FLOW, tag, test } from '../support/test.js';

const DARK = 'background: #101418; color: #eee';
const isDrawnIn = (diagram, scheme) =>
  expect.poll(async () => ((await colorsOf(diagram)).text[0] > 128 ? 'dark' : 'light')).toBe(scheme);

const SWITCHES = {
  'a class on html': [`html.navy body { ${DARK} }`, () => document.documentElement.classList.add('navy')],
  'an attribute on an ancestor': [
    `[data-bs-theme=dark] { ${DARK} }`,
    () => (document.querySelector('main').dataset.bsTheme = 'dark'),
  ],
  'color-scheme alone': ['', () => (document.documentElement.style.colorScheme = 'dark')],
  'a background with no text colour': ['', () => (document.body.style.background = '#111')],
  'a gradient': ['', () => (document.querySelector('main').style.background = 'linear-gradient(#001, #223)')],
  'a see-through layer': [
    '',
    () => (document.querySelector('main').style.background = 'oklch(0.1 0 0 / 0.9)'),
  ],
  'light text over something that a sibling paints': [
    '',
    () => (document.querySelector('main').style.color = '#fff'),
  ],
  'a new stylesheet': [
    '',
    () => document.head.insertAdjacentHTML('beforeend', '<link rel="stylesheet" href="/dark.css">'),
  ],
  'an adopted stylesheet': [
    '',
    () =>
      new CSSStyleSheet()
        .replace('body { background: #111; color: #eee }')
        .then((sheet) => document.adoptedStyleSheets.push(sheet)),
  ],
  'a slow transition': [
    `body { transition: 0.3s } .dark { ${DARK} }`,
    () => document.body.classList.add('dark'),
  ],
};

for (const [name, [css, flip]] of Object.entries(SWITCHES)) {
  test(`follows ${name}`, async ({ page, site, drawn }) => {
    site.put('/dark.css', `body { ${DARK} }`);
    const diagram = await drawn(`<main>${tag()}</main>`, { head: `<style>${css}</style>` });
    await isDrawnIn(diagram, 'light');
    await page.evaluate(flip);
    await isDrawnIn(diagram, 'dark');
    await expect(diagram).toHaveJSProperty('scheme', 'dark');
  });
}

test('a white page stays light under a dark system setting, unless theme="system"', async ({
  page,
  drawn,
}) => {
  const auto = await drawn(tag() + tag(FLOW, 'theme="system"'));
  await page.emulateMedia({ colorScheme: 'dark' });
  await isDrawnIn(page.locator('[theme=system]'), 'dark');
  await isDrawnIn(auto, 'light');
});

test('each element reads its own surroundings', async ({ page, drawn }) => {
  const light = await drawn(`${tag()}<div style="${DARK}">${tag()}</div>`);
  await isDrawnIn(light, 'light');
  await isDrawnIn(page.locator('div > mermaid-diagram'), 'dark');
});

for (const target of ['window', 'document', 'main']) {
  test(`hears events on ${target}, and the latest signal wins`, async ({ page, drawn }) => {
    const diagram = await drawn(`<main>${tag()}</main>`);
    const send = (type, detail) =>
      page.evaluate(
        ([target, type, detail]) =>
          (window[target] ?? document.querySelector(target)).dispatchEvent(new CustomEvent(type, { detail })),
        [target, type, detail],
      );
    await send('dark-theme-set');
    await isDrawnIn(diagram, 'dark');
    expect((await colorsOf(diagram)).backdrop[0]).toBeLessThan(50);
    await send('light-theme-set');
    await isDrawnIn(diagram, 'light');
    await page.evaluate((css) => (document.body.style.cssText = css), DARK);
    await isDrawnIn(diagram, 'dark');
    await send('mermaid-theme', { theme: 'light' });
    await isDrawnIn(diagram, 'light');
    await send('mermaid-theme', { theme: 'auto' });
    await isDrawnIn(diagram, 'dark');
  });
}

test('an event reaches only the diagrams under its target, those added later too', async ({
  page,
  drawn,
}) => {
  const outside = await drawn(`${tag()}<main></main>`);
  await page.locator('main').evaluate((main, markup) => {
    main.dispatchEvent(new Event('dark-theme-set'));
    main.innerHTML = markup;
    return main.firstChild.draw();
  }, tag());
  await isDrawnIn(page.locator('main > mermaid-diagram'), 'dark');
  await isDrawnIn(outside, 'light');
});

for (const engine of ENGINES) {
  test(`${engine} takes the page's font and colours`, async ({ drawn }) => {
    const diagram = await drawn(
      `<div style="background: #fdf6e3; color: #402000; font-family: 'Liberation Mono'">${tag(FLOW, `engine="${engine}"`)}</div>`,
    );
    expect(await colorsOf(diagram)).toMatchObject({
      text: [64, 32, 0],
      font: expect.stringContaining('Liberation Mono'),
      backdrop: null,
    });
  });
}

test('Pele recolours in place, and Mermaid returns to an earlier scheme with no new layout', async ({
  page,
  drawn,
}) => {
  const pele = await drawn(tag() + tag(FLOW, 'engine="mermaid"'));
  const mermaid = page.locator('[engine=mermaid]');
  await pele.evaluate((element) => {
    window.first = element.svg;
    window.layouts = 0;
    new MutationObserver(
      (records) =>
        (window.layouts += records.filter((record) =>
          record.addedNodes[0]?.id?.includes('workbench'),
        ).length),
    ).observe(document.body, { childList: true });
  });
  for (const [css, scheme] of [
    [DARK, 'dark'],
    ['', 'light'],
    [DARK, 'dark'],
  ]) {
    await page.evaluate((css) => (document.body.style.cssText = css), css);
    await isDrawnIn(pele, scheme);
    await isDrawnIn(mermaid, scheme);
  }
  expect(await pele.evaluate((element) => [element.svg === window.first, window.layouts])).toEqual([true, 1]);
});
