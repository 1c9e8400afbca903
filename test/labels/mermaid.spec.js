import { expect, test } from '../support/test.js';
import { LOST_BY_BOTH } from './cases.js';

const unbroken = (text) => text.replace(/\s/g, '');

test("Mermaid's drawing too has each label as it was written @sweep", async ({ sharedPage }) => {
  for (const [source, ...expected] of LOST_BY_BOTH) {
    const labels = await sharedPage.evaluate(async (source) => {
      const diagram = document.createElement('mermaid-diagram');
      Object.assign(diagram, { engine: 'mermaid', source });
      document.body.replaceChildren(diagram);
      await diagram.draw();
      return [...diagram.svg.querySelectorAll('text, foreignObject')].map((label) => label.textContent);
    }, source);
    expect.soft(labels.map(unbroken), source).toEqual(expect.arrayContaining(expected.map(unbroken)));
  }
});
