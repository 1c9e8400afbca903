/** Generators of text in the two languages: sound, damaged and random. */
import fc from 'fast-check';
import { fixture } from './support.js';

const words = (text) => fc.constantFrom(...text.split(/\s+/));

/** Pieces that mean something to Mermaid, to HTML or to a translator. */
const ACTIVE = words(
  `" ' \` < > & # ; : % $ \\ * _ | [ ] { } ( ) @ - é 日本 🙂 ﬂ° ¶ß <b> </b> <br> <img> &amp; &lt #35; #quot; $$x$$
   %%{init:{}}%% fa:fa-car style classDef direction TB end --> \\n n animate: true 1. a`,
);
export const label = fc
  .array(fc.tuple(ACTIVE, fc.constantFrom('', '', ' ')), { minLength: 1, maxLength: 6 })
  .map((parts) => `x${parts.flat().join('')}x`);

const NAMES = `a b o x v end graph style class default click call href root block columns direction subgraph TB
  constructor __proto__ _self é 日本 a_2 frame unseen look node accTitle`;

/** A tree of labelled boxes, and arrows between its leaves. */
const diagram = fc
  .record({
    names: fc.uniqueArray(words(NAMES), { minLength: 2, maxLength: 8 }),
    labels: fc.array(label, { minLength: 12, maxLength: 12 }),
    homes: fc.array(fc.nat(), { minLength: 8, maxLength: 8 }),
    arrows: fc.uniqueArray(fc.tuple(fc.nat(7), words('-> <- <-> --'), fc.nat(7)), { maxLength: 4 }),
  })
  .map(({ names, labels, homes, arrows }) => {
    const boxes = names.map((name, i) => ({ name, label: labels[i], children: [] }));
    const top = [];
    boxes.forEach((box, i) => {
      const parent = boxes[homes[i] % (i * 2 + 1)];
      (boxes.indexOf(parent) < i && parent ? parent.children : top).push(box);
    });
    const leaves = boxes.filter(({ children }) => !children.length);
    const links = new Map();
    arrows.forEach(([a, symbol, b], i) => {
      const [from, to] = [a, b].map((index) => leaves[index % leaves.length]);
      links.set(`${from.name} ${to.name}`, { from, symbol, to, label: labels[8 + i] });
    });
    return { top, links: [...links.values()] };
  });

const pathsOf = (boxes, prefix = '') =>
  boxes.flatMap(({ label, children }) => [prefix + label, ...pathsOf(children, `${prefix}${label} / `)]);

const quoted = (text) => `"${text.replace(/[\\"]/g, '\\$&')}"`;

const WRITERS = {
  blockdiag(top, arrows) {
    const box = ({ name, label, children }) =>
      children.length
        ? `group ${name} { label = ${quoted(label)}; ${children.map(box).join('\n')} }`
        : `${name} [label = ${quoted(label)}, color = pink];`;
    return `blockdiag {\n${top.map(box).join('\n')}\n${arrows}\n}`;
  },
  'msc-block'(top, arrows) {
    const box = ({ name, label, children }, i) =>
      `${['', 'below', 'leftof'][i % 3]} ${children.length % 2 ? 'box' : 'boxcol'} ${name} [label = ${quoted(label)}, color = red]` +
      (children.length ? `{ ${children.map(box).join('\n')} }` : ';');
    return `${top.map(box).join('\n')}\n${arrows}`;
  },
};

/** Sound text, with what a reader has to see of it. */
export const sound = (language) =>
  diagram.map(({ top, links }) => ({
    text: WRITERS[language](
      top,
      links
        .map(({ from, symbol, to, label }) => `${from.name} ${symbol} ${to.name} [label = ${quoted(label)}];`)
        .join('\n'),
    ),
    boxes: pathsOf(top).sort(),
    arrows: links.map(({ from, symbol, to, label }) =>
      (symbol === '<-' ? [to.label, '->', from.label, label] : [from.label, symbol, to.label, label]).join(
        ' ',
      ),
    ),
  }));

const STATEMENTS = {
  blockdiag: `a->b; a,b<-c; b--a[thick]; c<->c[style=dashed,thick,label=x]; a>-<b; b-<c[color=red]; 1->2a; "a.b"->"";
    a[shape=none]; b[shape=dots,stacked]; c[shape=note,stacked,numbered=2]; a[shape=endpoint,label=""]; a[style="3,4"];
    b[icon="i.png#a;"]; c[background="x\\"y",shape=cloud]; a[href="/p",description="<d>"]; b[description=d];
    c[fontsize=20,textcolor=none]; a->c[hstyle=composition,dir=both]; a->b[style=none]; a->b[fontsize=9,label=l,textcolor=red];
    group{a} group{group{b;orientation=portrait}} group{shape=line;c} a[group=g]; orientation=portrait; default_shape=actor;
    default_fontsize=14; default_node_style=none; a[width=9]; class·k[color=red]a[class=k]`,
  'msc-block': `a->b; a,b<=c; b..a:x; c<>c; a<<>>b:y; a==b:z; a->b[arrow.type=dot]; b--c[arrow.starttype=solid]; a@n>>c{10%:w;}
    box; text:t; space; space·80; break; row{a;b;} col{c;space;d;} cell{} row·r{}r->a; boxcol:L{e;*oval;} box·p,q{a;} {f;}
    below·box; above·first·text; leftof·a·*diamond; below·rightof·*def.db; box[xpos=a+b]; box[top=prev@bottom+3]; multi·box;
    use·col; use·color=red,128; use·label=""; use·line.type=double; numbering=yes; numbering.append=".iii"; a:\\b\\c(red)x\\^2;
    b[line.corner=round,width=300]; *trapezoid{g;} defstyle·block[line.type=dashed]; text.size.normal=9; c:\\$0022\\*;`,
};
const FIXTURES = { blockdiag: 'release.diag', 'msc-block': 'shop.block' };

/** Statements of every kind, in any order. */
export const mixed = (language) =>
  fc.array(words(STATEMENTS[language]), { maxLength: 12, size: 'max' }).map((statements) => {
    const text = statements.join('\n').replaceAll('·', ' ');
    return language === 'blockdiag' ? `blockdiag {\n${text}\n}` : text;
  });

/** Sound text with a stretch replaced, or no more than noise. */
export const damaged = (language) =>
  fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string(),
    fc
      .tuple(
        fc.oneof(fc.constant(fixture(FIXTURES[language])), mixed(language)),
        fc.nat(),
        fc.nat(6),
        fc.oneof(ACTIVE, fc.string({ maxLength: 2 })),
      )
      .map(([text, place, length, piece]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + piece + text.slice(at + length);
      }),
    fc.tuple(mixed(language), ACTIVE, ACTIVE).map(([text, old, piece]) => text.replace(old, () => piece)),
  );
