import { PNG } from 'pngjs';
import { expect, FLOW, settled, tag } from '../support/test.js';
import { goToSlide, slides, test, VERSIONS } from './deck.js';

const TALL = tag('flowchart TB\n  a --> b --> c --> d --> e --> f --> g --> h --> i --> j --> k --> l');
const HEIGHT = 700;

const LAYOUTS = {
  alone: TALL,
  'between a heading and text': `<h2>Title</h2>${TALL}<p>One</p><p class="fragment">Two</p>`,
  'two, stacked': `<h2>Title</h2>${TALL}${TALL}`,
  'two, in columns': `<h2>Title</h2><div style="display:grid;grid-template-columns:1fr 1fr">${TALL}${TALL}</div>`,
  'in a row': `<h2>Title</h2><div class="r-hstack">${TALL}<p>Text</p></div>`,
  stretched: `<h2>Title</h2>${TALL.replace('<mermaid-diagram', '<mermaid-diagram class="r-stretch"')}`,
  'by Mermaid, with a caption': `<h2>Title</h2>${TALL.replace('<mermaid-diagram', '<mermaid-diagram engine="mermaid" caption="Words"')}`,
};

/** The present slide's height in its own pixels, and whether it and its drawings are inside the window. */
const measure = (page) =>
  page.evaluate(() => {
    const slide = window.Reveal.getCurrentSlide();
    const drawings = [...slide.querySelectorAll('mermaid-diagram')].map(({ svg }) =>
      svg.getBoundingClientRect(),
    );
    const inside = [slide.getBoundingClientRect(), ...drawings].every(
      ({ top, bottom, left, right, width }) =>
        width > 20 && top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth,
    );
    return { height: slide.scrollHeight, inside };
  });

const filled = (height) => ({ height: expect.closeTo(height - 2, -1), inside: true });

function picture(path, site, shapes) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40">${shapes}</svg>`;
  return site.put(path, svg, { 'content-type': 'image/svg+xml' });
}

/** Whether the diagram paints anything behind its drawing, judged at its left edge. */
async function hasCard(page, diagram) {
  const { x, y, height } = await diagram.boundingBox();
  const { data } = PNG.sync.read(
    await page.screenshot({ clip: { x: x - 3, y: y + height - 12, width: 6, height: 1 } }),
  );
  return [0, 1, 2].some((channel) => Math.abs(data[channel] - data[20 + channel]) > 3);
}

for (const version of VERSIONS) {
  test(`${version}: diagrams fill the space that is left, and no more`, async ({ page, deck }) => {
    const diagrams = await deck(slides(...Object.values(LAYOUTS), slides('top', TALL), tag()), { version });
    for (const diagram of await diagrams.all()) await settled(diagram);
    for (const [index, name] of Object.keys(LAYOUTS).entries()) {
      await goToSlide(page, index);
      expect.soft(await measure(page), name).toEqual(filled(HEIGHT));
    }
    await goToSlide(page, 7, 1);
    expect(await measure(page), 'vertical').toEqual(filled(HEIGHT));
    await goToSlide(page, 8);
    expect(await diagrams.last().evaluate(({ svg }) => svg.clientWidth)).toBe(960);
  });

  test(`${version}: diagrams follow their slide's background`, async ({ page, site, deck }) => {
    const night = picture('/night.svg', site, '<path d="M0 0h40v40H0z" fill="#102030"/>');
    const busy = picture(
      '/busy.svg',
      site,
      '<path d="M0 0h40v40H0z" fill="#fff"/><path d="M20 0h20v40H20z"/>',
    );
    const cases = [
      ['', 'light'],
      ['data-background-color="#203040"', 'dark'],
      ['data-background="rebeccapurple"', 'dark'],
      ['data-background-color="lightyellow"', 'light'],
      ['data-background-gradient="linear-gradient(#001, #046)"', 'dark'],
      [`data-background-image="${night}"`, 'dark'],
      [`data-background-image="${night}" data-background-opacity="0.1"`, 'light'],
      ['class="styled"', 'dark'],
      [`data-background-image="${busy}"`, 'light', true],
      ['data-background-color="#203040"', 'light', true, 'theme="light"'],
    ];
    const sections = cases.map(
      ([background, , , own]) => `<section ${background}>${tag(FLOW, own)}</section>`,
    );
    const stack = `<section data-background-color="#000">${slides('top', tag())}</section>`;
    const head = '<style>.reveal .slide-background.styled { background: #311 }</style>';
    const diagrams = await deck(sections.join('') + stack, {
      version,
      head,
      config: { backgroundTransition: 'none' },
    });
    for (const [index, [background, scheme, card = false]] of cases.entries()) {
      await goToSlide(page, index);
      await expect(diagrams.nth(index), background).toHaveJSProperty('scheme', scheme);
      await expect.poll(() => hasCard(page, diagrams.nth(index)), background).toBe(card);
    }
    await expect(diagrams.last()).toHaveJSProperty('scheme', 'dark');
  });
}

test('the available height follows new content, a new background and a new size', async ({ page, deck }) => {
  const diagram = await deck(slides(`<h2>Title</h2>${TALL}`), {
    config: { width: '100%', height: '100%', margin: 0 },
  });
  await expect.poll(() => measure(page)).toEqual(filled(800));
  await diagram.evaluate((element) => {
    element.insertAdjacentHTML('beforebegin', '<p>One</p><p>Two</p>');
    element.parentElement.dataset.backgroundColor = 'black';
  });
  await expect.poll(() => measure(page)).toEqual(filled(800));
  await expect(diagram).toHaveJSProperty('scheme', 'dark');
  await page.setViewportSize({ width: 900, height: 600 });
  await expect.poll(() => measure(page)).toEqual(filled(600));
});

test('auto-animate moves a diagram from its old box to its new one', async ({ page, deck }) => {
  const slide = (style) =>
    `<section data-auto-animate>${tag(FLOW, `data-id="flow" style="${style}"`)}</section>`;
  const diagrams = await deck(slide('') + slide('width: 400px'));
  const boxes = await diagrams.evaluateAll(async ([from, to]) => {
    const width = ({ svg }) => Math.round(svg.getBoundingClientRect().width);
    const before = width(from);
    window.Reveal.next();
    const start = width(to);
    while (!to.getAnimations().length) await new Promise(requestAnimationFrame);
    for (const animation of to.getAnimations()) animation.finish();
    return { before, start, end: Math.round(width(to) / window.Reveal.getScale()) };
  });
  expect(boxes).toEqual({ before: boxes.start, start: boxes.before, end: 400 });
  expect((await measure(page)).inside).toBe(true);
});

for (const version of VERSIONS) {
  test(`${version}: no button shows on a slide at rest, and fullscreen shows its way out`, async ({
    deck,
  }) => {
    const diagram = await deck(slides(tag()), { version });
    const buttonsOnShow = () =>
      diagram.evaluate(({ shadowRoot }) =>
        [...shadowRoot.querySelectorAll('[part~=toolbar] button')]
          .filter((button) => button.checkVisibility({ opacityProperty: true, visibilityProperty: true }))
          .map((button) => button.ariaLabel),
      );
    await expect.poll(buttonsOnShow).toEqual([]);
    await diagram.evaluate((element) => element.openFullscreen());
    await expect.poll(buttonsOnShow).toContainEqual(expect.stringMatching(/fullscreen|close/i));
  });
}
