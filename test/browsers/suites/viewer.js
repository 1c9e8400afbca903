/** Enlarging, folding and following, with real input. */
import { tag } from '../../support/test.js';
import { FAR, TEAMS_FLOW } from '../../viewer/large.js';
import { chain } from '../../viewer/readable/support.js';
import { centreOf, draw, expect, inBothEngines, label, NARROW, property } from '../support.js';

const textsOf = (browser, selector) =>
  browser.evaluate(
    (selector) =>
      [...window.diagram.shadowRoot.querySelectorAll(selector)].map((it) => it.textContent.trim()),
    selector,
  );
const lit = (browser) =>
  textsOf(browser, '[data-dimmed] [data-lit]').then((texts) => texts.filter(Boolean).sort());
const distance = ([x1, y1], [x2, y2]) => Math.hypot(x1 - x2, y1 - y2);
const has = (browser, word) =>
  browser.evaluate((word) => window.diagram.svg.textContent.includes(word), word);

/** Waits until the view has arrived with a word at a readable size in the stage. */
const expectReadable = (browser, word) =>
  expect
    .poll(async () => {
      // Firefox gives a range in scaled SVG text too small a box, so the element is measured.
      const { size, inSight } = await browser.evaluate((word) => {
        const { svg } = window.diagram;
        const text = [...svg.querySelectorAll('text, foreignObject')].findLast(
          (each) => each.textContent === word,
        );
        const layer = svg.parentElement;
        const [box, stage] = [text, layer.parentElement].map((each) => each.getBoundingClientRect());
        const font = parseFloat(getComputedStyle(text.querySelector('p') ?? text).fontSize);
        return {
          size: (font * svg.getBoundingClientRect().width) / svg.viewBox.baseVal.width,
          inSight: !layer.style.transform && box.left >= stage.left && box.right <= stage.right,
        };
      }, word);
      return inSight && size >= 13;
    })
    .toBe(true);

export const suite = inBothEngines((engine) => ({
  async 'enlarges at a tap'(browser, site) {
    // The chain is too long for fullscreen as well. A shorter one would be shown whole there, at a smaller size.
    await draw(browser, site, tag(chain(24), `engine="${engine}" keep-direction`), { css: NARROW });
    await centreOf(browser, '[name=enlarge]');
    const { centre, height } = await label(browser, 'Step20');
    expect(height).toBeLessThan(9);
    await browser.tap(...centre);
    await expect.poll(() => property(browser, 'zoom')).toBeGreaterThan(1);
    // Fullscreen brings a new layout, and the word must be readable in that one.
    await browser.evaluate(() => window.diagram.draw());
    await expectReadable(browser, 'Step20');
  },

  async 'folds and unfolds in place'(browser, site) {
    await draw(browser, site, tag(TEAMS_FLOW, `engine="${engine}"`));
    const { centre } = await label(browser, 'Shop');
    await browser.tap(...centre);
    await expect.poll(() => has(browser, 'Cart')).toBe(false);
    await expect.poll(async () => distance((await label(browser, 'Shop')).centre, centre)).toBeLessThan(5);
    expect(await property(browser, 'folded')).toBe('shop');

    await browser.move(centre[0] + 2, centre[1]);
    const button = await centreOf(browser, '[name=foldGroup]');
    await browser.click(...button);
    await expect.poll(() => has(browser, 'Cart')).toBe(true);
    await expect
      .poll(async () => distance(await centreOf(browser, '[name=foldGroup]'), button))
      .toBeLessThan(5);
  },

  async 'lights an edge, traces, and goes to a neighbour out of view'(browser, site) {
    await draw(browser, site, tag(FAR, `engine="${engine}" keep-direction controls="zoom"`), { css: NARROW });
    await centreOf(browser, '[name=enlarge]');
    await browser.click(...(await label(browser, 'Hub')).centre);
    await expectReadable(browser, 'Hub');
    const [x, y] = (await label(browser, 'Hub')).centre;
    await browser.move(x + 110, y + 3);
    await expect.poll(() => lit(browser)).toEqual(['East', 'Hub']);

    await browser.click(x, y);
    await expect.poll(() => textsOf(browser, '[name=neighbour]')).toEqual(['West', 'East']);
    await browser.press('d');
    await expect.poll(() => lit(browser)).toEqual(['East', 'Hub', 'Last']);
    await browser.click(...(await centreOf(browser, '[aria-label="Go to Last"]')));
    await expectReadable(browser, 'Last');
  },
}));
