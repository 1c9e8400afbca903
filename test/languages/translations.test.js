import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { DiagramError } from '../../dist/esm/shared/errors.js';
import { pageContext } from '../../dist/esm/shared/context.js';
import { cleanSource } from '../../dist/esm/source/clean.js';
import { drawSourceSync } from '../../dist/esm/source/draw-sync.js';
import { drawSource } from '../../dist/esm/source/draw.js';
import { languageOf } from '../../dist/esm/source/languages/identify.js';
import { fixture, leftOut, refusalOf, seen, translated } from './support.js';

/** Checks that each text's translation holds some lines, whatever their indentation. */
function assertWrites(translate, cases) {
  for (const [text, ...wanted] of cases) {
    const written = `\n${translate(text).text.replace(/^ +/gm, '')}\n`;
    for (const lines of wanted) assert.ok(written.includes(`\n${lines}\n`), `${text} gives ${written}`);
  }
}

test('the attribute decides the language, then the opening, then the extension', () => {
  for (const [text, hints, language] of [
    ['blockdiag { a }', {}, 'blockdiag'],
    ['# note\n/* more */ blockdiag "My name"\n{ a }', { path: 'a.block' }, 'blockdiag'],
    ['blockdiag { a }', { language: 'mermaid' }, 'mermaid'],
    ['a -> b;', { language: ' MSC-Block ' }, 'msc-block'],
    ['{ a }', { path: '/docs/Old.DIAG?v=2#top' }, 'blockdiag'],
    ['a -> b;', { path: 'notes #1.block', language: 'en' }, 'msc-block'],
    ['packet -> queue;', { path: 'a.block' }, 'msc-block'],
    ['block\n  a b', { path: 'a.block' }, 'mermaid'],
    ['flowchart LR\n  blockdiag{x}', { path: 'a.diag.mmd' }, 'mermaid'],
  ])
    assert.equal(languageOf(text, hints), language, text);
});

test("an engine's errors and warnings are given the author's line", async () => {
  const source = { ...cleanSource('\n\nblockdiag {\n\n  a -> b\n\n  b -> c\n}'), language: 'blockdiag' };
  const lines = [];
  const context = { ...pageContext(), warn: ({ line }) => lines.push(line) };
  const lineIn = (text) => text.split('\n').indexOf('  b --> c') + 1;
  const warn = (text, context) => context.warn({ code: 'test', line: lineIn(text) });
  const fail = (text, context) => {
    warn(text, context);
    throw new DiagramError('render', 'No.', lineIn(text));
  };
  assert.throws(() => drawSourceSync(source, { context, draw: fail }), { code: 'render', line: 7 });
  await assert.rejects(drawSource(source, { context, draw: async (...given) => fail(...given) }), {
    line: 7,
  });
  assert.deepEqual(lines, []);
  await drawSource(source, { context, draw: warn });
  assert.deepEqual(lines, [7]);
});

describe('blockdiag', () => {
  const diag = (body) => translated(`blockdiag {${body}}`, 'blockdiag');

  test('a whole diagram becomes tidy Mermaid', () => {
    const { text, warnings } = translated(fixture('release.diag'), 'blockdiag');
    assert.deepEqual([`${text}\n`, warnings], [fixture('release.mmd'), []]);
  });

  test('lists, chains and directions; a pair of nodes has one edge', () => {
    for (const [body, arrows] of [
      ['a, b -> c <- d', ['a -> c', 'b -> c', 'd -> c']],
      ['a->b<->c -- web-1.x', ['a -> b', 'b <-> c', 'c -- web-1.x']],
      ['a -> b [dir = back]; b -> c [dir = none]; c -- d [dir = BOTH]', ['b -> a', 'b -- c', 'c <-> d']],
      ['a -> b [label = old]; a -- b [label = new]; b -> a', ['a -- b new', 'b -> a']],
      ['a -< b >- c >-< d', ['a -> b 1:n', 'c -> b 1:n', 'c <-> d n:m']],
      ['a -> b [hstyle = generalization, label = is]', ['a -> b is «generalization»']],
      ['group -> class; \'it\\\'s\' -> """a "b" c"""', ['group -> class', 'it\'s -> a "b" c']],
    ])
      assert.deepEqual(seen(diag(body).text).arrows, arrows, body);
  });

  test('a node is in the deepest group that mentions it, and an empty group is not drawn', () => {
    const body =
      'a -> b; group g { label = G; b; group { label = H; c } c } d [group = g]; group { label = No }';
    assert.deepEqual(seen(diag(body).text).boxes, ['G', 'G / H', 'G / H / c', 'G / b', 'G / d', 'a']);
  });

  test('attributes, classes and defaults', () => {
    assertWrites(diag, [
      ['a; orientation = portrait', 'flowchart TB'],
      ['orientation = portrait; group { orientation = portrait; a }', 'direction LR'],
      ['a; default_shape = circle; default_node_color = Pink', 'a(("a"))', 'style a fill:pink'],
      ['default_linecolor = red; a -> b', 'linkStyle 0 stroke:red', 'classDef look stroke:red'],
      ['default_textcolor = navy; default_fontsize = 22; a', 'style a color:navy,font-size:32px'],
      ['default_node_style = "4,2"; a', 'style a stroke-dasharray:4 2'],
      ['shape_namespace = flowchart; a [shape = database]', 'a[("a")]'],
      ['a [shape = beginpoint, label = ""]', 'a@{ shape: f-circ }'],
      ['a [shape = none]; a -- b', 'a@{ shape: f-circ }'],
      ['a [shape = note, stacked]', 'a["a"]@{ shape: docs }'],
      ['a [label = "x\\ny\\\\nz"]', 'a["x<br>y#92;nz"]'],
      ['a [icon = "my logo.png"]', 'a@{ label: "a", img: "my%20logo.png", h: 40, constraint: "on" }'],
      ['a [href = "/a", description = "More"]', 'click a "/a" "More"'],
      ['a -> b [style = none]', 'a ~~~ b'],
      ['a -- b [thick, style = dashed]', 'a -.- b', 'linkStyle 0 stroke-width:3px,stroke-dasharray:8 4'],
      ['a -> b [hstyle = composition]', 'a --o|"«composition»"| b'],
      ['plugin autoclass; class hot [color = red]; a_hot', 'a_hot["a"]', 'class a_hot hot'],
    ]);
  });

  test('what is left out is listed in one warning', () => {
    const body = `node_width = 200
      a [width = 9, shape = cloud, stacked, href = "javascript:go()"]
      a -> b [folded]; b [width = 8]
      group { orientation = portrait; b }`;
    const list = [
      'node_width (line 1)',
      'width (line 2)',
      'stacked (line 2)',
      'href (line 2)',
      'folded (line 3)',
    ];
    assert.deepEqual(leftOut(diag(body)), [...list, 'orientation (line 4)']);
    assert.doesNotMatch(diag(body).text, /javascript/);
  });

  test('an error names its cause and its line', () => {
    for (const [text, error] of [
      ['\nblockdiag {\n a -> ;\n}', /^syntax 3 Expected a name, but found “;”/],
      ['blockdiag {\n a --> b }', /^syntax 2 .*“>”/],
      ['blockdiag {\n a [label = "x];\n}', /^syntax 2 The " .* never closed/],
      ['blockdiag {\n group {\n a }', /^syntax 1 The \{ .* never closed/],
      ['blockdiag { a }\nb', /^syntax 2 Expected the end/],
      ['blockdiag {\n a [colour = red] }', /^syntax 2 .*“colour”/],
      [
        'blockdiag {\n class c [\ncolor = "red;x"]; a [class = c] }',
        /^syntax 3 “red;x” is not a value that color/,
      ],
      ['blockdiag { a [shape = constructor] }', /^syntax 1 “constructor”/],
      ['blockdiag { group { a }\n group { a } }', /^syntax 2 “a” cannot belong to two groups/],
      ['blockdiag { group g { group g { a } } }', /^syntax 1 “g” cannot belong/],
      ['blockdiag { plugin math }', /^unsupported 1 “plugin math”/],
      ['seqdiag { a -> b }', /^unsupported 1 This is seqdiag/],
    ])
      assert.match(refusalOf(text, 'blockdiag'), error);
  });
});

describe('msc-block', () => {
  const block = (text) => translated(text, 'msc-block');

  test('a whole diagram becomes tidy Mermaid', () => {
    const { text, warnings } = block(fixture('shop.block'));
    assert.deepEqual([`${text}\n`, warnings], [fixture('shop.mmd'), []]);
  });

  test('names are found, and blocks are made, as Msc-generator does', () => {
    for (const [text, boxes, arrows = []] of [
      ['box P { a; } a -> b;', ['P', 'P / a', 'b'], ['a -> b']],
      ['box P { a; } a;', ['P', 'P / a', 'a']],
      ['a; box P { a: New; }', ['New', 'P']],
      [
        'box P { a: 1; } box Q { a: 2; a -> P.a; } a -> Q;',
        ['P', 'P / 1', 'Q', 'Q / 2', 'a'],
        ['2 -> 1', 'a -> Q'],
      ],
      ['box P, Q { a -> b; }', ['P', 'P / a', 'P / b', 'Q', 'Q / a', 'Q / b'], ['a -> b', 'a -> b']],
      ['pedantic = yes; a <- b; BOX a, b; bye; nonsense', ['a', 'b'], ['b -> a']],
      ['a -> b, c <= d: x;', ['a', 'b', 'c', 'd'], ['a -> b', 'a -> c', 'd -> b x', 'd -> c x']],
      ['a <<>> b .. c; 50%: y;', ['a', 'b', 'c'], ['a <-> b', 'b -- c y']],
      ['a -- b [arrow.starttype = solid];', ['a', 'b'], ['b -> a']],
    ])
      assert.deepEqual(seen(block(text).text), { boxes, arrows }, text);
  });

  test('labels, escapes and numbers', () => {
    assertWrites(block, [
      ['a: One # note\n   two\\; \\$00e9 \\*;', 'a["One<br>two; é a"]'],
      ['a: "x; [y]" [text.italic = yes];', 'a["<i>x; [y]</i>"]'],
      ['a: \\bB\\b H\\_2\\+O \\uU\\s()!;', 'a["<b>B</b> H<sub>2</sub>O <u>U</u><b>!</b>"]'],
      ['a: \\c(red)\\-x;', 'style a color:#ff0000,font-size:10px'],
      ['numbering = yes; a; b [number = no]; c: \\N after \\r(a);', 'a["1: a"] b c["2 after 1"]:2'],
      ['a [number = 9]; numbering.format = "III"; b: \\bx [number = yes];', 'a["9: a"] b["<b>X: x</b>"]'],
      [
        'numbering = yes; box p { numbering.append = ".abc"; a; b; } c;',
        'a["1.a: a"] b["1.b: b"]',
        'c["2: c"]',
      ],
      ['multi 4 box a;', 'a["a ×4"]'],
    ]);
  });

  test('styles, colours and scopes', () => {
    assertWrites(block, [
      ['a [color = green-50, line.color = 0,0,1,0.5];', 'style a fill:#008000,stroke:#0000ff80'],
      ['{ use line.type = dotted; a; } b;', 'style a stroke-dasharray:2 3'],
      [
        'defstyle block [line.width = 2]; use line.width = 5; use line.width=; a;',
        'style a stroke-width:2px',
      ],
      ['use shape = diamond; a; box b; shape oval c;', 'a{"a"} b c(["c"])'],
      [
        'arrows use line.width = 3; a -> b; defstyle -> [line.type = dashed]; b -> a: x;',
        'a ==> b',
        'b -. "x" -.-> a',
      ],
    ]);
  });

  test('alignment puts blocks on the grid, and arrows get space', () => {
    assertWrites(block, [
      ['a; b; use col; c;', 'columns 2\na b\nspace c'],
      ['a; above box b; leftof box c;', 'columns 2\nc b\nspace a'],
      ['a, b; below a+b box c;', 'a b\nc:2'],
      ['a, b; box c [top = a@bottom, left = a, right = b];', 'a b\nc:2'],
      ['col { row { a, b; } row { c, d, e; } f; }', 'columns 6\na:3 b:3\nc:2 d:2 e:2\nf:6'],
      ['box p { a, b; } a -> c;', 'style b fill-opacity:0.5'],
      ['a -> b;', 'a space b'],
      ['col { a -> b; }', 'columns 1\na\nspace\nb'],
      ['a, b, c; a -> c;', 'a\nblock:frame\ncolumns 1\nb\nspace\nend\nc'],
    ]);
  });

  test('what is left out is listed in one warning', () => {
    const text = `box a [margin = 3, shadow.offset = 2]; box b [top = a@20%];
      a@n -> b [via = a@top, color = red]: x\\c(red)y;
      box p { c, d; } c -> a; d -> a;`;
    assert.deepEqual(leftOut(block(text)).sort(), [
      '@port (line 2)',
      '\\c (line 2)',
      'a way around a block that an arrow passes behind (line 3)',
      'line.color (line 2)',
      'margin (line 1)',
      'shadow.offset (line 1)',
      'top (line 1)',
      'via (line 2)',
    ]);
  });

  test('an error names its cause and its line', () => {
    for (const [text, error] of [
      ['a;\nbox b\n\nbox c;', /^syntax 2 Expected “;”, but found “box”/],
      ['box a {\n b;', /^syntax 1 The \{ .* never closed/],
      ['a;\nb [colour = red];', /^syntax 2 .*“colour”/],
      ['a [fancy];', /^syntax 1 “fancy” is not defined/],
      ['a [color = red+200];', /^syntax 1 “red\+200”/],
      ['*blob a;', /^syntax 1 “shape blob” is not defined/],
      ['box a; box a;\na -> b;', /^syntax 2 More than one block is called “a”/],
      ['pedantic = yes; box a;\na -> b;', /^syntax 2 “b” is not defined/],
      ['a;\n(a, a@top) -> (0, 0);', /^unsupported 2 .*coordinate/],
      ['multi box a;\na.back -> b;', /^unsupported 2 “a.back”/],
      ['a: \\S(oval);', /^unsupported 1 “\\S”/],
      ['a [label = $name];', /^unsupported 1 “\$name”/],
      ...['around a box', 'join a', 'copy a', 'include "b"', 'defproc p {}', 'replay p'].map((statement) => [
        `a;\n${statement};`,
        new RegExp(`^unsupported 2 “${statement.split(' ')[0]}”`),
      ]),
    ])
      assert.match(refusalOf(text, 'msc-block'), error);
  });
});
