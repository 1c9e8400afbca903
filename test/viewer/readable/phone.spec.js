import { slides, test } from '../../integrations/deck.js';
import { expect, tag } from '../../support/test.js';
import { button, centreOf, expectAt, labelOf, rested, stageOf, touch } from '../support.js';
import { article, chain, isReadable, PHONE, seen } from './support.js';

test.use(PHONE);
const SIDEWAYS = { width: 700, height: 390 };
const PROSE = `<p>${'Some words that wrap. '.repeat(400)}</p>`;
const wide = (count, more = '') => tag(chain(count) + more, 'keep-direction');

const SCALED = {
  'a reveal.js slide': ({ deck }) => deck(slides(wide(8))),
  'a scaled box': ({ drawn }) =>
    drawn(
      `<div style="width:370px;overflow:hidden"><div style="width:960px;transform:scale(.38);transform-origin:0 0">${wide(8)}</div></div>`,
    ),
};
for (const [place, open] of Object.entries(SCALED)) {
  test(`in ${place} the buttons keep their size, and a tap enlarges`, async ({ deck, drawn }) => {
    const diagram = await open({ deck, drawn });
    await expect(button(diagram, 'Tap to enlarge')).toBeVisible();
    expect((await button(diagram, 'More').boundingBox()).height).toBeGreaterThan(40);
    await labelOf(diagram, 'Step6').tap();
    await expect(diagram).toHaveJSProperty('fullscreen', true);
    await expect.poll(() => isReadable(diagram, 'Step6')).toBe(true);

    await diagram.evaluate((element) => element.closeFullscreen());
    await button(diagram, 'Fullscreen').tap();
    await expect.poll(() => isReadable(diagram, 'Step1')).toBe(true);
  });
}

test('a link followed in fullscreen closes it, and shows its heading', async ({ drawn, page }) => {
  const diagram = await drawn(`${wide(12, '\nclick n1 href "#päy"')}${PROSE}<h2 id="päy">Pay</h2>${PROSE}`);
  await diagram.evaluate((element) => element.openFullscreen());
  await expect.poll(() => isReadable(diagram, 'Step1')).toBe(true);
  await labelOf(diagram, 'Step1').tap();
  await expect(diagram).toHaveJSProperty('fullscreen', false);
  await expect(page.getByRole('heading')).toBeInViewport();
});

test('turning the phone keeps the place and the reading size, in fullscreen and after it', async ({
  drawn,
  page,
}) => {
  const diagram = await drawn(PROSE + wide(30) + PROSE);
  await labelOf(diagram, 'Step15').tap();
  await expect.poll(() => isReadable(diagram, 'Step15')).toBe(true);
  await rested(diagram);
  const middle = await centreOf(stageOf(diagram));
  const from = await centreOf(labelOf(diagram, 'Step16'));
  await touch(page, [from], [middle]);
  await rested(diagram);

  for (const size of [SIDEWAYS, PHONE.viewport, SIDEWAYS]) {
    await page.setViewportSize(size);
    await expectAt(labelOf(diagram, 'Step16'), await centreOf(stageOf(diagram)), 12);
    await expect.poll(async () => (await seen(diagram, 'Step16')).size).toBeCloseTo(14, 0);
  }
  await button(diagram, 'Exit fullscreen').tap();
  await expect(diagram).toHaveJSProperty('fullscreen', false);
  await expect(diagram).toBeInViewport({ ratio: 0.9 });
});

test('a diagram zoomed in the page keeps its reading size through a turn', async ({ drawn, page }) => {
  const diagram = await drawn(article(tag(chain(30), 'keep-direction controls="zoom"')));
  await labelOf(diagram, 'Step15').tap();
  await expect.poll(() => isReadable(diagram, 'Step15')).toBe(true);
  await rested(diagram);
  await page.setViewportSize(SIDEWAYS);
  await expect.poll(() => diagram.evaluate((element) => element.offsetWidth)).toBeGreaterThan(600);
  await expect.poll(async () => (await seen(diagram, 'Step15')).size).toBeCloseTo(14, 0);
  expect(await isReadable(diagram, 'Step15')).toBe(true);
});

test("the caption, the note and enlarged labels follow the browser's default font", async ({
  drawn,
  page,
}) => {
  const session = await page.context().newCDPSession(page);
  await session.send('Page.setFontSizes', { fontSizes: { standard: 24 } });
  const head = '<style>html { font-size: 62.5% }</style>';
  const diagram = await drawn(tag(chain(20), 'keep-direction caption="Steps"'), { head });
  await expect(diagram.locator('figcaption')).toHaveCSS('font-size', '21px');
  await expect(button(diagram, 'Tap to enlarge')).toHaveCSS('font-size', '19.5px');
  await labelOf(diagram, 'Step9').tap();
  await expect.poll(async () => (await seen(diagram, 'Step9')).size).toBeCloseTo(21, 0);
  await session.send('Page.setFontSizes', { fontSizes: { standard: 16 } });
});
