/** Which parts of a document are diagrams. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BAD, copyOf, fence, FLOW, indented, list, prefixed, project, read, run } from './project.js';

const LINK = '![diagram](./out-1.svg)';
const TIMELINE = 'timeline\n  2030 : Launch';

async function converted(...args) {
  const { said, copy } = await copyOf(...args);
  assert.equal(said, '', args[0]);
  return copy;
}

test('a fence is found wherever Markdown has one', async () => {
  const cases = [
    [`~~~~ Mermaid\n${FLOW}\n~~~~~\n`, `${LINK}\n`],
    [`a  \n\n\n${fence(FLOW, 'mermaidjs')}`, `a  \n\n\n${LINK}`],
    [`${prefixed('> 1. ', '>    ', fence())}\n> 2. next\n`, `> 1. ${LINK}\n> 2. next\n`],
    [`- item\n${prefixed('\t', '\t', fence())}\n`, `- item\n\t${LINK}\n`],
    [`:::mermaid\n${FLOW}\n:::\n`, `${LINK}\n`],
    [fence(FLOW, '{ #orders .mermaid }'), LINK],
    [`\`\`\`{mermaid}\n${FLOW}`, LINK],
    // Without a blank line, the link would become a heading, or a part of the list.
    [`${fence()}\n---\n`, `${LINK}\n\n---\n`],
    [`- item\n${fence()}\n`, `- item\n\n${LINK}\n`],
  ];
  for (const [text, expected] of cases) assert.equal(await converted(text), expected);
  assert.equal(
    await converted(`<Tab>\n${prefixed('      ', '      ', fence())}\n</Tab>\n`, 'doc.mdx'),
    `<Tab>\n      ${LINK}\n\n</Tab>\n`,
  );
});

test('a fence is found where MkDocs, MyST and Docusaurus draw one, and is checked', async () => {
  const places = [
    [(text) => `<center>\n${text}\n</center>\n`, `<center>\n\n${LINK}\n\n</center>\n`],
    [(text) => `<div>\nFigure\n${text}\n</div>\n`, `<div>\nFigure\n\n${LINK}\n\n</div>\n`],
    [(text) => `!!! note "Flow"\n\n    Words.\n\n${indented(text)}\n\nAfter.\n`],
    [(text) => `!!! 注意\n\n${indented(text)}\n`],
    [(text) => `<!--\n${fence()}\n-->\n\n${text}\n`],
    [(text) => `<!-- ${fence()} -->\n\n${text}\n`],
    [(text) => `???+ tip\n${indented(text)}\n`],
    [(text) => `=== "One"\n\n    Words.\n\n=== "Two"\n\n\t!!! info\n\n${indented(text, '\t\t')}\n`],
    [(text) => `1. Step\n\n    !!! note\n\n        - item\n\n${indented(indented(indented(text)))}\n`],
    [(text) => `Term\n:   Meaning\n\n${indented(text)}\n`],
    [(text) => `[^1]: Note\n\n${indented(text)}\n`],
    [(text) => `Words:\n${indented(text)}\n`],
    [(text) => `<Tabs>\n  <TabItem value="a">\n\n${indented(text)}\n\n  </TabItem>\n</Tabs>\n`],
    [(text) => `:::tip\n\n${text}\n\n:::\n`],
    [(text) => `\`\`\`\`mdx-code-block\n${text}\n\n\`\`\`\`\n`],
    [(text) => `\`\`\`\`\`{tab-set}\n\`\`\`\`{tab-item} One\n${text}\n\n\`\`\`\`\n\`\`\`\`\`\n`],
  ];
  for (const [around, expected = around(LINK)] of places) {
    assert.equal(await converted(around(fence(FLOW.replace('\n', '\n\n')))), expected);
    const text = around(fence(BAD));
    project({ 'doc.md': text });
    const line = text.split('\n').findIndex((each) => each.includes('--> -->')) + 1;
    assert.match(
      (await run('doc.md --check')).said,
      new RegExp(`^doc\\.md:${line}: .*\\n1 diagram in 1 file: 1 error`),
    );
  }
});

test('called as mmdc, a fence is drawn however far it is indented', async () => {
  project({ 'doc.md': `Words.\n\n    code\n\n${indented(fence())}\n` });
  assert.equal((await run('-i doc.md -o out.md -q')).said, '');
  assert.equal(read('out.md'), `Words.\n\n    code\n\n    ${LINK}\n`);
});

test("MyST's options are not source, and lines are still the document's", async () => {
  const options = ':align: center\n:caption: From cart\n:  to parcel\n:config: {"theme": "forest"}\n';
  assert.equal(
    await converted(fence(`${options}\n${FLOW}`, '{mermaid}')),
    '![From cart to parcel](./out-1.svg "From cart to parcel")',
  );
  assert.match(read('out-1.svg'), /#cde498/);
  assert.equal(await converted(`:::{mermaid}\n:zoom:\n${FLOW}\n:::`), LINK);
  assert.equal(await converted(fence(`---\nalign: center\n---\n${FLOW}`, '{mermaid}')), LINK);
  const twice = `---\ncaption: Flow\n---\n---\ntitle: Shop\n---\n${FLOW}`;
  assert.equal(await converted(fence(twice, '{mermaid}')), '![Flow](./out-1.svg "Flow")');
  // MyST can be told to read a plain fence as the directive.
  assert.equal(await converted(fence(`:align: center\n${FLOW}`)), LINK);
  assert.match((await copyOf(fence(options + BAD, '{mermaid}'))).said, /^doc\.md:8: /);
});

test('an example in a fence or a comment, and prose about fences, are passed over in silence', async () => {
  const cases = {
    'doc.md': [
      `\`\`\`\`md\n${fence()}\n\`\`\`\`\n`,
      `~~~\n${fence()}\n<div class="mermaid">\n~~~\n`,
      `\`\`\`\`{code-block} md\n${fence()}\n\`\`\`\`\n`,
      `!!! example\n\n${indented(`\`\`\`\`\n${fence()}\n\`\`\`\``)}\n`,
      `<!--\n${fence()}\n-->\n`,
      `<div><!-- old\n\n${fence()}\n--></div>\n`,
      `${fence(FLOW, 'mermaid-example')}\n`,
      'Open a ```mermaid fence, or write `<div class="mermaid">`.\n``mermaid`` is the name.\n',
    ],
    'doc.mdx': [`{/*\n${fence()}\n*/}\n`],
  };
  for (const [name, texts] of Object.entries(cases))
    for (const text of texts) assert.equal(await converted(text, name), text);
});

test('whatever else looks like a diagram stays, and gets a warning with its line', async () => {
  const cases = [
    [`Words.\n\n${indented(fence())}\n`, 3, /block of code/],
    [`<pre>\n${fence()}\n</pre>\n`, 2, /HTML of line 1/],
    [`---\nexample: |\n${indented(fence(), '  ')}\n---\n`, 3, /no fence here/],
    ['Words ```mermaid\nflowchart LR\n', 1, /no fence here/],
    ['```mermaid flowchart LR; a --> b```\n', 1, /no fence here/],
    [`\`\`\`js\nlet a;\n\n${fence()}\n`, 4, /fence that opens on line 1/],
    [`\`\`\`\`{exercise}\n${fence()}\n\`\`\`\`\n`, 2, /fence that opens on line 1/],
    [`${fence('.. mermaid::\n\n   pie', '{eval-rst}')}\n`, 2, /only fences/],
    [`\n<div class="wide mermaid">\n${FLOW}\n</div>\n`, 2, /only fences/],
    [`{{< mermaid >}}\n${FLOW}\n{{< /mermaid >}}\n`, 1, /only fences/],
    [`${fence(FLOW, '')}\n`, 1, /not "mermaid"/],
    [`${fence(FLOW, 'mermiad')}\n`, 1, /not "mermaid"/],
    [`${fence(FLOW, '{.wide .mermaid}')}\n`, 1, /not "mermaid"/],
    [`${fence(`mermaid\n${FLOW}`, '')}\n`, 1, /not "mermaid"/],
    [`${fence('a --> b', 'graph TD')}\n`, 1, /not "mermaid"/],
    [`<!-- never closed\n\n${fence()}\n`, 3, /HTML of line 1/],
    [`${fence(FLOW, 'mmd')}\n`, 1, /not "mermaid"/],
    [`${fence('blockdiag { a -> b }', 'blockdiag')}\n`, 1, /--fences blockdiag/],
    ['```{mermaid} flows/cart.mmd\n```\n', 1, /in flows\/cart\.mmd/],
    [`${fence('--8<-- "flows/cart.mmd"')}\n`, 1, /in flows\/cart\.mmd/],
    ['# Title\n\n<Mermaid value={text} />\n', 3, /only fences/, 'doc.mdx'],
    [`export const text = \`\n~~~mermaid\n${FLOW}\n~~~\n\`;\n`, 2, /no fence here/, 'doc.mdx'],
  ];
  for (const [text, line, reason, name] of cases) {
    const { status, said, copy } = await copyOf(text, name);
    assert.match(said, new RegExp(`^doc\\.mdx?:${line}: warning: .*\\n$`), text);
    assert.match(said, reason);
    assert.deepEqual([status, copy], [0, text]);
  }
});

test('a fence that has run on into the prose is named, and stays with the prose', async () => {
  const open = `# Plan\n\n\`\`\`mermaid\n${TIMELINE}`;
  const cases = [
    [`${open}\n    \`\`\`\n\nProse.\n`, /line 6 is indented too far/],
    [`${open}\`\`\`\nProse.\n`, /line 5 needs a line of its own/],
    [`${open}\n\`\`\`</center>\nProse.\n`, /line 6 needs a line of its own/],
    [`${open}\n~~~\nProse.\n`, /line 6 has ~~~/],
    [`${open}\n\nProse.\n`, /text below would be drawn/],
    [`${open}\n\nProse.\n\n${fence()}\n`, /^doc\.md:9: warning: .*\n.*before the next one, on line 9/],
  ];
  for (const [text, cause] of cases) {
    const { status, said, copy } = await copyOf(text);
    assert.match(said, /^doc\.md:3: The fence that opens here is not closed/m);
    assert.match(said, cause);
    assert.deepEqual([status, copy, list()], [1, text, ['doc.md', 'out.md']]);
    assert.equal((await run('doc.md --check')).status, 1);
  }
});

test('a fence that only may hold prose is drawn, and its text stays in the copy', async () => {
  const code = fence('code', '');
  for (const after of ['', `\n${code}\n`, `${code}\n\n${fence('let a;', 'js')}\n`]) {
    const rest = `\nProse.\n${after}`;
    const { status, said, copy } = await copyOf(`\`\`\`mermaid\n${TIMELINE}${rest}`);
    assert.match(said, /^doc\.md:1: warning: The fence that opens here/);
    assert.equal(status, 0);
    assert.ok(copy.startsWith(LINK) && copy.includes('\nProse.\n'), copy);
  }
});
