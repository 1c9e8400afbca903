import { ENGINES, expect, tag, test } from '../support/test.js';

/** Each source, and every line of its outline. */
const OUTLINES = [
  [
    'flowchart LR\nsubgraph shop[Shop]\nmy-cart[Cart] -->|ok| pay_1["Pay<br>now"]\nend\npay_1 --- log\nlog <--> disk\nlog ~~~ shop',
    [
      'Shop, a group',
      'Cart, in Shop',
      'Cart leads to Pay now, labelled ok',
      'Pay now, in Shop',
      'Pay now is linked to log',
      'log',
      'log and disk lead to each other',
      'disk',
    ],
  ],
  [
    'stateDiagram-v2\n[*] --> Open\nOpen --> Open: retry\nOpen --> [*]',
    [
      'Start',
      'Start leads to Open',
      'Open',
      'Open leads to Open, labelled retry',
      'Open leads to End',
      'End',
    ],
  ],
  [
    'sequenceDiagram\nautonumber\nactor a as Ann\na->>Bank: pay\nloop daily\nNote over a: waits\nBank-->>a: paid\nend',
    [
      'Ann',
      'Bank',
      'Ann sends a message to Bank, labelled pay',
      'loop [daily]',
      'Note: waits',
      'Bank sends a message to Ann, labelled paid',
    ],
  ],
  [
    'classDiagram\nAnimal <|-- Dog\nDog "1" *-- "4" Leg\nDog : +bark()',
    ['Animal', 'Dog', '+bark()', 'Dog inherits from Animal', 'Dog (1) contains Leg (4)', 'Leg'],
  ],
  [
    'erDiagram\nUSER ||--o{ ORDER : places\nUSER {\nint id PK\n}',
    ['USER', 'int id PK', 'USER (1) is linked to ORDER (0..*), labelled places', 'ORDER'],
  ],
  [
    'mindmap\n  Trip\n    Pack\n      Map\n    Map',
    ['Trip', 'Trip branches to Pack', 'Trip branches to Map', 'Pack', 'Pack branches to Map', 'Map', 'Map'],
  ],
];

for (const engine of ENGINES) {
  test(`${engine}: six types get an outline, with no gesture`, async ({ drawn, page }) => {
    await drawn(OUTLINES.map(([source]) => tag(source, `engine="${engine}"`)).join(''));
    for (const [index, [, lines]] of OUTLINES.entries()) {
      const items = page.locator('mermaid-diagram').nth(index).getByRole('listitem');
      await expect
        .poll(() => items.evaluateAll((all) => all.map((item) => item.firstChild.data)))
        .toEqual(lines);
    }
  });

  test(`${engine}: the name and description come from alt, accTitle, the title or the type`, async ({
    drawn,
    page,
  }) => {
    const titled = '---\ntitle: Titled\n---\nflowchart LR\na --> b';
    const described = `${titled}\naccTitle: Spoken\naccDescr: From a to b`;
    const cases = [
      [described, 'alt="Given"', 'Given', 'From a to b'],
      [described, '', 'Spoken', 'From a to b'],
      [titled, '', 'Titled', ''],
      ['flowchart LR\na --> b', '', 'Flowchart diagram', ''],
    ];
    await drawn(cases.map(([source, alt]) => tag(source, `engine="${engine}" ${alt}`)).join(''));
    for (const [index, [, , name, description]] of cases.entries()) {
      const stage = page.locator('.stage').nth(index);
      await expect(stage).toHaveAccessibleName(name);
      await expect(stage).toHaveAccessibleDescription(description);
    }
  });
}

test('the outline follows an edit, and leaves with the graph', async ({ drawn }) => {
  const diagram = await drawn(tag());
  await expect(diagram.locator('.outline')).toContainText('Cart leads to Pay');
  await diagram.evaluate((element) => (element.source = 'flowchart LR\n  x --> y'));
  await expect(diagram.getByRole('listitem')).toHaveText([/^x/, 'x leads to y', 'y']);
  await diagram.evaluate((element) => (element.source = 'pie\n"Tea": 3'));
  await expect(diagram.locator('.outline')).toHaveCount(0);
});
