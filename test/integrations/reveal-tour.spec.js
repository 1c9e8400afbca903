import { CHAIN, expectLit, expectReadable } from '../element/navigation/support.js';
import { expect, tag } from '../support/test.js';
import { seen } from '../viewer/readable/support.js';
import { expectPlace, slides, test, VERSIONS } from './deck.js';

const TOUR = slides(
  '<a href="#route:n20">Twenty</a>',
  tag(CHAIN, 'id="route" tour steps="n3, n35"'),
  'The end',
);

for (const version of VERSIONS) {
  test(`reveal.js ${version} walks through a tour, forwards and back`, async ({ page, deck }) => {
    const diagram = await deck(TOUR, { version, at: '#/1' });
    const expectAt = async (word) => {
      await expectLit(diagram, word);
      await expectReadable(diagram, word);
    };
    await page.keyboard.press('ArrowRight');
    await expectAt('Stop3');
    // A click leaves the focus in the diagram, and the arrows must still be the deck's.
    await diagram.locator('div.stage').focus();
    await page.keyboard.press('ArrowRight');
    await expectAt('Stop35');
    await page.keyboard.press('ArrowRight');
    await expectPlace(page, '2/0');

    for (const word of ['Stop35', 'Stop3']) {
      await page.keyboard.press('ArrowLeft');
      await expectAt(word);
    }
    await page.keyboard.press('ArrowLeft');
    await expect(diagram).toHaveJSProperty('zoom', 1);
    await expect(diagram.locator('[data-dimmed]')).toHaveCount(0);
  });
}

test('a tour shows labels that an audience can read, and the slide does not jump', async ({ page, deck }) => {
  const diagram = await deck(TOUR, { at: '#/1' });
  const box = await diagram.boundingBox();
  await page.keyboard.press('ArrowRight');
  await expect.poll(async () => (await seen(diagram, 'Stop3')).size).toBeGreaterThan(22);
  expect(await diagram.boundingBox()).toEqual(box);
});

test('a tour that is entered from its end shows its last step', async ({ page, deck }) => {
  const diagram = await deck(TOUR, { at: '#/2', config: { viewDistance: 1 } });
  await page.keyboard.press('ArrowLeft');
  await expectReadable(diagram, 'Stop35');
});

test('a link to a node goes to its slide, on load and on a click', async ({ page, deck }) => {
  const diagram = await deck(TOUR, { at: '#route:n10' });
  await expectPlace(page, '1/0');
  await expectReadable(diagram, 'Stop10');
  await page.keyboard.press('ArrowLeft');
  await page.getByRole('link', { name: 'Twenty' }).click();
  await expectPlace(page, '1/0');
  await expectReadable(diagram, 'Stop20');
});

test('on a phone, the buttons on a slide are as large as on a page', async ({ page, deck }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const diagram = await deck(slides(tag(CHAIN)));
  await expect(page.locator('.scroll-page')).toHaveCount(1);
  const enlarge = diagram.getByRole('button', { name: /to enlarge/ });
  await expect.poll(async () => (await enlarge.boundingBox())?.height).toBeGreaterThan(30);
});

for (const version of VERSIONS) {
  test(`reveal.js ${version}: in a phone's scroll view, a link to a node lands on its slide`, async ({
    page,
    deck,
  }) => {
    await page.setViewportSize({ width: 390, height: 801 });
    const tour = tag(CHAIN, 'tour steps="n3, n9, n35"');
    const [first, second] = ['first', 'second'].map((id) => tag(CHAIN, `id="${id}"`));
    const sections = slides('Start', tour, 'Text', first, 'Text', second, 'Text', 'Text', 'The end');
    await deck(sections, { version, at: '#first:n10' });
    await expectPlace(page, '3/0');
    await expect(page.locator('#first')).toBeInViewport({ ratio: 0.9 });
    await page.evaluate(() => (location.hash = 'second:n20'));
    await expectPlace(page, '5/0');
    await expect(page.locator('#second')).toBeInViewport({ ratio: 0.9 });
  });
}
