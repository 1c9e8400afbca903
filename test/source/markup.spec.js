import { escapeHtml, expect, test } from '../support/test.js';
import { drawsAsClean, element, isRefused, outcomeOf } from './support.js';

const LABELS = 'flowchart LR\n  a["up<br>down"] --> b["<b>Q&amp;A</b> <i>now</i>"]';
const SHOWN = 'flowchart LR\n  a["&lt;b&gt; &amp;amp;"]';
const CLASSES = 'classDiagram\nclass Shop {\n  <<service>>\n  +open()\n}\nShop <|-- Stall';
const TREE = 'kanban\n  Open\n    Pack\n\n  Done';
const bare = (source) => [element(`\n${source}\n`), source];
const tokens = (text, name) =>
  text.replace(/\w+|[^\w\s]+/g, (token) => `<span ${name}>${escapeHtml(token)}</span>`);
const lines = (text, wrap, between = '') =>
  text
    .split('\n')
    .map((line) => wrap(escapeHtml(line).replace(/^ +/, (indent) => '&nbsp;'.repeat(indent.length))))
    .join(between);

drawsAsClean('label markup', [
  bare(LABELS),
  [element(`<br>${LABELS}<br>`), LABELS],
  [element(escapeHtml(LABELS)), LABELS],
  [element(`<pre>${LABELS}</pre>`), LABELS],
  [element(`<script type="text/vnd.mermaid">${LABELS}</script>`), LABELS],
  [element(`<script type="text/vnd.mermaid">${escapeHtml(LABELS)}</script>`), LABELS],
  [element(escapeHtml(SHOWN)), SHOWN],
  [element(`<pre><code>${tokens(SHOWN, 'class="token"')}</code></pre>`), SHOWN],
  bare('sequenceDiagram\n  a->>b: up<br/>down\n  Note over a: one<br>two'),
  bare('flowchart LR\n  a["<span style=\'color:red\'>hot</span> <code>x</code>"] --> b[<b>last</b>]'),
  bare('flowchart LR\n  a["Box&lt;T&gt;<br>From&lt;A&gt;"] --> b["say &quot;hi&quot; now"]'),
  [element('graph LR; a["up<br>down"] --> b'), 'graph LR\na["up<br>down"] --> b'],
]);

drawsAsClean('highlighted code', [
  [element(`<pre><code class="language-mermaid">${tokens(LABELS, 'class="token"')}</code></pre>`), LABELS],
  [element(`<pre>${tokens(LABELS, 'style="color:red"')}</pre>`), LABELS],
  [
    element(
      `<button>Copy</button><pre><code>${lines(TREE, (l) => `<div><div>${l || '\n'}</div></div>`)}</code></pre>`,
    ),
    TREE,
  ],
  [
    element(
      `<pre><code><table>${lines(TREE, (l) => `<tr><td class="hljs-ln-numbers">1<td>${l}`)}</table></code></pre>`,
    ),
    TREE,
  ],
  [element(`<table><tr><td><pre>1\n2</pre><td><pre>${tokens(TREE, 'class="k"')}</pre></table>`), TREE],
]);

drawsAsClean('angle brackets that the parser took for tags', [
  bare(CLASSES),
  [element(`<pre>${CLASSES}</pre>`), CLASSES],
  bare('classDiagram\nclass A\n<<interface>> A\nclass B {\n<<value object>>\n}\nA <|.. B\nA <--> B\nB <.. C'),
  bare(
    'classDiagram\nclass A {\n<<data>>\n}\nclass B {\n<<link>>\n}\nclass C {\n<<b>>\n}\nclass D {\n<<object>>\n}',
  ),
  bare('stateDiagram-v2\nstate f <<fork>>\nstate c <<choice>>\n[*] --> f\nf --> c: up<br>down'),
  bare('classDiagram\nOrder <-- Cart\nCart : List<Order> all\nCart : Map<K, V> byId\nCart : Set<?> tags'),
  bare('sequenceDiagram\na<<->>b: 1 < 2\na<<-->>b: done'),
  bare('flowchart LR\na <--> b\nb <-.-> c{x < 5}'),
]);

drawsAsClean('rich-text editors', [
  [element(lines(TREE, (line) => `<p>${line || '&nbsp;'}</p>`, '\n  ')), TREE],
  [element(lines(TREE, (line) => `<div>${line || '<br>'}</div>`)), TREE],
  [element(`<p>${lines(TREE, String, '<br>')}</p>`), TREE],
  [element(`<pre>${lines(TREE, String, '<br>')}</pre>`), TREE],
  [
    element(lines(CLASSES, (line) => `<p><span style="color:red"><strong>${line}</strong></span></p>`)),
    CLASSES,
  ],
  [element(lines(LABELS, (line) => `<p>${line}</p>`)), LABELS],
  [element('flowchart LR<div>&nbsp; a["up<br>down"] --&gt; b["<b>Q&amp;A</b> <i>now</i>"]</div>'), LABELS],
]);

isRefused('text that the parser has swallowed', 'damaged', [
  [element('\nflowchart LR\n  a --> b{x<y}\n  b --> c\n'), /“<y}”.*&lt;.*text\/vnd\.mermaid/, 2],
  [element('flowchart LR\n  a["x<y"] --> b'), /HTML tag/, 2],
  [element('sequenceDiagram\n  a->>b: x<b\n  b-->>a: no'), /HTML tag/, 2],
  [element('sequenceDiagram\n  a->>b: x<y\n'), /HTML tag/, 2],
  [element('classDiagram\nA : x<y\nA ..> B'), /HTML tag/, 2],
  [element('classDiagram\nA : List<Style> all\nA --> B'), /“<style”/, 2],
  [element('classDiagram\nclass A {\n<<table>>\n}\nA --> B'), /“<table”/],
  [element('classDiagram\nclass A {\n<<template>>\n}\nA --> B'), /“<template”/, 3],
  [`${element('classDiagram\nA : List<Object> all\n')}<p>The page goes on</p>`, /“<object”/],
]);

test('capitals that the parser has dropped are warned of', async ({ open, page, warnings }) => {
  await open('');
  await outcomeOf(page, { html: element(CLASSES) });
  expect(warnings).toEqual([]);
  const { text } = await outcomeOf(page, { html: element('classDiagram\nCart : List<String> all') });
  expect(text).toContain('List<string> all');
  expect(warnings).toEqual([expect.stringMatching(/<string>.*capitals.*&lt;/)]);
});
