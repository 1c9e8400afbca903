import { expect, settled, tag, test } from '../support/test.js';
import { drawsAsClean } from './support.js';

const rows = (start, pairs) => pairs.map(([taught, meant]) => [{ source: start + taught }, start + meant]);

drawsAsClean('trailing comments', [
  ...rows('flowchart LR', [
    ['\na --> b %% it\'s "why (not', '\na --> b'],
    [
      ' %% top\nsubgraph s %% box\na["5 %% 2"] -->|x %% y| b; %% why\nend %% s',
      '\nsubgraph s\na["5 %% 2"] -->|x %% y| b\nend',
    ],
  ]),
  ...rows('erDiagram\n', [['A ||--o{ B : has %% why', 'A ||--o{ B : has']]),
]);

drawsAsClean(
  'a class on a subgraph',
  rows('flowchart TB\nclassDef cool fill:#cde\n', [
    ['subgraph shop["The shop"]:::cool\na\nend', 'subgraph shop["The shop"]\na\nend\nclass shop cool'],
    ['subgraph shop:::cool %% why\na:::cool\nend', 'subgraph shop\na:::cool\nend\nclass shop cool'],
    ['subgraph shop:::cool [The shop]\na\nend', 'subgraph shop["The shop"]\na\nend\nclass shop cool'],
    ['subgraph The shop:::cool\na\nend', 'subgraph shop["The shop"]\na\nend\nclass shop cool'],
  ]),
);

drawsAsClean(
  'chained transitions',
  rows('stateDiagram-v2\n', [
    ['[*] --> Open --> Sent --> [*]', '[*] --> Open\nOpen --> Sent\nSent --> [*]'],
    ['state On {\na-->b-->c : x --> y\n}', 'state On {\na --> b\nb --> c : x --> y\n}'],
  ]),
);

drawsAsClean(
  'unquoted requirement values',
  rows('requirementDiagram\n', [
    [
      'requirement r {\nid: SEC-2\ntext: Use SHA-256, or: better\nrisk: high\n}',
      'requirement r {\nid: "SEC-2"\ntext: "Use SHA-256, or: better"\nrisk: high\n}',
    ],
    [
      'element log-in {\ntype: web-form\ndocRef: /help/log-in.html\n}\nelement b {\n}\nlog-in - copies -> b',
      'element "log-in" {\ntype: "web-form"\ndocRef: "/help/log-in.html"\n}\nelement b {\n}\n"log-in" - copies -> b',
    ],
  ]),
);

drawsAsClean(
  'architecture edges',
  rows('architecture-beta\nservice a(server)[Shop]\nservice b(database)[Stock]\n', [
    ['a:R --> L:b: reads', 'a:R -[reads]-> L:b'],
    ['a:B <--> T:b : TCP/IP', 'a:B <-["TCP/IP"]-> T:b'],
    ['a --> b %% why', 'a:R --> L:b'],
    ['a -- b: reads', 'a:R -[reads]- L:b'],
    ['a:B --> b', 'a:B --> T:b'],
    ['service c(disk)[Logs]\na --> b\na --> c', 'service c(disk)[Logs]\na:R --> L:b\na:B --> T:c'],
  ]),
);

test('a repair warns once, with the standard spelling', async ({ drawn, warnings }) => {
  const subgraph = tag('flowchart TB\nsubgraph s[Shop]:::cool\na\nend');
  await drawn(subgraph + subgraph);
  expect(warnings).toEqual([expect.stringMatching(/Line 2.*`subgraph s\[Shop\]`.*`class s cool`/)]);
});

test('a repair is quiet while the source streams', async ({ open, warnings }) => {
  const diagram = await open(tag('flowchart LR\na --> b %% wh', 'streaming'));
  await settled(diagram);
  expect(warnings).toEqual([]);
});
