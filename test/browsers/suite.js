/** What must work in every browser engine. Each check gets a browser and a site of its own. */
import { expect as base } from '@playwright/test';
import { inkOf, redSquare, WEB_FONT_CSS, WORD } from '../export/ink.js';
import { likeness } from '../export/likeness.js';
import { pageWith } from '../support/site.js';
import { ENGINES, FLOW, tag } from '../support/test.js';

const expect = base.configure({ timeout: 30_000 });
const PLAIN = 'body { font-family: "Liberation Sans", Arial }';
const STRICT = "default-src 'self'; require-trusted-types-for 'script'";

async function draw(browser, site, body, { css = PLAIN, headers } = {}) {
  const head = `<link rel="stylesheet" href="${site.put('/page.css', css)}">`;
  await browser.open(site.put('/page.html', pageWith(body, { head }), headers));
  const error = await browser.evaluate(async () => {
    await customElements.whenDefined('mermaid-diagram');
    window.diagram = document.querySelector('mermaid-diagram');
    await window.diagram.draw();
    return window.diagram.error;
  });
  expect(error).toBeNull();
}

async function exported(browser, options = {}) {
  const url = await browser.evaluate(async (options) => {
    const reader = new FileReader();
    reader.readAsDataURL(await window.diagram.toBlob(options));
    return new Promise((resolve) => (reader.onload = () => resolve(reader.result)));
  }, options);
  return Buffer.from(url.split(',')[1], 'base64');
}

/** The box and colour of a word on screen. */
const label = (browser, word) =>
  browser.evaluate((word) => {
    const holder = [...window.diagram.svg.querySelectorAll('*')].findLast(
      (each) => each.textContent === word,
    );
    const range = document.createRange();
    range.selectNodeContents(holder);
    const { width } = range.getBoundingClientRect();
    const style = getComputedStyle(holder);
    return { width, red: +(holder instanceof SVGElement ? style.fill : style.color).match(/\d+/)[0] };
  }, word);

const property = (browser, name) => browser.evaluate((name) => window.diagram[name], name);

async function expectWebFont(browser, png) {
  const ink = inkOf(png);
  const expected = await browser.evaluate(async (word) => {
    await document.fonts.load('16px Brush');
    const context = document.createElement('canvas').getContext('2d');
    context.font = '160px Brush';
    const box = context.measureText(word);
    return (
      (box.actualBoundingBoxLeft + box.actualBoundingBoxRight) /
      (box.actualBoundingBoxAscent + box.actualBoundingBoxDescent)
    );
  }, WORD.text);
  expect(Math.abs(ink.width / ink.height / expected - 1), 'the shape of the word').toBeLessThan(0.06);
}

const checksFor = (engine) => ({
  async draws(browser, site) {
    await draw(browser, site, tag(FLOW, `engine="${engine}"`));
    expect(await property(browser, 'drawnBy')).toBe(engine);
    expect((await label(browser, 'Ship')).width).toBeGreaterThan(25);
  },

  async 'follows the theme'(browser, site) {
    const css = `${PLAIN} .dark { background: oklch(0.2 0.02 260); color: #eee }`;
    await draw(browser, site, tag(FLOW, `engine="${engine}"`), { css });
    expect((await label(browser, 'Ship')).red).toBeLessThan(80);
    await browser.evaluate(() => document.body.classList.add('dark'));
    await expect.poll(async () => (await label(browser, 'Ship')).red).toBeGreaterThan(180);
    await browser.evaluate(() => window.dispatchEvent(new Event('light-theme-set')));
    await expect.poll(async () => (await label(browser, 'Ship')).red).toBeLessThan(80);
  },

  async zooms(browser, site) {
    await draw(browser, site, tag(FLOW, `engine="${engine}"`));
    const { width } = await label(browser, 'Pay');
    const growth = async () => (await label(browser, 'Pay')).width / width;
    await browser.evaluate(() => window.diagram.zoomTo(2));
    await expect.poll(growth).toBeCloseTo(2, 0.7);
    await browser.evaluate(() => window.diagram.resetView());
    await expect.poll(growth).toBeCloseTo(1, 0.7);
  },

  async 'opens fullscreen at a click'(browser, site) {
    await draw(browser, site, tag(FLOW, `engine="${engine}" controls="fullscreen"`));
    const cover = () =>
      browser.evaluate(() => {
        const { width, height } = window.diagram.svg.closest('[part~=frame]').getBoundingClientRect();
        return (width * height) / (innerWidth * innerHeight);
      });
    expect(await cover()).toBeLessThan(0.6);
    const { x, y, width, height } = await browser.evaluate(() =>
      window.diagram.shadowRoot
        .querySelector('button[aria-label=Fullscreen]')
        .getBoundingClientRect()
        .toJSON(),
    );
    await browser.click(x + width / 2, y + height / 2);
    await expect.poll(() => property(browser, 'fullscreen')).toBe(true);
    await expect.poll(cover).toBeGreaterThan(0.95);
    await browser.evaluate(() => window.diagram.closeFullscreen());
    await expect.poll(cover).toBeLessThan(0.6);
    expect(await property(browser, 'fullscreen')).toBe(false);
  },

  async 'has the web font in the first PNG after a cold load'(browser, site) {
    await draw(browser, site, tag(WORD.source, `engine="${engine}"`), { css: WEB_FONT_CSS });
    await expectWebFont(browser, await exported(browser, { scale: 4 }));
  },

  async 'has the web font in the first SVG after a cold load'(browser, site) {
    await draw(browser, site, tag(WORD.source, `engine="${engine}"`), { css: WEB_FONT_CSS });
    const svg = String(await exported(browser, { format: 'svg' }));
    expect(svg).toMatch(/@font-face\{[^}]*Brush[^}]*src:url\(data:[^)]{5000,}\)/);
    expect(svg).toContain(`>${WORD.text}</text>`);
    expect(svg).not.toMatch(/foreignObject|var\(/);
  },

  async 'exports an SVG that librsvg draws like the PNG'(browser, site) {
    const source = 'flowchart LR\n  a["One<br><b>two</b> three"] -->|edge| b{Choice} -.-> c[(Store)]';
    await draw(browser, site, tag(source, `engine="${engine}"`));
    const svg = await exported(browser, { format: 'svg' });
    for (const word of ['One', 'two', 'three', 'edge', 'Store'])
      expect(String(svg)).toMatch(new RegExp(`${word}</t`));
    expect(likeness(svg, await exported(browser)).reason).toBeUndefined();
  },
});

export const suite = {
  ...Object.fromEntries(
    ENGINES.flatMap((engine) =>
      Object.entries(checksFor(engine)).map(([title, check]) => [`${engine} ${title}`, check]),
    ),
  ),

  async 'a strict policy allows a PNG with the web font'(browser, site) {
    const headers = { 'content-security-policy': STRICT };
    await draw(browser, site, tag(WORD.source), { css: WEB_FONT_CSS, headers });
    await expectWebFont(browser, await exported(browser, { scale: 4 }));
  },

  async 'a policy that allows only data: images keeps the web font in a PNG'(browser, site) {
    const headers = { 'content-security-policy': `img-src 'self' data:; ${STRICT}` };
    await draw(browser, site, tag(WORD.source), { css: WEB_FONT_CSS, headers });
    await expectWebFont(browser, await exported(browser, { scale: 4 }));
  },

  async 'an image is in the first PNG'(browser, site) {
    const url = site.put('/red.png', redSquare(), { 'content-type': 'image/png' });
    await draw(browser, site, tag(`flowchart LR\n  a@{ img: "${url}", w: 40, h: 40 }`));
    expect(inkOf(await exported(browser)).width).toBeGreaterThan(70);
  },

  async 'a scale past the canvas limit is lowered'(browser, site) {
    const chain = Array.from({ length: 60 }, (_, i) => `n${i}`).join(' --> ');
    await draw(browser, site, tag(`flowchart LR\n  ${chain}\n  style n59 fill:#f00`));
    const png = await exported(browser, { scale: 12 });
    expect(inkOf(png).left).toBeGreaterThan(png.readUInt32BE(16) * 0.95);
  },
};
