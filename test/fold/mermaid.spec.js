import { expect, tag, test } from '../support/test.js';

const SHOP = `flowchart TD
  subgraph shop [Shop]
    cart --> pay
  end
  subgraph bank [Bank]
    vault
  end
  user --> cart
  pay --> vault
  bank@{ view: collapsed }`;
const STATES = 'stateDiagram-v2\n  state On {\n    a --> b\n  }';

/** The labels on show, once the diagram has been drawn with these folds. */
const labelsWith = (diagram, folded) =>
  diagram.evaluate(async (element, folded) => {
    await Object.assign(element, { folded }).draw();
    const labels = [...element.svg.querySelectorAll('text, foreignObject')];
    return labels
      .map(({ textContent }) => textContent.trim())
      .filter(Boolean)
      .sort();
  }, folded);

const usingMermaid = (version) => ({
  head: `<script type="module">import { configure } from '/dist/cdn/mermaid-diagram.js';
    configure({ mermaid: { load: () => import('/node_modules/mermaid-${version}/dist/mermaid.esm.min.mjs') } });</script>`,
});

for (const [name, options] of [['Mermaid'], ['Mermaid 13', usingMermaid(13)]]) {
  test(`${name} folds a flowchart's subgraphs, and opens one that its author collapsed`, async ({
    drawn,
  }) => {
    const diagram = await drawn(tag(SHOP, 'engine="mermaid"'), options);
    expect(await labelsWith(diagram, 'shop')).toEqual(['2 inside', 'Bank', 'Shop', 'user', 'vault']);
    expect(await labelsWith(diagram, '*')).toEqual(['1 inside', '2 inside', 'Bank', 'Shop', 'user']);
    await expect(diagram.locator('.outline')).toContainText(/user.*Shop.*Bank/);
    await expect(diagram).toHaveJSProperty('drawnBy', 'mermaid');
  });
}

test('what a Mermaid cannot fold is drawn whole @sweep', async ({ drawn }) => {
  const states = await drawn(tag(STATES, 'engine="mermaid"'));
  expect(await labelsWith(states, '*')).toEqual(['On', 'a', 'b']);
  const old = await drawn(tag(SHOP.replace(/\n.*$/, ''), 'engine="mermaid"'), usingMermaid(10));
  expect(await labelsWith(old, '*')).toEqual(['Bank', 'Shop', 'cart', 'pay', 'user', 'vault']);
});
