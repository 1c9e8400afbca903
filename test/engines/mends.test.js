import assert from 'node:assert/strict';
import { test } from 'node:test';
import { diagramData } from '@mermaid-js/examples';
import { readHeader } from '../../dist/esm/engines/header.js';
import { checkLimits } from '../../dist/esm/engines/limits.js';
import { ALL_MENDS } from '../../dist/esm/engines/mend/all.js';
import { render } from '../../dist/esm/node/index.js';
import { settings } from '../../dist/esm/shared/settings.js';
import { auto, labelsOf, partsOf } from './pele.js';

const flow = (lines) => `flowchart LR\n${lines}`;
const init = (config, source) => `%%{init: ${JSON.stringify(config)}}%%\n${source}`;
const numbers = (text) => text.match(/-?[\d.]+/g).map(Number);
const attribute = (markup, name) => new RegExp(` ${name}="([^"]*)"`).exec(markup)?.[1];
const PIE = (count) => `pie\n${Array.from({ length: count }, (_, i) => `"s${i}": 1`).join('\n')}`;

/** Pele's markup, having checked that `auto` chooses it and has nothing to say. */
async function drawn(source, options) {
  const { engine, warnings, svg } = await auto(source, options);
  assert.deepEqual([engine, warnings], ['pele', []], source);
  return svg;
}

test('a tag that is text is shown whole, and one that breaks a line does', async () => {
  for (const [source, label] of [
    ['sequenceDiagram\nA->>B: render <div> and <table>', 'render <div> and <table>'],
    ['sequenceDiagram\nNote over A: <a href="x">go</a> <b>', '<a href="x">go</a> <b>'],
    ['sequenceDiagram\nA->>B: one</br>two', 'one|two'],
    ['pie\n"<input> tags": 1', '<input> tags'],
    ['gantt\nDrop <font> :2030-01-01, 9d', 'Drop <font>'],
    [`---\ntitle: The <title> &rarr; tag\n---\n${flow('a')}`, 'The <title> → tag'],
    [flow('a["List<Object> to Set<U>"]'), 'List<Object> to Set<U>'],
    [flow('a["if a<b and c>d, or x<a && y>z"] --> b["i<p or k=1"] --> c'), 'if a<b and c>d, or x<a &&|y>z'],
    [flow('a["<button>Go</button>"]'), '<button>Go</button>'],
    [flow('a["<center>One</center>Two"]'), 'One|Two'],
    [flow('a -->|<div>One</div><div>Two</div>| b'), 'One|Two'],
    [flow('a["<b><p align=center>One</p></b><br>Two"]'), 'One|Two'],
    ['stateDiagram-v2\na : <p>One</p> <p>Two</p>', 'One|Two'],
    [flow('a["x &rarr; y &eacute;"]'), 'x → y é'],
  ]) {
    const labels = labelsOf(await drawn(source));
    assert.ok(labels.includes(label), `${source} shows ${JSON.stringify(labels)}`);
  }
  assert.equal((await render('pie title The <title> tag\n"a": 1')).title, 'The <title> tag');
});

test('words keep their colour and their strike, over lines', async () => {
  const hot = await drawn(flow(`a["<b style='color:red'>Hot</b> tea"]`));
  assert.match(hot, /font-weight[^>]*><tspan fill="red">Hot<\/tspan><\/tspan><tspan> tea</);
  const long = await drawn(flow(`a["<font color="#00f">one<br>two <s>three</s></font> four"]`));
  assert.match(
    long,
    /"#00f">one<.*"#00f">two <.*"#00f"><tspan text-decoration="line-through">three<\/tspan><\/tspan> four/,
  );
  assert.deepEqual(labelsOf(long), ['one|two three four']);
});

test('what is hidden is not in the drawing', async () => {
  const svg = await drawn(
    flow(`subgraph group[Secret]\na -->|no| b -->|yes| c\nend\nc e@--> d:::gone
      linkStyle 0 display:none\nstyle group fill:#eee,display: none;\nclassDef gone visibility:hidden\nclass e gone`),
  );
  assert.deepEqual(labelsOf(svg), ['yes', 'a', 'b', 'c']);
  assert.deepEqual([partsOf(svg, 'edge').length, partsOf(svg, 'cluster').length], [1, 0]);
  for (const source of ['stateDiagram\nA --> B', 'classDiagram\nA --> B\nB : +id', 'block\nA B'])
    assert.deepEqual(labelsOf(await drawn(`${source}\nstyle B display:none`)), ['A'], source);
  assert.deepEqual(labelsOf(await drawn(flow('a:::x\nclassDef x display:none\nstyle a display:block'))), [
    'a',
  ]);
});

test('text-align sets the lines against one side of their box', async () => {
  for (const [side, anchor, sign] of [
    ['left', 'start', -1],
    ['right', 'end', 1],
  ]) {
    const svg = await drawn(flow(`a["Needs:<br>- flour<br>- a dozen eggs"]\nstyle a text-align:${side}`));
    const [node] = partsOf(svg, 'node');
    const places = [...node.matchAll(/<tspan x="([^"]*)"/g)].map(([, x]) => Math.round(x));
    assert.equal(attribute(node, 'text-anchor'), anchor);
    assert.deepEqual(places, Array(3).fill(Math.round(sign * (attribute(node, 'width') / 2 - 16))));
  }
});

test('a font size in any unit is laid out at that size', async () => {
  const widths = [];
  for (const size of ['32px', '2em', '24pt', '200%'])
    widths.push((await auto(flow(`a[Large]\nstyle a font-size:${size}`))).width);
  assert.equal(new Set(widths).size, 1);
});

test("a thick line's head is well wider than the line, which ends inside it", async () => {
  for (const width of [3, 6, 10]) {
    const [edge] = partsOf(await drawn(flow(`a <--> b\nlinkStyle 0 stroke-width:${width}px`)), 'edge');
    const [line, ...heads] = edge.match(/<path[^>]*>/g);
    assert.equal(heads.length, 2);
    for (const head of heads) {
      const [tip, , , top, , bottom] = numbers(attribute(head, 'd'));
      const [scale] = numbers(attribute(head, 'transform'));
      const ends = numbers(attribute(line, 'd')).filter((_, i) => i % 2 === 0);
      assert.ok(Math.abs(top - bottom) * scale > width * 2.2);
      assert.ok(Math.min(...ends.map((x) => Math.abs(x - tip))) >= width * 1.25);
    }
  }
});

test('edges to and from a state with a note do not meet', async () => {
  for (const direction of ['LR', 'TB']) {
    for (const more of ['', 'note left of Go : busy', 'Wait --> X\nX --> Y\nY --> Wait']) {
      const source = `stateDiagram-v2\ndirection ${direction}\nWait --> Go\nGo --> Wait\nnote right of Wait : idle\n${more}`;
      const edges = partsOf(await drawn(source), 'transition');
      assert.ok(edges.length >= 2, source);
      const [starts, tips] = [0, 1].map((i) => edges.map((edge) => numbers(edge.match(/ d="[^"]*/g)[i])));
      for (const [x, y] of starts)
        assert.ok(
          tips.every(([tipX, tipY]) => Math.hypot(x - tipX, y - tipY) > 5),
          source,
        );
    }
  }
});

test('auto gives Mermaid what only it draws, and Pele can still draw the rest of it', async () => {
  for (const [source, reason] of [
    [flow('a e1@--> b\ne1@{ step: 1 }'), "an edge's step"],
    [flow('a e1@--> b\ne1@{ "animate": true }'), 'an animated edge'],
    [flow('a e1@--> b\ne1@{\n  animation: fast\n}'), 'an animated edge'],
    [flow('a e1@--> b\nclassDef x animation: dash 2s\nclass e1 x'), 'an animation'],
    [flow('a@{ shape: bpmn-start } --> b@{ label: "x", shape: "bpmn-data-store" }'), 'the shape bpmn-start'],
    [flow('a["<span style=\'background:red\'>x</span>"]'), '<span> in a label'],
    [flow('a["x<hr>y"]'), '<hr> in a label'],
    [init({ flowchart: { look: 'neo' } }, flow('a')), 'its own look'],
    [init({ themeVariables: { pieOpacity: 0.2 } }, PIE(2)), 'the theme variable pieOpacity'],
    [flow('a e1@--> b["step: 1, @{ animate: true }"]\ne1@{ animate: false }'), undefined],
  ]) {
    const route = await auto(source);
    assert.deepEqual([route.engine, route.reason], [reason ? 'mermaid' : 'pele', reason], source);
  }
  await assert.rejects(auto(flow('a@{ shape: bpmn-stat }')), /No such shape/);
});

test('a look that is left out, or a misspelt name, gets one warning and no Mermaid', async () => {
  for (const [source, name, config] of [
    [flow('a & b\nstyle a padding:9px\nstyle b padding:2px'), 'the style padding'],
    [flow('a@{ shpe: circle }'), 'the option shpe'],
    [init({ flowchart: { nodeSpaceing: 9 } }, flow('a')), 'flowchart.nodeSpaceing'],
    [init({ xyChart: { xAxis: { tickLength: 9, showTick: true } } }, 'xychart\nbar [1]'), 'xAxis.tickLength'],
    [init({ theme: 'base', themeVariables: { primaryColour: 'red' } }, flow('a')), 'primaryColour'],
    [flow('a'), 'look', { look: 'handDrawn', securityLevel: 'loose', sequence: { noteAlign: 'left' } }],
    [flow('a'), 'layout: elk', { layout: 'elk' }],
    ['gantt\nPaint :2030-03-04, 3 days', '3 days'],
  ]) {
    const { engine, warnings } = await auto(source, { config });
    assert.deepEqual([engine, warnings.map((warning) => warning.includes(name))], ['pele', [true]], source);
  }
});

test("config is applied however it is written, the diagram's own over the site's", async () => {
  const talk = 'sequenceDiagram\nA->>B: hi';
  const numbered = { sequence: { showSequenceNumbers: true } };
  const shown = async (source, config) =>
    labelsOf(await drawn(source, { config }))
      .sort()
      .join('');
  assert.equal(await shown(`%%{init:{"config":{"showSequenceNumbers":true}}}%%\n${talk}`), '1AABBhi');
  assert.equal(
    await shown(`---\n{config: {sequence: {showSequenceNumbers: true}}}\n---\n${talk}`),
    '1AABBhi',
  );
  assert.equal(await shown(init({ sequence: { mirrorActors: false } }, talk), numbered), '1ABhi');
  assert.equal(await shown(init({ sequence: { showSequenceNumbers: false } }, talk), numbered), 'AABBhi');
  assert.match(
    await shown('gitGraph\ncommit\ncheckout master', { gitGraph: { mainBranchName: 'master' } }),
    /master/,
  );
  assert.match(await shown('gantt\nA :2030-03-04, 3d', { gantt: { axisFormat: "%b '%y" } }), /Mar '30/);
  assert.match(await drawn(`---\n{config: {theme: forest}}\n---\n${flow('a')}`), /fill="#cde498"/);
});

test('highlightSlice lifts its slice, and no two slices have one colour', async () => {
  const lifted = partsOf(await drawn(init({ pie: { highlightSlice: 's1' } }, PIE(3))), 'slice');
  assert.deepEqual(
    lifted.map((slice) => slice.includes('scale(')),
    [false, true, false],
  );
  for (const source of [PIE(9), PIE(30), init({ theme: 'neutral' }, PIE(12))]) {
    const svg = await drawn(source);
    const [slices, swatches] = ['slice', 'legend-item'].map((name) =>
      partsOf(svg, name).map((part) => attribute(part, 'fill')),
    );
    assert.deepEqual(slices, swatches);
    assert.equal(new Set(slices).size, source.split('"s').length - 1);
  }
});

test('a gantt chart has the same days in every time zone', async (t) => {
  const { TZ } = process.env;
  t.after(() => (TZ ? (process.env.TZ = TZ) : delete process.env.TZ));
  const zoned = 'dateFormat YYYY-MM-DD HH:mm ZZ\nPaint :2030-03-04 09:00 +0200';
  for (const [lines, expected] of [
    ['axisFormat %a %d\nPaint :2030-03-04, 3d', '4 0 7 0'],
    ['Paint :done, p, 2030-03-04, 2030-03-06', '4 0 6 0'],
    ['dateFormat YYYY-MM-DD HH:mm\nPaint :2030-03-04, 2h', '4 0 4 2'],
    [`${zoned}, 2030-03-04 17:00 +0200`, '4 9 4 17'],
    ...['acceptance tests', 'reFormat disks', 'title-page', 'Step 1: go'].map((name) => [
      `${zoned.replace('Paint', name)}, 2030-03-04 17:00 +0200`,
      '4 9 4 17',
    ]),
    [`${zoned}, 2030-03-04 23:00 -0100`, '4 9 5 2'],
    ['dateFormat YYYY-MM-DDTHH:mmZ\nPaint :2030-03-04T09:00Z, 2030-03-04T12:00+01:00', '4 9 4 11'],
    ['dateFormat HH:mm DD-MM-YYYY\nPaint :09:00 04-03-2030, 1d', '4 9 5 9'],
  ]) {
    const drawings = new Set();
    for (const zone of ['America/Los_Angeles', 'UTC', 'Pacific/Auckland']) {
      process.env.TZ = zone;
      const { model, svg, warnings } = await auto(`gantt\n${lines}`);
      const [{ startTime, endTime }] = model.tasks;
      const times = [startTime, endTime].flatMap((time) => [time.getDate(), time.getHours()]);
      assert.deepEqual([times.join(' '), warnings], [expected, []], `${lines} in ${zone}`);
      drawings.add(svg);
    }
    assert.equal(drawings.size, 1, lines);
  }
});

test("excluded days are a shade over a section's band", async () => {
  const svg = await drawn('gantt\nexcludes weekends\nsection One\nPaint :2030-03-04, 9d');
  assert.match(svg, /pele-sections.*"pele-excluded" fill="var\(--_fg\)" fill-opacity="0.1"><rect/);
});

test('only the keywords of its own type make a diagram deep', () => {
  const lines = (line) => Array.from({ length: 52 }, (_, i) => line(i)).join('\n');
  const check = (source) => checkLimits(readHeader(source), 'pele', settings.limits);
  check(`gantt\n${lines((i) => `block ${i} :2030-03-04, 1d`)}`);
  check(`timeline\n${lines((i) => `loop ${i} : {`)}`);
  check(`stateDiagram\n${lines((i) => `break : ${i} {`)}`);
  check(`sequenceDiagram\n${lines(() => 'a->>b: send {')}`);
  check(flow(lines(() => 'box')));
  for (const [type, opening] of Object.entries({
    flowchart: 'subgraph',
    block: 'block',
    sequenceDiagram: 'loop',
    stateDiagram: 'state a:::b {',
  }))
    assert.throws(() => check(`${type}\n${lines(() => opening)}`), /limits.depth/);
});

test('generics nest', async () => {
  for (const [source, label] of [
    ['classDiagram\nclass A {\n+Map~String, List~Item~~ index\n}', '+Map<String, List<Item>> index'],
    ['classDiagram\nA : ~Map~List~K~, Set~V~~ pairs', '~Map<List<K>, Set<V>> pairs'],
    [
      'classDiagram\nA : +zip(List~A~ a, List~B~ b) Tuple~A, B, C~',
      '+zip(List<A> a, List<B> b) : Tuple<A, B, C>',
    ],
    ['classDiagram\nclass Cache~Map~K, V~~', 'Cache<Map<K, V>>'],
    ['erDiagram\nA {\nmap~text,list~int~~ tags\n}', 'map<text,list<int>>'],
  ]) {
    const labels = labelsOf(await drawn(source));
    assert.ok(labels.includes(label), `${source} shows ${JSON.stringify(labels)}`);
  }
});

test('each label takes the direction of its first letter, and stays where it was', async () => {
  const svg = await drawn(flow('a["Is שלום up?"] --> b["1. האם ה-API זמין?"]'));
  assert.deepEqual(
    partsOf(svg, 'node').map((node) => attribute(node, 'direction')),
    [undefined, 'rtl'],
  );
  const [member] = (await drawn('classDiagram\nA : +שם')).match(/<text [^>]*direction="rtl"[^>]*>/);
  assert.equal(attribute(member, 'text-anchor'), 'end');
});

test('a mend changes nothing where its hint is missing, and no example needs Mermaid', async () => {
  for (const { code } of diagramData.flatMap(({ examples }) => examples)) {
    const own = await auto(code);
    const others = await auto(code, { mends: ALL_MENDS });
    assert.equal(others.svg, own.svg, code);
    assert.deepEqual([others.engine, others.warnings.sort()], ['pele', own.warnings.sort()], code);
  }
});
