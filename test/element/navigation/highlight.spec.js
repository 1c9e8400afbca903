import { expect, tag, test } from '../../support/test.js';
import { button, record, scrollOf, stageOf } from '../../viewer/support.js';
import { ALL, assign, CHAIN, expectLit, expectReadable, SHOP } from './support.js';

const GAP = '<div style="height:3000px"></div>';
const TALK = 'sequenceDiagram\n Ann->>Bob: Hello\n Bob->>Cy: Ask\n Cy->>Bob: Tell\n Bob->>Ann: Bye';

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: 'reduce' }));

test('`highlight` dims the rest with no new layout, and Escape clears it', async ({
  page,
  drawn,
  warnings,
}) => {
  const diagram = await drawn(tag(SHOP));
  const renders = await record(page, 'mermaid-render');
  for (const [highlight, lit] of [
    ['web', 'Cart Form Website'],
    ['last', 'Backend Orders Ship'],
    ['nope', 'Backend Orders Ship'],
    ['ship, nope', 'Ship'],
  ]) {
    await assign(diagram, { highlight });
    if (highlight === 'nope') await expect.poll(() => warnings.length).toBe(1);
    await expectLit(diagram, lit);
  }
  await expect(diagram.getByRole('status')).toHaveText('Highlighted: Ship');
  expect(warnings).toEqual([expect.stringContaining('highlight: the diagram has no "nope"')]);
  expect(await renders()).toEqual([]);

  await stageOf(diagram).press('Escape');
  await expectLit(diagram, ALL);
  await expect(diagram).toHaveJSProperty('highlight', null);
});

test('a highlight opens only the folds that conceal it, and stays through a new drawing', async ({
  drawn,
}) => {
  const diagram = await drawn(tag(SHOP, 'folded="web back money" highlight="pay" controls="none"'));
  await expectLit(diagram, 'Backend Money Pay');
  await expect(diagram).toHaveJSProperty('folded', 'web');
  await assign(diagram, { folded: '*' });
  await expectLit(diagram, 'Backend');
});

test('a highlight is brought into view without scrolling the page', async ({ page, drawn }) => {
  const diagram = await drawn(GAP + tag(CHAIN, 'highlight="n30" keep-direction') + GAP);
  await expectLit(diagram, 'Stop30');
  expect(await scrollOf(page)).toBe(0);
  await diagram.evaluate((element) => element.scrollIntoView());
  await expectReadable(diagram, 'Stop30');
});

test('a link leads to a node: on load, on a click, on a second click, and back', async ({
  page,
  open,
  warnings,
}) => {
  const links =
    '<nav style="position:fixed;bottom:0"><a href="#route:n5">Five</a> <a href="#route:nope">Stale</a></nav>';
  const above = tag(SHOP.replace('LR', 'TB'));
  await open(`${links}${GAP}${above}${tag(CHAIN, 'id="route" keep-direction')}${GAP}`, {
    hash: '#route%3An30',
  });
  const diagram = page.locator('#route');
  await expectLit(diagram, 'Stop30');
  await expect(page.locator('mermaid-diagram').first()).toHaveJSProperty('status', 'ready');
  await expectReadable(diagram, 'Stop30');

  for (let click = 0; click < 2; click++) {
    await diagram.evaluate((element) => element.resetView().then(() => scrollTo(0, 0)));
    await page.getByText('Five').click();
    await expectReadable(diagram, 'Stop5');
  }
  await page.getByText('Stale').click();
  await expect.poll(() => warnings.join()).toContain('link: the diagram has no "nope"');
  await expectLit(diagram, 'Stop5');

  await page.evaluate(() => (location.hash = '#elsewhere'));
  await expect(diagram).toHaveJSProperty('highlight', null);
});

test('a link scrolls to where its node is once its group has opened', async ({ page, drawn }) => {
  // Mermaid takes long enough over the new drawing for the link to get ahead of it.
  const tall = `flowchart TB\nsubgraph route[Route]\n${CHAIN.replace(/^.*\n/, '')}\nend`;
  const diagram = await drawn(
    `<a href="#tall:n30">Thirty</a>${tag(tall, 'id="tall" folded="*" engine="mermaid"')}`,
  );
  await page.getByRole('link').click();
  await expectReadable(diagram, 'Stop30');
});

test('a link finds a diagram that comes later, inside a closed box that has the id', async ({
  page,
  open,
}) => {
  await open(GAP, { hash: '#fig:1:Order%20line' });
  const markup = `<details id="fig:1">${tag('erDiagram\n "Order line" }o--|| Basket : in')}</details>`;
  await page.evaluate((markup) => document.body.insertAdjacentHTML('beforeend', markup), markup);
  const diagram = page.locator('mermaid-diagram');
  await expect(diagram).toHaveJSProperty('highlight', '"Order line"');
  await expect(diagram).toBeInViewport();
});

test('a tour hides nothing, may return to a node, and tells the page of each step', async ({
  page,
  open,
}) => {
  const listener = `<script>steps = []; addEventListener('mermaid-step', ({ detail }) => steps.push(detail.step))</script>`;
  const diagram = await open(listener + tag(CHAIN, 'tour keep-direction steps="n1 n2, n30, n1"'));
  await expectLit(diagram, 'Stop1 Stop2');
  for (const [name, word] of [
    ['Next step', 'Stop30'],
    ['Next step', 'Stop1'],
    ['Previous step', 'Stop30'],
  ]) {
    await button(diagram, name).click();
    await expectLit(diagram, word);
    await expectReadable(diagram, word);
  }
  await expect(diagram.locator('[data-covered]')).toHaveCount(0);
  await assign(diagram, { step: 0 });
  await expect(diagram).toHaveJSProperty('zoom', 1);
  await expect(diagram.locator('[data-dimmed]')).toHaveCount(0);
  expect(await page.evaluate(() => window.steps)).toEqual([1, 2, 3, 2, 0]);

  await assign(diagram, { source: CHAIN.replace('LR', 'TB'), step: 2 });
  await expectReadable(diagram, 'Stop30');
  await expect(button(diagram, 'Next step')).toBeInViewport();

  await assign(diagram, { source: TALK, steps: '1, 2, 4', step: 2 });
  await expectLit(diagram, 'Ask Bob Cy Tell');
  await assign(diagram, { tour: false });
  await expectLit(diagram, 'Ann Ask Bob Cy Hello Tell');
});
