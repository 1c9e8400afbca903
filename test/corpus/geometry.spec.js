/** Each check of the corpus command finds the fault that it is for, and finds none in a sound drawing. */
import { expect, test } from '../support/test.js';
import { brokenWords } from './readable.js';

const SOURCE = 'flowchart TB\n  a[Weigh] -->|heavy| b{Pay?} -->|yes| c[Post]\n  a --> d[Drop]';

/** Draws the diagram, changes one of its elements, and gives the faults that are then found. */
const faultsAfter = (page, selector, change) =>
  page.evaluate(
    async ([source, selector, change]) => {
      const { edgeFaults, factsOf, labelFaults, survey } = await import('/test/corpus/geometry/faults.js');
      const element = Object.assign(document.createElement('mermaid-diagram'), { source });
      document.body.replaceChildren(element);
      await element.draw();
      const { svg } = element;
      const facts = factsOf(survey(svg));
      const target = svg.querySelector(selector);
      const centreOf = (part) => {
        const { x, y, width, height } = part.getBoundingClientRect();
        return [x + width / 2, y + height / 2];
      };
      const [from, onto] = [target, change.onto ? svg.querySelector(change.onto) : target].map(centreOf);
      const [dx, dy] = change.by ?? [onto[0] - from[0], onto[1] - from[1]];
      target.setAttribute('transform', `translate(${dx},${dy}) ${target.getAttribute('transform') ?? ''}`);
      if (change.remove) target.remove();
      const changed = survey(svg);
      return [...labelFaults(changed), ...edgeFaults(changed, facts)];
    },
    [SOURCE, selector, change],
  );

const [HEAVY, YES] = ['.pele-edge-label:first-child', '.pele-edge-label:last-child'];
const FIRST_EDGE = '.pele-edge:first-child';

const CASES = [
  [HEAVY, { onto: YES }, '"heavy" lies over "yes"'],
  [HEAVY, { by: [-500, 0] }, '"heavy" lies outside the picture'],
  [HEAVY, { onto: '[data-id=d]' }, '"heavy" lies over the node d'],
  [HEAVY, { onto: '[data-id=c]' }, '"heavy" lies away from its edge'],
  [HEAVY, { remove: true }, 'the edge from a to b has lost its label'],
  [FIRST_EDGE, { remove: true }, 'the edge from a to b is missing'],
  [`${FIRST_EDGE} .pele-marker`, { remove: true }, 'the edge from a to b does not touch b'],
  [`${FIRST_EDGE} .pele-marker`, { onto: '[data-id=a]' }, 'the edge from a to b has the wrong mark at a'],
  // The edge still ends within the diamond's bounding box.
  ['[data-id=b]', { by: [20, 0] }, 'the edge from a to b does not touch b'],
  ['[data-id=c]', { onto: FIRST_EDGE }, 'the edge from a to b passes through c'],
];

test('faults of labels and edges are found from geometry', async ({ sharedPage }) => {
  expect(await faultsAfter(sharedPage, HEAVY, {})).toEqual([]);
  for (const [selector, change, fault] of CASES)
    expect(await faultsAfter(sharedPage, selector, change)).toContain(fault);
});

test('an edge may branch from a trunk, but only from one that reaches its node', async ({ sharedPage }) => {
  const node = (id, x, y) =>
    `<g class="pele-node" data-id="${id}"><rect x="${x}" y="${y}" width="40" height="20"/></g>`;
  const nodes = node('apples', 0, 0) + node('cox', 60, 50) + node('gala', 60, 100);
  const tree = (...paths) =>
    `<svg width="200" height="200">${nodes}${paths.map((d) => `<path class="pele-edge" stroke="black" d="${d}"/>`).join('')}</svg>`;
  const [sound, cut] = await sharedPage.evaluate(
    async ([own, ...others]) => {
      const { edgeFaults, factsOf, survey } = await import('/test/corpus/geometry/faults.js');
      const surveyed = (markup) => {
        document.body.innerHTML = markup;
        return survey(document.querySelector('svg'));
      };
      const facts = factsOf(surveyed(own));
      return others.map((markup) => edgeFaults(surveyed(markup), facts));
    },
    [
      tree('M20,20V60H60', 'M20,20V110H60'),
      tree('M20,20V60H60', 'M20,60V110H60'),
      tree('M20,40V60H60', 'M20,60V110H60'),
    ],
  );
  expect(sound).toEqual([]);
  expect(cut).toContain('the edge from apples to gala does not touch apples');
});

test('a word may wrap at a seam or between words, and nowhere else', () => {
  const found = (shown, whole) => brokenWords(shown, whole, whole);
  expect(found('get Order now', 'getOrder now')).toEqual([]);
  expect(found('ตรวจสอบ สินค้า', 'ตรวจสอบสินค้า')).toEqual([]);
  expect(found('確認 して データ ベース', '確認してデータ ベース')).toEqual([]);
  expect(found('pay', 'pay now')).toEqual(['now']);
  expect(found('ware house', 'warehouse')).toContain('warehouse');
  expect(found('ตรวจสอบสิ นค้า', 'ตรวจสอบสินค้า')).not.toEqual([]);
  expect(found('アプリケー ション', 'アプリケーション')).not.toEqual([]);
});
