import { ENGINES, expect, tag, test } from '../support/test.js';
import { goTo, wordsByStep } from './steps.js';

const GRAPH = `flowchart LR
  a[A] -->|ab| b[B]
  subgraph g [G]
    c[C] -->|cd| d[D]
  end
  b -->|bc| c
  d back@-->|da| a`;

const SEQUENCE = `sequenceDiagram
  P->>Q: one
  Note over Q: aside
  loop again
    Q->>+R: two
    R-->>-Q: three
  end
  Note over P: last`;

const CASES = [
  [
    'nodes come in source order, with their edges and groups',
    GRAPH,
    '',
    ['', 'A', 'B ab', 'C G bc', 'D cd da'],
  ],
  ['groups of ids come in the order listed', GRAPH, 'd c, a, b', ['', 'C D G cd', 'A da', 'B ab bc']],
  ['what is not listed shows from the start', GRAPH, 'c', ['A B D G ab da', 'C bc cd']],
  [
    'a subgraph brings its members, but for those listed later',
    GRAPH,
    'g, d',
    ['A B ab', 'C G bc', 'D cd da'],
  ],
  ['an edge with an id can wait for a step of its own', GRAPH, 'd, back', ['A B C G ab bc', 'D cd', 'da']],
  [
    'messages and notes come one by one',
    SEQUENCE,
    '',
    ['P Q R', 'one', 'aside', '[again] loop two', 'three', 'last'],
  ],
  ['messages are listed by number', SEQUENCE, '1, 2', ['P Q R', 'one', '[again] aside last loop three two']],
  [
    'states',
    'stateDiagram-v2\n[*] --> New\nNew --> Paid: pay\nPaid --> [*]',
    '',
    ['', 'New', 'Paid pay', ''],
  ],
  ['classes', 'classDiagram\nCart "1" --> "many" Item : holds', '', ['', 'Cart', '1 Item holds many']],
  [
    'quoted ids',
    'erDiagram\n"Order line" }|--|| Bill : of',
    `Bill, 'Order line'`,
    ['', 'Bill', 'Order line of'],
  ],
  [
    'a note waits for its class',
    'classDiagram\nCart --> Item\nnote for Item "Why"',
    'Item',
    ['Cart', 'Item Why'],
  ],
  ['topics', 'mindmap\n  Root\n    Left\n      Leaf\n    Right', '', ['', 'Root', 'Left', 'Leaf', 'Right']],
];

for (const engine of ENGINES) {
  test(`${engine}: steps come in order`, async ({ page, drawn }) => {
    await drawn(
      CASES.map(([, source, steps]) => tag(source, `engine="${engine}" steps="${steps}"`)).join(''),
    );
    for (const [index, [name, , , words]] of CASES.entries()) {
      expect.soft(await wordsByStep(page.locator('mermaid-diagram').nth(index)), name).toEqual(words);
    }
  });

  test(`${engine}: step 0 of a graph paints nothing, and no step moves anything`, async ({ page, drawn }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    const diagram = await drawn(tag(GRAPH, `engine="${engine}" steps`));
    const svg = await diagram.evaluateHandle((element) => element.svg);
    const boxes = () =>
      svg.evaluate((svg) =>
        JSON.stringify([svg, ...svg.querySelectorAll('g')].map((part) => part.getBoundingClientRect())),
      );
    const before = await boxes();
    for (const step of [4, 2, 0]) {
      await goTo(diagram, step);
      expect(await boxes()).toBe(before);
    }
    const clip = await svg.boundingBox();
    const covered = await page.screenshot({ clip });
    await svg.evaluate((svg) => (svg.style.opacity = 0));
    expect(covered.equals(await page.screenshot({ clip }))).toBe(true);
  });
}

test('an unknown id is warned of, and makes no empty step', async ({ drawn, warnings }) => {
  const diagram = await drawn(tag(GRAPH, 'steps="a, nope,, b typo"'));
  expect(await wordsByStep(diagram)).toEqual(['C D G cd', 'A da', 'B ab bc']);
  expect(warnings.join()).toContain('no "nope", "typo". Its ids are: a, b, g, c, d.');
});

test('a chart has no steps, and shows whole', async ({ drawn }) => {
  const diagram = await drawn(tag('pie\n"Tea": 1\n"Milk": 3', 'steps'));
  expect(await wordsByStep(diagram)).toEqual([expect.stringMatching(/Milk Tea/)]);
  await expect(diagram.getByRole('group', { name: 'Steps' })).toHaveCount(0);
});
