/** Folds, highlights, links to nodes and tours. */
import { ALL, CHAIN, isReadable, labelsOf, SHOP } from '../../element/navigation/support.js';
import { tag } from '../../support/test.js';
import { centreOf, draw, expect, inBothEngines, NARROW, property } from '../support.js';

const ask = (browser, reader, argument) =>
  browser.evaluate(new Function('argument', `return (${reader})(window.diagram, argument)`), argument);

async function expectAt(browser, word) {
  await expect.poll(() => ask(browser, labelsOf, true)).toBe(word);
  await expect.poll(() => ask(browser, isReadable, word)).toBe(true);
}

export const suite = {
  ...inBothEngines((engine) => ({
    async 'starts folded, and unfolds from the toolbar'(browser, site) {
      await draw(browser, site, tag(SHOP, `folded="*" engine="${engine}"`));
      expect(await ask(browser, labelsOf, false)).toBe('Backend Ship Website');
      await browser.click(...(await centreOf(browser, '[name=unfoldAll]')));
      await expect.poll(() => ask(browser, labelsOf, false)).toBe(ALL);
    },

    async 'walks through a tour'(browser, site) {
      await draw(browser, site, tag(CHAIN, `tour keep-direction steps="n2, n30" engine="${engine}"`), {
        css: NARROW,
      });
      await expectAt(browser, 'Stop2');
      await browser.click(...(await centreOf(browser, '[aria-label="Next step"]')));
      await expectAt(browser, 'Stop30');
      expect(await property(browser, 'step')).toBe(2);
    },
  })),

  async 'follows a link to a node'(browser, site) {
    const link = '<a href="#route:n30" style="display:block;height:3000px">Thirty</a>';
    await draw(browser, site, link + tag(CHAIN, 'id="route" keep-direction'));
    await browser.click(50, 50);
    await expectAt(browser, 'Stop30');
  },
};
