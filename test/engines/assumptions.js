/**
 * Each thing that our code assumes of Pele, as a check with a name. They look at Pele's own output, before
 * any mend. After an upgrade, the comment on a check that fails says which code to look at.
 */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { parse, register, render } from 'pele/core';
import * as types from '../../dist/esm/engines/pele/all-types.js';
import { PAINT } from '../../dist/esm/engines/markup/paints.js';
import { byClass, byName, findAll, linesIn, textIn } from '../../dist/esm/engines/markup/query.js';
import { childTags, classesOf, hasClass } from '../../dist/esm/engines/markup/tag.js';
import { parseMarkup, serialize } from '../../dist/esm/engines/markup/tree.js';
import { readConfig } from '../../dist/esm/engines/pele/registry.js';
import { peleProperties } from '../../dist/esm/engines/pele/render.js';

export const PELE_TYPES = Object.values(types);
register(...PELE_TYPES);

/** Between them, these have every part that our code looks for. */
export const DIAGRAMS = {
  flowchart: `---\ntitle: Shop\n---\nflowchart TB
    subgraph store [The warehouse and all of its shelves]
      b(Pack) -->|full| c["Ship<br><b>it</b> fa:fa-box"]
    end
    a[Cart] --> b
    a <-->|again| a
    c --> d["$$x$$"]
    style store fill:#135
    style a stroke-dashoffset:hidden,word-spacing:left`,
  state: `stateDiagram-v2
    [*] --> Wait : start
    note right of Wait : idle
    state Work {
      Read
      --
      Write
    }`,
  class: 'classDiagram\nCart "1" --> "many" Item : holds\nCart : +total',
  er: 'erDiagram\nCART ||--o{ ITEM : holds\nCART {\nint id\nint total\n}',
  sequence: `sequenceDiagram
    title Talk
    autonumber
    box Shop
      participant a
    end
    actor b
    participant c@{ "type": "boundary" }
    participant d@{ "type": "control" }
    participant e@{ "type": "entity" }
    participant f@{ "type": "database" }
    a->>+b: ask
    note over a: wait
    alt yes
      b->>-a: tell
    else no
      rect rgb(1, 2, 3)
        a->>f: store
      end
    end
    destroy c
    a->>c: stop`,
  gantt: `gantt
    excludes weekends
    section Build
    Paint :crit, a, 2001-01-01, 9d
    Done :milestone, after a, 0d
    Due :vert, v, 2001-01-05, 0d`,
  pie: 'pie\n"Tea": 70\n"Coffee": 29.5\n"Milk": 0.5',
  xychart: 'xychart\nx-axis [a, b]\nbar [1, 2]',
  quadrant: 'quadrantChart\nquadrant-1 Best\nFirst: [0.2, 0.2]\nSecond: [0.8, 0.8]',
  sankey: 'sankey-beta\nTrees,Juice,4',
  timeline: 'timeline\nsection Early\n1900 : Opens',
};

const OPTIONS = {
  now: Date.UTC(2001, 0, 3),
  icons: () => '<path d="M0,0H9"/>',
  math: () => ({ svg: '<path d="M0,0H9"/>', width: 9, height: 9 }),
};
const markupOf = (source, options) => render(DIAGRAMS[source] ?? source, { ...OPTIONS, ...options }).svg;
const treeOf = (source, options) => parseMarkup(markupOf(source, options));
const allTags = () => Object.keys(DIAGRAMS).flatMap((name) => findAll(treeOf(name), () => true));
const idOf = ({ attributes }) => attributes['data-id'];
const namesIn = (tag) => childTags(tag).map(({ name }) => name);
const labelOf = (text) => byName(treeOf(`flowchart LR\na["${text}"]`), 'text')[0];

/** The parts of a diagram that have a class. A check that found none would pass without looking at anything. */
function parts(source, name) {
  const found = byClass(treeOf(source), name);
  assert.ok(found.length, `no part has the class pele-${name}`);
  return found;
}

/** The classes of `markup/names.ts`, which no build keeps, and any that other code of ours spells out. */
function classesInUse() {
  const folder = new URL('../../src/engines/', import.meta.url);
  const read = (path) => readFileSync(new URL(path, folder), 'utf8');
  const listed = /const CLASSES = ([^]*?)\n\];/.exec(read('markup/names.ts'))[1].match(/(?<=')[\w-]+(?=')/g);
  const files = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.ts'));
  return new Set([
    ...listed,
    ...files.flatMap((path) => read(path).match(/(?<=[ ('`,]\.pele-)[\w-]+/g) ?? []),
  ]);
}

export const ASSUMPTIONS = {
  // markup/
  'its markup comes back unchanged from our parser and serializer'() {
    for (const name in DIAGRAMS) assert.equal(serialize(treeOf(name)), markupOf(name));
  },
  'it writes each class that our code looks for'() {
    const written = new Set(allTags().flatMap(classesOf));
    assert.deepEqual(
      [...classesInUse()].filter((name) => !written.has(`pele-${name}`)),
      [],
    );
    assert.ok(written.has('pele'));
  },
  'it paints with the variables that markup/names.ts lists'() {
    const paints = new Set(allTags().flatMap(({ attributes }) => [attributes.fill, attributes.stroke]));
    assert.deepEqual(
      Object.values(PAINT).filter((paint) => !paints.has(paint)),
      [],
    );
  },
  'it reads each theme property that we set'() {
    const named = Object.fromEntries(
      ['bg', 'fg', 'muted', 'line', 'surface', 'border', 'accent'].map((name) => [name, '']),
    );
    const set = [
      ...Object.keys(peleProperties({ ...named, series: [''] })),
      '--pele-font',
      '--pele-font-mono',
      '--pele-radius',
      '--pele-critical',
    ];
    const markup = [...Object.keys(DIAGRAMS), 'flowchart\na\nb\nstyle a fill:#fff\nstyle b fill:#000']
      .map((name) => markupOf(name))
      .join();
    assert.deepEqual(
      set.filter((name) => !markup.includes(`var(${name},`)),
      [],
    );
  },
  // Our own layouts move and rebuild groups, so a new attribute may have to be carried over.
  'its groups have their class first, and only attributes that we know'() {
    const known =
      /^(?:class|data-id|transform|style|fill(?:-opacity)?|stroke(?:-\w+)?|font-(?:size|family|weight)|text-anchor|pointer-events)$/;
    for (const { attributes } of allTags().filter(({ name }) => name === 'g')) {
      const names = Object.keys(attributes);
      assert.deepEqual(
        names.filter((name) => !known.test(name)),
        [],
      );
      assert.ok(names.indexOf('class') < 1, names.join());
    }
  },
  // markup/path.ts
  'the paths of its edges are absolute, with a comma inside each point'() {
    const point = String.raw`-?[\d.]+,-?[\d.]+`;
    const path = new RegExp(`^(?:[MLCQ]${point}(?: ${point})*|[HV]-?[\\d.]+|Z)+$`);
    const edges = allTags().filter((tag) => classesOf(tag).some((name) => name.endsWith('-edge')));
    for (const { attributes } of edges.flatMap((edge) => byName(edge, 'path')))
      assert.match(attributes.d, path);
    assert.ok(edges.length);
  },
  // pele/markup.ts, column/label-size.ts
  'its root has the size as width, height and viewBox, and the font in its style'() {
    const { width, height, svg } = render(DIAGRAMS.flowchart, { fontSize: 24 });
    const { attributes } = parseMarkup(svg);
    assert.deepEqual(
      [+attributes.width, +attributes.height, attributes.viewBox],
      [width, height, `0 0 ${width} ${height}`],
    );
    assert.match(attributes.style, /;font:24px [^]*;font-family:/);
    assert.match(svg, / font-size="21"/);
  },

  // Labels: mend/labels/, column/
  'a label is one text, with a position on itself or on the first tspan of each line'() {
    assert.ok('x' in labelOf('one').attributes);
    const label = labelOf('one<br><b>two</b> three');
    assert.deepEqual([linesIn(label), label.attributes['text-anchor']], [['one', 'two three'], 'middle']);
  },
  'an icon or a formula stands beside its text, with a box of its own'() {
    for (const { attributes } of ['icon', 'math'].flatMap((name) => parts('flowchart', name)))
      for (const name of ['x', 'y', 'width', 'height']) assert.ok(name in attributes, name);
  },
  'variation selectors and zero-width characters pass through a label, and have no width'() {
    const marked = 'a\ufe03b\ufe0d\u200c\u200bc';
    assert.equal(textIn(labelOf(marked)), marked);
    assert.equal(
      render(`flowchart\na[long words ${marked}]`).width,
      render('flowchart\na[long words abc]').width,
    );
  },
  'a zero-width non-joiner after < keeps it from seeing a tag'() {
    assert.equal(textIn(labelOf('<\u200cdiv>')), '<\u200cdiv>');
  },
  // model/labels.ts
  'its models hold an entity code as a placeholder, and it draws that or a numeric reference as the character'() {
    const model = parse('flowchart\na["#35;"]');
    assert.equal(model.nodes.get('a').text, 'ﬂ°°35¶ß');
    model.nodes.get('a').text += '&#42;';
    assert.equal(textIn(parseMarkup(render(model).svg)), '#*');
  },

  // Models: model/, fold/
  "a state diagram's model has a graph that its type leaves out, and is drawn from that"() {
    const model = parse('stateDiagram\na --> b : go');
    assert.deepEqual(
      model.graph.edges.map(({ start, end, label }) => [start, end, label]),
      [['a', 'b', 'go']],
    );
    model.graph.nodes[0].label = 'changed';
    assert.match(render(model).svg, />changed</);
  },
  "its models number statements, relations, commits and shapes as Mermaid's do"() {
    const { messages } = parse('sequenceDiagram\nloop x\na->>b: y\nend\nnote over a: z');
    assert.deepEqual(
      messages.map(({ type }) => type),
      [10, 0, 11, 2],
    );
    const { relation } = parse('classDiagram\na <|--* b').relations[0];
    assert.deepEqual([relation.type1, relation.type2], [1, 2]);
    assert.equal(parse('gitGraph\ncommit type: HIGHLIGHT').head.type, 2);
    assert.equal(parse('mindmap\n a(x)').nodes[0].type, 1);
  },
  'it draws a subgraph whose view is "collapsed" as one node'() {
    const model = parse('flowchart\nsubgraph g\na\nend\na --> b');
    model.subgraphs[0].metadata = { view: 'collapsed' };
    assert.deepEqual(
      byClass(parseMarkup(render(model).svg), 'node')
        .map(idOf)
        .sort(),
      ['b', 'g'],
    );
  },

  // Graphs: mend/graphs/, pele/graph.ts, column/, fold/
  'each part of a graph is a child of a layer with a class'() {
    for (const [layer, part] of [
      ['nodes', 'node'],
      ['edges', 'edge'],
      ['edge-labels', 'edge-label'],
      ['clusters', 'cluster'],
    ])
      assert.deepEqual(parts('flowchart', layer).flatMap(childTags), parts('flowchart', part));
  },
  'a node is a translated group, and nodes and edges have the ids of the model'() {
    const { nodes, edges } = parse(DIAGRAMS.flowchart);
    for (const node of parts('flowchart', 'node')) {
      assert.match(node.attributes.transform, /^translate\([^)]*\)$/);
      assert.ok(nodes.has(idOf(node)));
    }
    assert.deepEqual(
      parts('flowchart', 'edge').map(idOf),
      edges.map(({ id }) => id),
    );
  },
  'an edge is its line and then its markers, and an arrow starts at its tip and is 8 long'() {
    const [line, head] = childTags(parts('flowchart LR\na --> b', 'edge')[0]);
    assert.ok(!hasClass(line, 'marker') && hasClass(head, 'marker'));
    const [tip, , base] = head.attributes.d.match(/[\d.]+/g);
    assert.equal(Math.round(tip - base), 8);
  },
  "an edge's label has the edge's id, and starts with its box"() {
    const edges = parts('flowchart', 'edge').map(idOf);
    for (const label of parts('flowchart', 'edge-label'))
      assert.deepEqual([edges.includes(idOf(label)), namesIn(label)], [true, ['rect', 'text']]);
  },
  'a casing repeats the paths of its edge'() {
    const pathsIn = (name) =>
      parts('flowchart', name).flatMap((tag) => byName(tag, 'path').map(({ attributes }) => attributes.d));
    assert.deepEqual(
      pathsIn('casings').filter((d) => !pathsIn('edges').includes(d)),
      [],
    );
  },
  "a subgraph's title that a line crosses is a halo and then the label"() {
    const texts = childTags(parts('flowchart', 'cluster-title')[0]);
    assert.deepEqual(
      texts.map((text) => hasClass(text, 'cluster-label')),
      [false, true],
    );
  },
  'a loop is a single curve'() {
    for (const source of ['flowchart\na --> a', 'classDiagram\na --> a'])
      assert.match(childTags(parts(source, 'edge')[0])[0].attributes.d, /^M[^A-Z]+C[^A-Z]+$/);
  },
  'cardinalities are in the order of their edges, the start first'() {
    assert.deepEqual(parts('class', 'cardinality').map(textIn), ['1', 'many']);
  },
  'it copies any value of stroke-dashoffset to a shape, and of word-spacing to a label'() {
    const styles = childTags(parts('flowchart', 'node').find((node) => idOf(node) === 'a')).map(
      ({ attributes }) => attributes.style,
    );
    assert.match(styles.join(' | '), /stroke-dashoffset:hidden;.* \| word-spacing:left;/);
  },

  // Sequence diagrams: column/sequence/, pele/graph.ts
  'a sequence diagram is one translated group, with the title directly in it'() {
    const all = childTags(treeOf('sequence')).at(-1);
    assert.match(all.attributes.transform, /^translate/);
    assert.ok(childTags(all).some((tag) => hasClass(tag, 'title')));
  },
  'a message starts with its line, and a note, a box and a frame with their rectangle'() {
    for (const [part, first] of Object.entries({ message: 'path', note: 'rect', box: 'rect', frame: 'rect' }))
      for (const tag of parts('sequence', part)) assert.equal(namesIn(tag)[0], first, part);
  },
  'in a frame, the tab comes just before the keyword, and each condition after the tab or its divider'() {
    const [frame] = parts('sequence', 'frame');
    const order = childTags(frame).map((tag) => textIn(tag) || tag.name);
    assert.match(order.join(), /rect,alt,(?:rect,)?\[yes\]/);
    assert.match(order.join(), /path,(?:rect,)?\[no\]/);
  },
  "lifelines, activations and crosses have their participant's id"() {
    assert.deepEqual(
      ['lifeline', 'activation', 'destroy'].map((name) => idOf(parts('sequence', name)[0])),
      ['a', 'b', 'c'],
    );
  },

  // Charts: mend/charts/, column/charts
  'a task is a shape and then a text, and a marker shares its id with its label'() {
    assert.deepEqual(parts('gantt', 'task').map(namesIn), [
      ['rect', 'text'],
      ['path', 'text'],
    ]);
    assert.deepEqual(parts('gantt', 'vert').map(idOf), parts('gantt', 'vert-label').map(idOf));
  },
  "a gantt chart's layers of text have a font size, and the last path of its grid is the time axis"() {
    for (const name of ['tasks', 'section-labels', 'vert-labels', 'axis'])
      assert.ok(parts('gantt', name)[0].attributes['font-size'], name);
    assert.match(byName(parts('gantt', 'grid')[0], 'path').at(-1).attributes.d, /^M[^A-Z]+H[\d.]+$/);
  },
  "a pie's legend is in the order of the model, and each item starts with its swatch and has its slice's id"() {
    const items = parts('pie', 'legend-item');
    assert.deepEqual(
      items.map((item) => [idOf(item), namesIn(item)[0]]),
      ['Tea', 'Coffee', 'Milk'].map((id) => [id, 'rect']),
    );
    assert.deepEqual(parts('pie', 'slice').map(idOf).slice(0, 2), ['Tea', 'Coffee']);
    assert.match(parts('pie', 'slices')[0].attributes.transform, /^translate/);
  },
  "the labels of a quadrant chart's points are in the reverse order of the points"() {
    const ids = parts('quadrant', 'point').map(idOf);
    assert.deepEqual(byName(parts('quadrant', 'point-labels')[0], 'text').map(textIn), ids.reverse());
  },

  // Parsing: pele/render.ts, pele/registry.ts, pele/syntax-message.ts
  "a syntax error has the author's line, and that line with a caret under it"() {
    assert.throws(() => parse('---\ntitle: x\n---\nflowchart\n%% note\na --> ]'), {
      code: 'syntax',
      line: 6,
      message: /\na --> \]\n-+\^/,
    });
  },
  'its error for too many edges starts with "Edge limit"'() {
    assert.throws(() => parse('flowchart\na --> b --> c --> d', { maxEdges: 1 }), { message: /^Edge limit/ });
  },
  "it hands a type's parser the config, with a last directive merged deeply into the front matter's"() {
    const config = readConfig('---\nconfig:\n  pie: { a: 1 }\n---\n%%{init: {"pie": {"b": 2}}}%%');
    assert.deepEqual(config, { pie: { a: 1, b: 2 } });
  },
};
