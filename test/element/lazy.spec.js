import { expect, FLOW, settled, tag, test } from '../support/test.js';

const gap = (height) => `<div style="height: ${height}px"></div>`;
const TALL = 'flowchart TB\na --> b --> c --> d --> e --> f --> g --> h --> i --> j';
const STYLES = '<link rel="stylesheet" href="/styles/mermaid-diagram.css">';

test('draws a little ahead of the viewport, and eager ones at once', async ({ page, open }) => {
  await open(gap(1000) + tag() + gap(3000) + tag() + gap(3000) + tag(FLOW, 'loading="eager"'));
  const [near, far, eager] = await page.locator('mermaid-diagram').all();
  await settled(near);
  await settled(eager);
  await settled(far, 'idle');
  await far.scrollIntoViewIfNeeded();
  await settled(far);
});

test('draws the nearest first, and yields between diagrams', async ({ page, drawn }) => {
  await drawn(tag());
  const order = await page.evaluate(
    async (markup) => {
      document.body.innerHTML = markup;
      document.getElementById('c').scrollIntoView({ block: 'center' });
      const order = [];
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => order.push('|');
      addEventListener('mermaid-render', ({ target }) => (order.push(target.id), port2.postMessage(0)));
      await Promise.all([...document.querySelectorAll('mermaid-diagram')].map((element) => element.draw()));
      return order.join('');
    },
    tag(FLOW, 'id="a"') + gap(300) + tag(FLOW, 'id="b"') + gap(900) + tag(FLOW, 'id="c"') + gap(900),
  );
  expect(order.replaceAll('|', '')).toBe('cba');
  expect(order).toMatch(/\|.*a/);
});

for (const [name, css] of [
  ['with', ''],
  ['without', '<style>* { overflow-anchor: none }</style>'],
]) {
  test(`the target of a link stays in view below tall diagrams, ${name} scroll anchoring`, async ({
    page,
    drawn,
  }) => {
    await drawn(`${tag(TALL).repeat(5)}<h2 id="end">End</h2><p>Last words</p>`, { hash: '#end', head: css });
    await expect(page.locator('#end')).toBeInViewport();
  });
}

test('the stylesheet hides the source while the script is on its way', async ({ open }) => {
  const diagram = await open(tag(), { head: STYLES, script: false });
  const at = (time) =>
    diagram.evaluate((element, time) => {
      (window.wait ??= element.getAnimations()[0]).currentTime = time;
      return getComputedStyle(element).visibility;
    }, time);
  expect([await at(0), await at(60_000)]).toEqual(['hidden', 'visible']);
});

test('a tag keeps the height that the stylesheet gave it until it is drawn', async ({ page, open }) => {
  await page.route(/\/chunks\//, () => {});
  const diagram = await open(tag(), { head: STYLES, script: false });
  const [before, after] = await diagram.evaluate(async (element) => {
    for (const wait of element.getAnimations({ subtree: true })) wait.pause();
    const before = element.offsetHeight;
    await import('/dist/cdn/mermaid-diagram.js');
    await element.updateComplete;
    return [before, element.offsetHeight];
  });
  expect(before).toBeGreaterThan(170);
  expect(after).toBe(before);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the source stays readable, line by line', async ({ open }) => {
    const diagram = await open(tag(), { head: STYLES });
    await expect(diagram).toBeVisible();
    expect(await diagram.innerText()).toBe(FLOW);
  });
});
