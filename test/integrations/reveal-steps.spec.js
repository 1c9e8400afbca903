import { expect, FLOW, tag } from '../support/test.js';
import { expectPlace, goToSlide, slides, test, VERSIONS } from './deck.js';
import { expectShown } from './steps.js';

const STEPPED = tag(FLOW, 'steps');
const MIXED = `<p class="fragment">x</p>${STEPPED}<p class="fragment">y</p>`;
const MIXED_ORDER = ['0', 'x 0', 'x 1', 'x 2', 'x 3', 'x 3 y'];

/** The present slide's visible fragments and each diagram's step, in document order. */
const stateOf = (page) =>
  page.evaluate(() =>
    [...window.Reveal.getCurrentSlide().querySelectorAll('p.visible, mermaid-diagram')]
      .map((element) => element.step ?? element.textContent)
      .join(' '),
  );

/** Clicks through the states, and back to the first. */
async function expectOrder(page, states) {
  const seen = [await stateOf(page)];
  for (const key of ['PageDown', 'PageUp']) {
    for (let i = 1; i < states.length; i++) {
      await page.keyboard.press(key);
      seen.push(await stateOf(page));
    }
  }
  expect(seen).toEqual([...states, ...states.toReversed().slice(1)]);
}

for (const version of VERSIONS) {
  test(`${version}: steps take their turn among fragments, forwards and back`, async ({ page, deck }) => {
    const diagram = await deck(slides(MIXED, 'End'), { version });
    await expect(diagram.getByRole('button', { name: 'Next step' })).toBeHidden();
    await expectOrder(page, MIXED_ORDER);
    await goToSlide(page, 1);
    await page.keyboard.press('ArrowLeft');
    expect(await stateOf(page)).toBe('x 3 y');
    await expectShown(diagram, 'Cart Pay Ship ok');
  });

  test(`${version}: a link opens at its step`, async ({ page, deck }) => {
    const diagram = await deck(slides('0', '1', '2', '3', slides('top', MIXED)), { version, at: '#/4/1/2' });
    expect(await page.evaluate(() => window.atStart)).toEqual([{ status: 'ready', step: 2 }]);
    await expectShown(diagram, 'Cart Pay ok');
  });
}

test('numbered steps show together with fragments of the same number', async ({ page, deck }) => {
  const text =
    '<p class="fragment" data-fragment-index="2">y</p><p class="fragment" data-fragment-index="0">x</p>';
  await deck(slides(tag(FLOW, 'steps data-fragment-index="1"') + text));
  await expectOrder(page, ['0', '0 x', '1 x', '2 y x', '3 y x']);
});

test('two diagrams take turns, and one that is a fragment appears before its steps', async ({
  page,
  deck,
}) => {
  await deck(slides(tag(FLOW, 'steps="pay, ship"') + tag(FLOW, 'steps="ship" class="fragment"')));
  await expectOrder(page, ['0 0', '1 0', '2 0', '2 0', '2 1']);
});

test('fragments follow a diagram that is added, changed and removed', async ({ page, deck }) => {
  const diagram = await deck(slides('<p class="fragment">x</p><p class="fragment">y</p>', 'End'));
  const fragments = page.locator('.fragment');
  await fragments.first().evaluate((first, html) => first.insertAdjacentHTML('afterend', html), STEPPED);
  await expect(fragments).toHaveCount(5);
  await expectOrder(page, MIXED_ORDER);
  await diagram.evaluate((element) => (element.steps = 'ship'));
  await expect(fragments).toHaveCount(3);
  await expectOrder(page, ['0', 'x 0', 'x 1', 'x 1 y']);
  await diagram.evaluate((element) => element.remove());
  await expect(fragments).toHaveCount(2);
  for (let i = 0; i < 3; i++) await page.keyboard.press('Space');
  await expectPlace(page, '1/0');
});

test('a deck without fragments shows the diagram whole', async ({ deck }) => {
  await expectShown(await deck(slides(STEPPED), { config: { fragments: false } }), 'Cart Pay Ship ok');
});
