import { contentOf } from '../corpus/content.js';
import { expect, test } from '../support/test.js';

test('the comparison with Mermaid finds a label under another label or under a shape', async ({
  sharedPage,
}) => {
  const drawing = await sharedPage.evaluateHandle(() => {
    document.body.innerHTML = `<svg width="400" height="200">
      <rect width="90" height="30" fill="white"/><text x="5" y="20">On a box</text>
      <text x="5" y="60">Under a label</text><text x="25" y="62">Over</text>
      <text x="5" y="100">Under a box</text><rect y="80" width="90" height="30" fill="white"/>
      <text x="5" y="140">Under glass</text><rect y="120" width="90" height="30" fill-opacity="0.2"/>
    </svg>`;
    return { svg: document.querySelector('svg') };
  });
  expect((await drawing.evaluate(contentOf)).covered).toEqual(['Under a label', 'Under a box']);
});
