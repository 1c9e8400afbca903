/** Syntax to try in each type. `«plain¦with the feature»` stands where the two texts differ. */
import { readHeader } from '../../dist/esm/engines/header.js';

const list = (items) => items.trim().split(/\s*\n\s*|\s{2,}/);
/** Each item in the place of `%`, and `plain` there without the feature. */
const each = (template, items, plain = '') =>
  list(items).map((item) => template.replace('%', () => `«${plain}¦${item}»`));
/** Each item as one more statement. `⏎` is a line break. */
const more = (diagram, items) => each(`${diagram}\n%`, items);

const TAGS = `<b>word</b>  <i>word</i>  <u>word</u>  <s>word</s>  <sub>word</sub>  <code>word</code>  <mark>word</mark>
  <small>word</small>  <center>word</center>end  <div>word</div>end  <h2>word</h2>  <q>word</q>  word<br>end  word</br>end
  <span style='color:red'>word</span>  <font size='6'>word</font>  <a href='/next'>word</a>  <ul><li>word</li></ul>
  word<hr>end  <table><tr><td>word</td></tr></table>  word #9829; end  word &eacute; end`;
const SOME_TAGS = 'use <div> and <table> here  <b>word</b> end  word<br>end';
const STYLES = `fill:#fdd  stroke:#f00  color:#f00  stroke-width:4px  stroke-dasharray:5 5  font-size:24px  font-size:2em
  font-weight:bold  font-style:italic  font-family:serif  text-decoration:underline  text-transform:uppercase
  letter-spacing:3px  opacity:0.4  rx:12  display:none  visibility:hidden  padding:30px  filter:none  line-height:3`;
const SOME_STYLES = 'fill:#fdd  stroke:#f00  color:#f00  font-size:24px  display:none';

const FLOW = 'flowchart LR\nsubgraph g[Group]\na[One<br>and more] e@-->|go| b\nend\nb --> c';
const TALK = 'sequenceDiagram\nA->>B: hello';
const CLASSES = 'classDiagram\nclass A\nclass B';
const STATES = 'stateDiagram-v2\nA --> B';
const ENTITIES = 'erDiagram\nA ||--o{ B : has';
const PLAN = 'gantt\ndateFormat YYYY-MM-DD\nSand :a, 2030-03-04, 9d';
const HISTORY = 'gitGraph\ncommit id:"one"\nbranch dev\ncommit id:"two"\ncheckout main\ncommit id:"three"';
const PEOPLE = 'C4Context\nPerson(a, "Ann")\nSystem(b, "Bank")\nRel(a, b, "uses")';
const CLOUD = 'architecture-beta\ngroup g(cloud)[Cloud]\nservice a(server)[Api] in g\nservice b(disk)[Store]';

const WRITTEN = [
  ...each('flowchart LR\na["%"]', `${TAGS}  \`**word**\`  \`_word_ end\`  $$x^2$$  List<Object>`, 'word'),
  ...each('flowchart LR\na -->|"%"| b', SOME_TAGS, 'word'),
  ...each('flowchart LR\na % b', '---  -.->  ==>  ~~~  --o  --x  <-->  o--o  x--x  ---->  -- go -->', '-->'),
  ...each(
    'flowchart LR\na%',
    '(x)  ([x])  [[x]]  [(x)]  ((x))  (((x)))  >x]  {x}  {{x}}  [/x/]  [/x\\]',
    '[x]',
  ),
  ...each(
    'flowchart LR\na@{ shape: % }',
    'cloud  docs  bolt  folder  person  bucket  bpmn-start  bpmn-gateway  bpmn-data',
    'rect',
  ),
  ...each(`${FLOW}\nstyle a %`, `${STYLES}  text-align:left  text-align:right`, 'x:0'),
  ...each(`${FLOW}\nstyle g %`, SOME_STYLES, 'x:0'),
  ...each(`${FLOW}\nclass a,e x\nclassDef x %`, `${SOME_STYLES}  animation:dash 2s`, 'x:0'),
  ...each(
    `${FLOW}\nlinkStyle 0 %`,
    `stroke:#f00  color:#f00  stroke-width:6px  stroke-dasharray:3  opacity:0.3`,
    'x:0',
  ),
  ...more(
    FLOW,
    `e@{ animate: true }  e@{ "animate": true }  e@{ animation: slow }  e@{ step: 1 }  e@{ curve: natural }
    g@{ view: collapsed }  g@{ algorithm: dagre }  c@{ label: "Other" }  c@{ row: 2 }  c@{ img: "/demo/icon.svg", w: 40, h: 40 }
    click c "/next"  click c href "/next" "Tip" _blank  classDef default fill:#fdd  linkStyle default stroke:#f00
    linkStyle 1 interpolate cardinal  c --> c  c --> g  a & b --> d`,
  ),
  ...each('flowchart % \na --> b', 'RL  TB  BT', 'LR'),
  ...each('---\ntitle: %\n---\nflowchart LR\na', SOME_TAGS, 'word'),

  ...each(
    'sequenceDiagram\nA->>B: %',
    `${SOME_TAGS}  <a href='/x'>word</a>  $$x^2$$  wrap: ${'word '.repeat(12)}end`,
    'word',
  ),
  ...each(
    'sequenceDiagram\nA%B: hi',
    '->  -->  -->>  -x  --x  -)  --)  <<->>  -|\\  -|/  ->>()  ->>+',
    '->>',
  ),
  ...each(
    'sequenceDiagram\nparticipant A@{ "type": "%" }\nA->>B: hi',
    'boundary  control  entity  database  collections  queue',
    'participant',
  ),
  ...more(
    TALK,
    `Note left of A: see <div>  loop each <li>⏎A->>B: x⏎end  alt yes⏎A->>B: x⏎else no⏎A->>B: y⏎end
    par one⏎A->>B: x⏎and two⏎A->>B: y⏎end  critical must⏎A->>B: x⏎option may⏎A->>B: y⏎end  break fail⏎A->>B: x⏎end
    rect rgb(255,0,0)⏎A->>B: x⏎end  box Aqua Team⏎participant C⏎end  autonumber 10 5⏎A->>B: x  title Talk
    create actor C as Carl⏎A->>C: x  destroy B⏎A->>B: x  link A: Docs @ https://example.org/  participant C@{ "alias": "Carl" }`,
  ),

  ...each('classDiagram\nA % B', '<|--  *--  o--  ..>  ..|>  --  ()--  <|--|>  "1" --> "many"', '-->'),
  ...each(
    'classDiagram\nA : %',
    '+run()*  +size$  +List~Item~ all  +Map~Key, List~Item~~ index  +run(int count) bool',
    '+size',
  ),
  ...each('classDiagram\nclass A["%"]', SOME_TAGS, 'word'),
  ...each(`${CLASSES}\nstyle A %`, SOME_STYLES, 'x:0'),
  ...more(
    CLASSES,
    `<<interface>> A  note for A "Check"  note "Free"  namespace shop {⏎class C⏎}  link A "/next"
    classDef x fill:#fdd⏎cssClass "A" x  classDef default fill:#fdd  direction LR  class C~Item~`,
  ),

  ...each('stateDiagram-v2\nA : %', `${SOME_TAGS}  **word**`, 'word'),
  ...each(`${STATES}\nstyle A %`, SOME_STYLES, 'x:0'),
  ...more(
    STATES,
    `state C <<choice>>  state C <<fork>>  note left of A : see  state C {⏎D⏎--⏎E⏎}  state "Long name" as C
    direction LR  classDef x fill:#fdd⏎class A x  classDef default fill:#fdd  A --> A : again  click A href "/next"  hide empty description`,
  ),

  ...each('erDiagram\nA % B : has', '|o--o|  }|..|{  one to zero or more  u--o{', '||--||'),
  ...each(`${ENTITIES}\nstyle A %`, SOME_STYLES, 'x:0'),
  ...more(
    ENTITIES,
    `A {⏎string name PK, FK "note"⏎}  A {⏎list~text~ tags⏎}  C["Full name"]  direction LR
    classDef x fill:#fdd⏎class A x  classDef default fill:#fdd  subgraph shop⏎C⏎end`,
  ),

  ...more(
    PLAN,
    `excludes weekends  excludes weekends⏎weekend friday  axisFormat %d  tickInterval 1week  tickInterval 1week⏎weekday monday
    title Works  section Wall⏎Paint :3d  Paint :crit, after a, 3d  Paint :2030-03-01, until a  Open :milestone, 0d
    Due :vert, 2030-03-06, 0d  Drop <font> :3d  click a href "/next"  inclusiveEndDates⏎Paint :2030-03-04, 2030-03-06`,
  ),
  `«¦---\ndisplayMode: compact\n---\n»gantt\ndateFormat HH:mm\nWarm the oven well :09:00, 10m\nKnead the soft dough :20m\nShape every loaf :15m\nBake :120m`,
  ...each('pie %\n"Dogs": 5\n"Cats": 3', 'showData  title Pets'),
  ...each('pie\n"%": 5', SOME_TAGS, 'word'),
  ...more(
    HISTORY,
    `commit id:"x" type: HIGHLIGHT  commit id:"x" type: REVERSE  commit id:"x" tag:"first"  merge dev id:"x" tag:"joined"
    cherry-pick id:"two"  branch fix order: 0⏎commit id:"x"`,
  ),
  ...each('gitGraph %\ncommit id:"one"\ncommit id:"two"', 'TB:  BT:'),
  ...each(
    'mindmap\nroot\n  a%',
    '[x]  ((x))  ))x((  )x(  {{x}}  ["`**x**`"]  ["<s>x</s>"]  ["x<br>y"]',
    '(x)',
  ),
  ...each('timeline\n2030 : %', `${SOME_TAGS}  word : end  word⏎section Later⏎2031 : end`, 'word'),
  ...each('timeline %\n2030 : one\n2031 : two', 'TD'),
  ...each('journey\nsection Day\n%', 'Wake: 1: Ann  Wake: 5: Ann, Bob  Use <div>: 5: Ann', 'Wake: 5: Ann'),
  ...each(
    'kanban\ntodo[Todo]\n  a[Task]%',
    `@{ assigned: Ann }  @{ ticket: key }  @{ priority: 'High' }  @{ label: Other }`,
  ),
  ...each(
    'quadrantChart\nAnn: [0.3, 0.6] %',
    'radius: 12  color: #ff3300  stroke-color: #ff3300, stroke-width: 4px',
  ),
  ...more('quadrantChart\nAnn: [0.3, 0.6]', 'x-axis Low --> High  quadrant-1 Grow  title Plan'),
  ...more(
    'xychart\nx-axis [one, two]\nbar [3, 5]',
    'line [1, 2]  line "Trend" [1, 2]  line [1 "low", 2 "high"]  y-axis "Sum" 0 --> 9  title "Use <div>"',
  ),
  ...each(
    'xychart %\nx-axis [Germany, France, Portugal, Denmark, Belgium, Austria, Ireland]\nbar [5, 9, 3, 7, 2, 8, 4]',
    'horizontal',
  ),
  ...more(
    'block\na b',
    `columns 1  c:2  space c  a --> b  a -- "go" --> b  c<["go"]>(right)  block:g⏎c⏎end  c(("x"))  c["<s>x</s>"]
    style a fill:#fdd  style a display:none  classDef x color:#f00⏎class a x`,
  ),
  ...more(
    'requirementDiagram\nrequirement a {\nid: 1\n}\nelement b {\ntype: sim\n}',
    'b - verifies -> a  style a fill:#fdd  direction LR  requirement c {⏎text: "**word**"⏎risk: high⏎}',
  ),
  ...more(
    PEOPLE,
    `Person_Ext(c, "Carl", "Visits")  SystemDb(c, "Store")  System(c, "Use <div>")  Boundary(c, "Shop") {⏎System(d, "Till")⏎}  BiRel(b, a, "asks", "mail")
    UpdateElementStyle(a, $bgColor="red")  UpdateRelStyle(a, b, $lineColor="red")  UpdateRelStyle(a, b, $offsetX="40")
    UpdateLayoutConfig($c4ShapeInRow="1")  Person(c, "Carl", $link="/next")`,
  ),
  ...more(
    CLOUD,
    'a:R -- L:b  a:R <--> L:b  a{group}:B --> T:b  a:R -[reads]- L:b  junction j⏎a:R -- L:j  service c "word" [Text]',
  ),
  ...more(
    'radar-beta\naxis a, b, c\ncurve d["Ann"]{1, 2, 3}',
    'graticule polygon  max 9  min 1  ticks 2  showLegend false  title Skills',
  ),
  ...more(
    'treemap\n"Food"\n  "Rice":::x\n    "Red": 3\n  "Tea": 2',
    'classDef x fill:#fdd  classDef x color:#f00  classDef x stroke:#f00  title Costs',
  ),
  ...more(
    'venn-beta\nset A\nset B',
    'union A,B["Both"]  set C["Carl"]:30  style A fill:#f00  style A color:#f00  title Sets',
  ),
  ...more('packet\n0-7: "Kind"', '+8: "Size"  8-47: "Use <div>"  title Head'),
  ...more('sankey\nWages,Rent,5', '"Tips, cash",Rent,1  Use <div>,Rent,1'),
  ...more('ishikawa\nLate\n  Tools', 'People  Use <div>'),
  ...more('treeView-beta\n"src"', '"Use <div>"  main.js ## starts  main.js :::highlight'),
  ...more(
    'wardley-beta\ncomponent Tea [0.5, 0.5]',
    'evolve Tea 0.8  note "Use <div>" [0.2, 0.2]  component Cup [0.7, 0.7] (buy)  size [600, 400]  evolution Old -> New',
  ),
  ...more('cynefin-beta\ncomplex\n"Probe"', 'clear⏎"Use <div>"  complex --> clear : "learn"'),
  ...more(
    'usecase-beta\nactor Ann\nA("Pay")',
    'Ann --> A  B("Use <b>it</b>")  style A fill:#fdd  style A display:none  systemBoundary Shop⏎B("Ship")⏎end',
  ),
  ...more(
    'swimlane-beta LR\nsubgraph Shop\na e@--> b\nend',
    'style a fill:#fdd  linkStyle 0 stroke:#f00  e@{ animate: true }  b@{ shape: bpmn-end }',
  ),
  ...more('agentflow-beta TB\na --> b', 'b@{ shape: tool }  style a fill:#fdd  b -.- c'),
  ...more('railroad-ebnf-beta\na = "x" ;', 'b = [ a ] , { "<div>" } ;  title "Rules"'),
  ...more('eventmodeling\ntf 01 ui Cart', 'tf 02 cmd Add { item: string }  rf 02 evt Added'),
];

export const FEATURES = WRITTEN.map((written) => {
  const [whole, plain, feature] = /«(.*?)¦(.*?)»/s.exec(written);
  const text = (part) => written.replace(whole, () => part).replaceAll('⏎', '\n');
  const name = written
    .replace(/^[^«]*\n/, '')
    .replace(whole, () => feature.replaceAll('\n', '⏎'))
    .split('\n')[0];
  return { type: readHeader(text(feature)).type.name, name, plain: text(plain), source: text(feature) };
});
