import { expect, settled, test } from '../support/test.js';
import { drawsAsClean, element, isRefused } from './support.js';

/** Each line as wptexturize of WordPress 6.1 writes it, beside the line that it was given. */
const TYPESET = {
  'flowchart LR': [
    ['a[“Basket”] –> b[Pay]', 'a["Basket"] --> b[Pay]'],
    ['b —> c —-> d', 'b ---> c ----> d'],
    ['a—e', 'a---e'],
    ['e — f', 'e --- f'],
    ['f –o g –x h', 'f --o g --x h'],
    ['a– yes –>i', 'a-- yes -->i'],
    ['a — not now –> j', 'a -- not now --> j'],
    ['a — “no” –> k', 'a -- "no" --> k'],
    ['a -…-> l', 'a -...-> l'],
    ['a &#038; b –>|”it’s (5)”| m(“Step 1″)', 'a & b -->|"it\'s (5)"| m("Step 1")'],
    ['m –> n[“1990–95 — “so” far<br />on”]', 'm --> n["1990–95 — “so” far<br>on"]'],
  ],
  'flowchart TB': [['a[“Only quotes”] ==> b', 'a["Only quotes"] ==> b']],
  sequenceDiagram: [
    ['Till->>Bank: pay — now', 'Till->>Bank: pay — now'],
    ['Bank–>>Till: paid', 'Bank-->>Till: paid'],
    ['Bank–)Till: later', 'Bank--)Till: later'],
    ['Bank–xTill: lost', 'Bank--xTill: lost'],
  ],
  'stateDiagram-v2': [
    ['[*] –> On: a –> b', '[*] --> On: a –> b'],
    ['state On {\nx –> y\n—\np –> q\n}', 'state On {\nx --> y\n--\np --> q\n}'],
  ],
  classDiagram: [
    ['A –|> B', 'A --|> B'],
    ['A “1” — “*” C', 'A "1" -- "*" C'],
    ['A *– D', 'A *-- D'],
  ],
  erDiagram: [['A ||–o{ B : “has many”', 'A ||--o{ B : "has many"']],
  pie: [['“Size 1” : 3', '"Size 1" : 3']],
  'xychart-beta': [
    [
      'x-axis [“a”, “b”]\ny-axis Sold 0 –> 9\nbar [1, 2]',
      'x-axis ["a", "b"]\ny-axis Sold 0 --> 9\nbar [1, 2]',
    ],
  ],
  quadrantChart: [['x-axis Low –> High\nA: [0.2, 0.3]', 'x-axis Low --> High\nA: [0.2, 0.3]']],
  'block-beta': [['a space b\na –> b', 'a space b\na --> b']],
  requirementDiagram: [
    ['element a {\n}\nelement b {\n}\na – copies -> b', 'element a {\n}\nelement b {\n}\na - copies -> b'],
  ],
};
const diagrams = Object.entries(TYPESET).map(([keyword, lines]) =>
  [0, 1].map((side) => [keyword, ...lines.map((pair) => pair[side])].join('\n')),
);
const post = (text) => `<p>${element(`\n${text}\n`.replaceAll('\n', '<br />\n'))}</p>\n<p>So it goes.</p>`;
const FLOW = 'flowchart LR\n  a --> b';
const AROUND_PRE = `<p><mermaid-diagram></p>\n<pre>\n${FLOW}\n</pre>\n<p></mermaid-diagram></p>`;

drawsAsClean('a WordPress post', [
  ...diagrams.map(([typeset, clean]) => [post(typeset), clean]),
  [post('—\ntitle: Orders\n—\nflowchart LR\n  a –> b'), `---\ntitle: Orders\n---\n${FLOW}`],
  [post('“`mermaid\nflowchart LR\n  a –> b\n“`'), FLOW],
  [AROUND_PRE, FLOW],
  [element('flowchart LR<br />\n  a &#8211;> b<br />'), FLOW],
  [{ source: '<br />\nflowchart LR<br />\n  a &#8211;> b<br />\n' }, FLOW],
  [`<p>${element('flowchart LR<br />\n  a –> b')}</p>\n<p>Then a –> b.</p>`, FLOW],
  [element('<script type="text/vnd.mermaid">\nflowchart LR</p>\n<p>  a --> b\n</script>'), FLOW],
  // WordPress leaves alone what follows a <, up to the next >.
  [
    `<p>${element('<br />\nclassDiagram<br />\nA <|-- B\nA --|> C<br />\nA *– D<br />\n')}</p>`,
    'classDiagram\nA <|-- B\nA --|> C\nA *-- D',
  ],
]);

drawsAsClean('text copied from a typeset page', [
  ...diagrams
    .filter(([typeset]) => /^(?:state|sequence|quadrant|block|xy|pie)/.test(typeset))
    .map(([source, clean]) => [{ source }, clean]),
  [{ source: 'flowchart LR\n  a —> b' }, FLOW],
  [{ source: 'flowchart LR\n  a[„Ein (1)“] –> b[« Deux »]' }, 'flowchart LR\n  a["Ein (1)"] --> b["Deux"]'],
  [
    { source: '%%{init: {‘sequence’: {‘mirrorActors’: false}}}%%\nsequenceDiagram\na->>b: “hi”' },
    "%%{init: {'sequence': {'mirrorActors': false}}}%%\nsequenceDiagram\na->>b: “hi”",
  ],
]);

const CURE = '.*<pre>.*<script.*src';
isRefused('damage by WordPress that cannot be undone', 'damaged', [
  [post('flowchart LR\n  a –> b\n  b — yes –> c'), `long dash${CURE}`, 3],
  [{ source: 'flowchart LR\n  a — b — c' }, `long dash${CURE}`, 2],
  ...[
    '<br />\nflowchart LR<br />\n  a –> b</p>\n<p>  b –> c<br />\n',
    '<br />\nflowchart LR</p>\n<p>a –> b<br />\n',
    '</p>\n<p>flowchart LR<br />\na –> b<br />\n',
    'pie<br />\n“a” : 1</p>\n<p>“b” : 2',
    '<br />\ntimeline<br />\n2020 : a</p>\n<p>2021 : b</p>\n<p>2022 : c<br />\n',
  ].map((children) => [`<p>${element(children)}</p>`, `blank line${CURE}`]),
]);

isRefused('a blank line inside the tag in Markdown', 'damaged', [
  [`${element('\nflowchart LR\n  a --> b\n<p>b --&gt; c\n')}</p><p>More</p>`, /blank line/],
  [
    '<mermaid-diagram>\nflowchart LR\na --> b\n<pre><code>b --&gt; c\n</code></pre></mermaid-diagram>',
    /blank line/,
  ],
]);

test('the pre that the parser moved out does not show under the drawing', async ({ open, page }) => {
  await settled(await open(AROUND_PRE));
  await expect(page.locator('body pre', { hasText: 'flowchart' })).toBeHidden();
});
