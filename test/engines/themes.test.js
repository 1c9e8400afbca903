import assert from 'node:assert/strict';
import { test } from 'node:test';
import { auto, partsOf } from './pele.js';

const FLOW = 'flowchart LR\nsubgraph g\na -->|ok| b\nend';
const TALK = 'sequenceDiagram\nA->>B: hi\nNote over B: see';
const init = (config, source = FLOW) => `%%{init: ${JSON.stringify(config)}}%%\n${source}`;
const base = (themeVariables, source) => init({ theme: 'base', themeVariables }, source);
const fillOf = (svg, part) =>
  / fill="([^"]*)"/.exec(partsOf(svg, part)[0].replace(/^<g class="pele-(?!notes)[^>]*>/, ''))[1];

test("Pele draws a theme and its variables in Mermaid's colours", async () => {
  for (const [source, part, fill, config] of [
    [init({ theme: 'default' }), 'node', '#ececff'],
    [init({ theme: 'default' }), 'cluster', '#ffffde'],
    [init({ flowchart: { theme: 'dark' } }), 'node', '#1f2020'],
    [init({ theme: 'neutral' }, TALK), 'actor', '#eeeeee'],
    [init({ theme: 'forest', themeVariables: { primaryColor: 'red' } }), 'node', '#cde498'],
    [init({ theme: 'forest', themeVariables: { mainBkg: 'red' } }, TALK), 'actor', '#ff0000'],
    [base({ primaryColor: '#bb2528' }), 'node', '#bb2528'],
    [base({ primaryColor: 'hsl(0, 100%, 90%)' }), 'edge-label', '#ccccff'],
    [base({ noteBkgColor: 'pink', taskBkgColor: 'red' }, TALK), 'notes', '#ffc0cb'],
    [base({ pie2: '#123456' }, 'pie\n"a": 0\n"b": 1'), 'slice', '#123456'],
    [init({ themeVariables: { primaryColor: '#fdd' } }), 'node', '#ffdddd'],
    [FLOW, 'node', '#cde498', { theme: 'forest' }],
    [FLOW, 'node', '#ffdddd', { themeVariables: { primaryColor: '#fdd' } }],
    [init({ theme: 'default' }), 'node', '#ececff', { theme: 'base', themeVariables: { mainBkg: 'red' } }],
  ]) {
    const { engine, warnings, svg } = await auto(source, { config });
    assert.deepEqual([engine, warnings, fillOf(svg, part)], ['pele', [], fill], source);
  }
});

test("a theme has a backdrop where the page's background does not suit it", async () => {
  for (const [source, onLight, onDark, config] of [
    [init({ theme: 'forest' }), undefined, '#ffffff'],
    [init({ theme: 'redux-dark' }), '#1b1d22', undefined],
    [base({ darkMode: true }), '#1b1d22', undefined],
    [base({ background: '#102030' }), '#102030', '#102030'],
    [init({ themeVariables: { fontSize: '20px' } }), undefined, undefined],
    [FLOW, undefined, undefined, { themeVariables: { lineColor: 'red' } }],
  ]) {
    const { ownTheme } = await auto(source, { config });
    assert.deepEqual([ownTheme.backdrop('#fafafa'), ownTheme.backdrop('#101010')], [onLight, onDark], source);
  }
});

test('text that a variable would hide is kept readable', async () => {
  const { svg } = await auto(base({ primaryColor: '#003', primaryTextColor: '#fff' }, TALK));
  assert.match(svg, /class="pele-node pele-actor[^>]*fill="#ffffff"/);
  assert.match(svg, /class="pele-edge-labels"[^>]*fill="#[0-7].[0-7].[0-7]."/);
});

test('a font and its size are used, and the layout has space for them', async () => {
  const plain = await auto(FLOW);
  const { svg, width } = await auto(
    init({ themeVariables: { fontSize: '32px', fontFamily: 'Georgia, serif' } }),
  );
  assert.match(svg, /^<svg[^>]*font:32px[^>]*font-family:Georgia, serif/);
  assert.ok(width > plain.width);
});

test('only a colour or the name of a font reaches the markup', async () => {
  const odd = 'red" x="url(y);';
  const { svg, warnings } = await auto(
    base({ primaryColor: odd, lineColor: odd, fontFamily: odd, cScale0: odd }),
  );
  assert.doesNotMatch(svg, /url\(y/);
  assert.equal(warnings.length, 3);
});
