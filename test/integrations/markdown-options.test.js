/** The options of the Markdown plug-ins and `prerender()`, as far as they show in the markup. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import MarkdownIt from 'markdown-it';
import { configure } from 'mermaid-diagram';
import markdownItMermaid from 'mermaid-diagram/markdown-it';
import { prerender } from 'mermaid-diagram/prerender';
import { fence, PIPELINES, sanitized } from './markdown-support.js';

const FLOW = 'flowchart LR\n  a --> b';
const INFO = ' {#a .b data-c=1 data-mermaid-step style="position:fixed;inset:0" title=t fit=scroll}';
const openingTag = (html) => /^<mermaid-diagram[^]*?source=/.exec(html)[0];
const namesOf = (html) => openingTag(html).match(/(?<= )(?!v-pre|source)[\w-]+(?==")/g);
const drawingOf = (html) => /<svg[^]*<\/svg>/.exec(html)?.[0] ?? '';

for (const [name, render] of Object.entries(PIPELINES)) {
  const allowed = (options) => namesOf(render(fence(FLOW, INFO), { prerender: false, ...options }));

  test(`${name}: a fence sets style only where the site allows it`, () => {
    assert.deepEqual(allowed(), ['id', 'class', 'data-c', 'title', 'fit']);
    assert.doesNotMatch(render(fence(FLOW, INFO)), /position:fixed/);
    assert.deepEqual(allowed({ allow: ['style'] }), ['style', 'title', 'fit']);
    assert.throws(
      () => allowed({ allow: ['onclick'] }),
      /allow is a list of any of id, class, style, data-\*/,
    );
  });

  test(`${name}: config reaches the drawing, under the diagram's own`, () => {
    const options = { onError: 'throw', config: { gitGraph: { mainBranchName: 'master' } } };
    const git = 'gitGraph\n  commit\n  branch fix\n  commit\n  checkout master';
    assert.match(drawingOf(render(fence(git), options)), />master</);
    const own = '%%{init: {"gitGraph": {"mainBranchName": "trunk"}}}%%\ngitGraph\n  commit';
    assert.match(drawingOf(render(fence(own), options)), />trunk</);
    assert.throws(() => render(fence(git), { onError: 'throw' }), /master/);
  });

  test(`${name}: other languages are taken only on request`, () => {
    const blockdiag = '```blockdiag caption=Old\nblockdiag {\n  Cart -> Pay;\n}\n```\n';
    const block = '```msc-block\nbox Cart;\n```\n';
    assert.doesNotMatch(render(blockdiag + block), /<mermaid-diagram/);
    assert.doesNotMatch(render(block, { languages: ['blockdiag'] }), /<mermaid-diagram/);
    const options = { languages: ['blockdiag', 'msc-block'], onError: 'throw' };
    assert.match(render(blockdiag, options), /^<mermaid-diagram language="blockdiag".* source="blockdiag/);
    for (const text of [blockdiag, block, fence('box Cart;', ' language=msc-block')])
      assert.match(drawingOf(render(text, options)), />Cart</);
    assert.throws(() => render(blockdiag.replace('Pay', ''), options, 'a.md'), /^Error: a\.md:3: /);
    assert.throws(() => render(block, { languages: ['dot'] }), /languages is a list/);
  });
}

test('after rehype-sanitize a fence reaches neither the styles nor the scripts of the page', () => {
  const allowed = (options) => namesOf(sanitized(fence(FLOW, INFO), { prerender: false, ...options }));
  assert.deepEqual(allowed(), ['title', 'fit']);
  assert.deepEqual(allowed({ allow: ['id', 'class'] }), ['id', 'class', 'title', 'fit']);
});

test("markdown-it's html option allows style", () => {
  const html = new MarkdownIt({ html: true }).use(markdownItMermaid).render(fence(FLOW, INFO));
  assert.match(openingTag(html), /position:fixed/);
});

test('a named entity is drawn without a document', () => {
  const { html, error } = prerender('flowchart LR\n  a["x &rarr; y"]');
  assert.equal(error, undefined);
  assert.match(drawingOf(html), />x → y</);
});

test('a config that is no object is named', () => {
  assert.throws(() => prerender(FLOW, { config: 'dark' }), /config is an object, not "dark"/);
});

test('configure({ images: false }) holds at build time', (t) => {
  const source = 'flowchart LR\n  a@{ img: "/pixel.png", label: "x" }';
  assert.match(drawingOf(prerender(source).html), /pixel\.png/);
  t.after(() => configure({ images: true }));
  configure({ images: false });
  assert.match(drawingOf(prerender(source).html), /^<svg(?!.*pixel\.png)/);
});

for (const [name, render] of Object.entries(PIPELINES)) {
  test(`${name}: repairs and what is left out are reported, each with its line in the file`, () => {
    const text = `# Title\n\n${fence('flowchart LR\n  a --&gt; b\n  style a padding:9px')}`;
    const warnings = [];
    const html = render(text, { onError: 'throw', onWarning: (each) => warnings.push(each) }, 'a.md');
    assert.match(drawingOf(html), />b</);
    const found = warnings.map(({ file, line, message }) => `${file}:${line}: ${message}`).sort();
    assert.equal(found.length, 2);
    assert.match(found[0], /^a\.md:5: .*escaped/);
    assert.match(found[1], /^a\.md:6: .*padding/);
    assert.throws(() => render(text, { onWarning: 'throw' }), /onWarning is "warn" or a function/);
  });
}

test('what Mermaid will draw in the page is not reported as left out', () => {
  const source = `---\nconfig:\n  look: handDrawn\n---\n${FLOW}`;
  assert.deepEqual(prerender(source).warnings, []);
  const [{ code, line }] = prerender(source, { attributes: { engine: 'pele' } }).warnings;
  assert.deepEqual([code, line], ['unsupported', 3]);
});
