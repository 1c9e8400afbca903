/** Drawing, themes, zoom, fullscreen and exports. */
import { inkOf, redSquare, WEB_FONT_CSS, WORD } from '../../export/ink.js';
import { likeness } from '../../export/likeness.js';
import { FLOW, tag } from '../../support/test.js';
import { draw, expect, exported, inBothEngines, label, PLAIN, property } from '../support.js';

const STRICT = "default-src 'self'; require-trusted-types-for 'script'";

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
  ...inBothEngines(checksFor),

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
