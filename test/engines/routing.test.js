import assert from 'node:assert/strict';
import { test } from 'node:test';
import { routeOf } from './pele.js';

const FLOW = 'flowchart LR\n  cart[Cart] -->|ok| pay[Pay]\n  pay --> ship[Ship]';
const config = (yaml) => `---\nconfig:\n  ${yaml}\n---\n${FLOW}`;
const label = (text) => `flowchart LR\n  a["${text}"]`;

const ROUTES = [
  ['pele', config('theme: forest')],
  ['mermaid', config('look: handDrawn')],
  ['mermaid', config('layout: dagre')],
  ['mermaid', config('themeCSS: ".node rect { rx: 9px }"')],
  ['pele', `%%{init: {'themeVariables': {'primaryColor': '#fdd'}}}%%\n${FLOW}`],
  ['mermaid', label("<img src='/demo/icon.svg' width='20'>")],
  ['mermaid', label("<a href='#there'>there</a>")],
  ['pele', label("<span style='color:red'>red</span>")],
  ['mermaid', label("<span style='background:red'>red</span>")],
  ['mermaid', `${FLOW}\n  ship e1@--> done@{ shape: bpmn-end }\n  e1@{ step: 1 }`],
  ['mermaid', label('<ul><li>one</li><li>two</li></ul>')],
  ['mermaid', label('$$x^2$$')],
  ['mermaid', 'sequenceDiagram\n  participant A\n  link A: Docs @ https://example.org/docs'],
  ['mermaid', 'agentflow TB\n  a --> b'],
  ['pele', config('flowchart:\n    nodeSpacing: 20')],
  ['pele', label('theme: dark, for $5 or $6')],
  ['pele', label('<b>bold</b><br>List<T>')],
  ['pele', `---\ntitle: "layout: the theme"\n---\n${FLOW}\n%% theme: dark <img src=x>`],
  ['pele', 'sequenceDiagram\n  link->>shop: <p>'],
];

test('auto gives Mermaid only what Pele would drop', async () => {
  for (const [engine, source] of ROUTES) assert.equal((await routeOf(source)).engine, engine, source);
});
