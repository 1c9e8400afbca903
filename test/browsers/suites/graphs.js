/** The narrow layouts of graphs, which depend on how each browser measures and breaks text. */
import { faultsOf, GRAPHS } from '../../column/graph-inputs.js';
import { tag } from '../../support/test.js';
import { draw, expect, NARROW } from '../support.js';

export const suite = {
  async 'graphs are readable on a phone and in an article, with every word and edge'(browser, site) {
    await draw(browser, site, tag(), { css: NARROW });
    for (const [name, source] of GRAPHS)
      expect(await faultsOf((...given) => browser.evaluate(...given), source), name).toEqual([]);
  },
};
