/** Labels that an engine would lose or garble: a diagram, and the labels that its drawing must have. */
export const flow = (lines) => `flowchart LR\n${lines}`;
const talk = (lines) => `sequenceDiagram\n${lines}`;
const state = (lines) => `stateDiagram-v2\n${lines}`;
const member = (line) => `classDiagram\nclass A {\n${line}\n}`;
const topic = (line) => `mindmap\n  Tools\n    ${line}`;

/** One label in each place where Mermaid reads HTML. */
const inHtmlLabels = (written, shown) =>
  [
    flow(`a[${written}]`),
    flow(`a -- ${written} --> b`),
    state(`a --> b : ${written}`),
    `classDiagram\nclass a["${written}"]`,
    `erDiagram\na ||--|| b : "${written}"`,
    topic(written),
    `kanban\n  Todo\n    a["${written}"]`,
    `block\na["${written}"]`,
  ].map((source) => [source, shown]);

/** Mermaid draws these as expected by itself. `|` stands for a line break. */
export const LOST_BY_PELE = [
  ...inHtmlLabels('&#40Proxy&#41', '(Proxy)'),
  ...inHtmlLabels('R&ampD &copy 2026', 'R&D © 2026'),
  [flow('subgraph R&ampD\na\nend'), 'R&D'],
  [flow('a["caf&eacute &#x28z&#x29"]'), 'café (z)'],
  ...inHtmlLabels('1990#150;1995', '1990–1995'),
  [talk('a->>b: 1990#150;1995'), '1990–1995'],
  [talk('a->>b: #eacute;t#eacute;'), 'été'],
  [flow('a[Pay<!-- todo -->]'), 'Pay'],
  ['gantt\ntitle Pay<!-- todo -->\nA :2030-03-04, 1d', 'Pay'],
  [flow('a["<align=left>One<br>Two</align>"] --> b["<b>Bold</>"]'), 'One|Two', 'Bold'],
  [state('a : Pay<!-- <b>todo</b> --> now'), 'Pay now'],
  ...inHtmlLabels('long<wbr>word', 'longword'),
  [member('+\\_\\_init\\_\\_(self)'), '+__init__(self)'],
  [topic('Δ_drift = D_KL'), 'Δ_drift = D_KL'],
  [state('a --> b : größ_e = _é_'), 'größ_e = é'],
  [state('a : user\\_id'), 'user_id'],
  [state('[*] --> user\\_id'), 'user_id'],
  ['erDiagram\n_a_b ||--|| c : x', '_a_b'],
  ['classDiagram\n_a_b --> c', '_a_b'],
  [state('a --> b : *.ts and *.js'), '*.ts and *.js'],
  [state('a --> b : run *args **kw'), 'run *args **kw'],
  [flow('a["`**bold *it*** \\*x`"]'), 'bold it *x'],
  ['erDiagram\na ||--|| b : "2 \\* 3 \\* 4"', '2 * 3 * 4'],
  ['classDiagram\nclass a["**Order**"]', 'Order'],
  [`---\ntitle: In C:\\notes\\new.txt\n---\n${flow('a')}`, 'In C:\\notes\\new.txt'],
  [talk('C#35;->>b: call'), 'C#', 'call'],
  [flow('a[@State] --> b'), '@State'],
  [flow('a-->|@click|b(me@home) e1@--> c'), '@click', 'me@home'],
  [flow('a["Then; style it with text-align: center"] --> b'), 'Then; style it with text-align: center'],
  [flow('a["Fix; style heading font-size: 2em, bold"]'), 'Fix; style heading font-size: 2em, bold'],
  [flow('a -- Go; style x display: none --> b'), 'Go; style x display: none'],
  [flow('a["shape: bpmn-end"] --> b@{ shape: circle }'), 'shape: bpmn-end'],
];

/** Both engines would draw something else. */
export const LOST_BY_BOTH = [
  [talk('a->>b: open C:\\notes\\new.txt'), 'open C:\\notes\\new.txt'],
  [talk('a->>b: %APPDATA%\\npm\na->>b: .\\node_modules\\next'), '%APPDATA%\\npm', '.\\node_modules\\next'],
  [
    talk('a->>b: C:\\n8n\\data\na->>b: C:\\new folder\\notes.txt'),
    'C:\\n8n\\data',
    'C:\\new folder\\notes.txt',
  ],
  [flow('a["style in D:\\new"]'), 'style in D:\\new'],
  [flow('a -->|src\\lib\\new.ts| b'), 'src\\lib\\new.ts'],
  [flow('a["C:\\Program Files\\nodejs"]'), 'C:\\Program Files\\nodejs'],
  [state('a : \\\\nas\\new'), '\\\\nas\\new'],
  [talk('a->>b: Close ticket #42 today'), 'Close ticket #42 today'],
  [talk('participant a as C# client\nnote over a: try #3; then F#'), 'C# client', 'try #3; then F#'],
  [
    talk('loop try #2\na->>b: set style color:#fff\nend\n# a comment: unseen'),
    '[try #2]',
    'set style color:#fff',
  ],
  ['timeline\nC# 2.0 : generics', 'C# 2.0', 'generics'],
  ['journey\ntitle My #1 day\nsection C# work\nCode: 5: Me', 'My #1 day', 'C# work'],
  ['gantt\nPlan :a, 2030-03-04, 5d\nStep 2: build :b, after a, 5d', 'Step 2: build'],
  ['gantt\nStep 2: build:b, 2030-03-04, 5d', 'Step 2: build'],
  ['journey\nsection Day\nStep 2: build: 5: Me', 'Step 2: build'],
  [flow('subgraph C:\\new\na\nend'), 'C:\\new'],
  [topic('Model checking (UPPAAL)'), 'Model checking (UPPAAL)'],
  [topic('Python (3.12)'), 'Python (3.12)'],
  ['kanban\n  Todo\n    Fix login (urgent)@{ priority: High }', 'Fix login (urgent)'],
  [flow('a["x&#91;0&#x5D;"]'), 'x[0]'],
  [talk('a->>b: x&#91;0&#93;'), 'x[0]'],
  [flow('a -- |yes| --> b -. |no| .-> c'), 'yes', 'no'],
  [flow('a[Set direction TB] --> b["Redirection TBD"]'), 'Set direction TB', 'Redirection TBD'],
  [state('a --> b : Direction lr'), 'Direction lr'],
  ['classDiagram\na --> b : set direction LR', 'set direction LR'],
  ['erDiagram\na ||--|| b : "direction BT"', 'direction BT'],
  [flow('a["style it color:#f00; ok"]'), 'style it color:#f00; ok'],
  [talk('a->>b: use #ff0000; then dry'), 'use #ff0000; then dry'],
  [talk('a->>b: x &gt;'), 'x >'],
  [state('a --> b : x = 1; y = 2;\nb : p &lt; q'), 'x = 1; y = 2', 'p < q'],
  ['erDiagram\n"R#amp;D" ||--|| "x&#91;0&#93;" : has', 'R&D', 'x[0]', 'has'],
];

/** These look like the cases above, and were right already. */
export const LEFT_ALONE = [
  [flow('a["one\\ntwo"]'), 'one|two'],
  [flow('a["Pay (card).\\nthen ship"]'), 'Pay (card).|then ship'],
  [flow('a["Option A:\\nfast"]'), 'Option A:|fast'],
  [talk('a->>b: read C:\\a.txt\\nthen stop'), 'read C:\\a.txt|then stop'],
  [flow('a["Q&notes ?a&copy=2"]'), 'Q&notes ?a&copy=2'],
  [flow('a&copy --> b'), 'a&copy'],
  [flow('a["user\\_id **x**"]'), 'user\\_id **x**'],
  [member('+__init__(*args, **kw)'), '+__init__(*args, **kw)'],
  [talk('a->>b: Pay<!-- todo --> #35;1'), 'Pay<!-- todo --> #1'],
  [topic('id1(Round)\n    root ((Big))'), 'Round', 'Big'],
  [flow('a -- "|x|" --> b'), '|x|'],
  [flow(`a["<span style='color:#f00;'>Hot</span> style"]`), 'Hot style'],
  [state('a --> b : go\nclassDef hot fill:#f00;\nnote left of a\nx; y\nend note'), 'go', 'x; y'],
  ['gantt\nBuild :web:app, 2030-03-04, 5d\nShip :after web:app, 9d', 'Build', 'Ship'],
  ['gantt\ndateFormat YYYY-MM-DD HH:mm\nMeet :a, 2030-03-04 09:30, 5d %% note: 2', 'Meet'],
];
