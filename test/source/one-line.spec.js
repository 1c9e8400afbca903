import { minify } from 'html-minifier-terser';
import { drawsAsClean, element, isRefused } from './support.js';

const SOURCES = [
  'mindmap\n  Trip\n    Food\n    Rooms',
  'mindmap\n  root((Trip))\n    Food',
  'kanban\n  Open\n    Pack',
  'timeline\n  title Trip\n  2020 : Oslo\n  2021 : Rome',
  'gantt\n  title Trip\n  Pack: a1, 2024-01-01, 2d',
  'journey\n  title Trip\n  section Out\n  Pack: 3: Me',
  'pie title Trip\n  "Food": 1\n  "Rooms": 2',
  'sequenceDiagram\n  a->>b: hi\n  b->>a: hello',
  'stateDiagram-v2\n  a --> b: go\n  b --> c',
  'classDiagram\n  A --> B\n  B --> C',
  'flowchart LR\n  a --> b\n  b --> c',
  'flowchart LR;\n  a --> b;\n  %% why\n  b --> c;',
  '%% why\nflowchart LR\n  a --> b',
  '---\ntitle: Trip\n---\nflowchart LR\n  a --> b',
];
const minified = await Promise.all(
  SOURCES.map((source) => minify(element(source), { collapseWhitespace: true })),
);

isRefused('a minified page', 'damaged', [
  ...minified.map((html) => [html, /minifier.*<pre>.*<script.*src/]),
  [element('<p>mindmap</p><p>Trip</p><p>Food</p>'), /indentation/],
]);

drawsAsClean('one line that loses nothing', [
  [element('graph TD; a --> b; b --> c'), 'graph TD\na --> b\nb --> c'],
  [element('graph TD; a --> b --> c %% why'), 'graph TD\na --> b\nb --> c'],
  [element('graph TD a --> b --> c'), 'graph TD\na --> b\nb --> c'],
  [element('sequenceDiagram a->>b: hi; b->>a: hello'), 'sequenceDiagram\na->>b: hi\nb->>a: hello'],
  [element('timeline title Trip: 2020\n2020 : Oslo'), 'timeline\ntitle Trip: 2020\n2020 : Oslo'],
]);
