import assert from 'node:assert/strict';
import { existsSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { BAD, fence, FLOW, list, project, read, run } from './project.js';

const LINK = '![diagram](./out-1.svg)';
const parser = new MarkdownIt({ html: true });
const prefixed = (first, rest, text) => first + text.replaceAll('\n', `\n${rest}`);
const details = (link, text) =>
  `${link}\n\n<details>\n<summary>Diagram source</summary>\n\n${text}\n\n</details>`;
const edit = (path, change) => writeFileSync(path, change(read(path)));

async function converted(text, name = 'doc.md', flags = '') {
  project({ [name]: text });
  const out = name.replace('doc', 'out');
  const { said } = await run(`${name} -o ${out} -q${flags}`);
  assert.equal(said, '');
  return read(out);
}

test('a fence is found wherever Markdown has one', async () => {
  const cases = [
    [`~~~~ Mermaid\n${FLOW}\n~~~~~\n`, `${LINK}\n`],
    [`a  \n\n\n${fence(FLOW, 'mermaidjs')}`, `a  \n\n\n${LINK}`],
    [`${prefixed('> 1. ', '>    ', fence())}\n> 2. next\n`, `> 1. ${LINK}\n> 2. next\n`],
    [`- item\n${prefixed('\t', '\t', fence())}\n`, `- item\n\t${LINK}\n`],
    [`:::mermaid\n${FLOW}\n:::\n`, `${LINK}\n`],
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

test('what only looks like a diagram stays', async () => {
  const cases = {
    'doc.md': [
      `\`\`\`\`md\n${fence()}\n\`\`\`\`\n`,
      `${prefixed('    ', '    ', fence())}\n`,
      `<!--\n${fence()}\n-->\n`,
      `---\nexample: |\n${prefixed('  ', '  ', fence())}\n---\n`,
      `${fence(FLOW, 'mermaid-example')}\n`,
    ],
    'doc.mdx': [`{/*\n${fence()}\n*/}\n`, `export const text = \`\n~~~mermaid\n${FLOW}\n~~~\n\`;\n`],
  };
  for (const [name, texts] of Object.entries(cases))
    for (const text of texts) assert.equal(await converted(text, name), text);
});

test('every other byte stays, in any encoding and with any line ending', async () => {
  const page = (middle, ending) => `\ufeff${middle}\n\n# Größe\t \n`.replaceAll('\n', ending);
  const utf32 = (text) => Buffer.from(Uint32Array.from(text, (sign) => sign.codePointAt(0)).buffer);
  const forms = [
    [(text) => Buffer.from(text), '\r'],
    [(text) => Buffer.from(text, 'utf16le'), '\r\n'],
    [(text) => Buffer.from(text, 'utf16le').swap16(), '\n'],
    [utf32, '\r\n'],
    [(text) => Buffer.from(text.slice(1), 'latin1'), '\n'],
  ];
  for (const [encode, ending] of forms) {
    await converted(encode(page(fence(), ending)));
    assert.deepEqual(readFileSync('out.md'), encode(page(LINK, ending)));
    await run('doc.md --in-place');
    assert.deepEqual(
      readFileSync('doc.md'),
      encode(page(details('![diagram](./doc-1.svg)', fence()), ending)),
    );
  }
});

test("a fence's attributes and titles reach its picture and its link, as text", async () => {
  const info = `mermaid {alt='<b>[x]</b> & "y" {z}' caption="*Orders*" background=#102030}`;
  const html = parser.render(await converted(fence(FLOW, info)));
  assert.match(
    html,
    /^<p><img src=".\/out-1.svg" alt="&lt;b&gt;\[x\]&lt;\/b&gt; &amp; &quot;y&quot; \{z\}" title="\*Orders\*"><\/p>/,
  );
  assert.match(read('out-1.svg'), /#102030/);
  assert.equal(
    await converted(fence(`${FLOW}\n  accTitle: Name\n  accDescr: Story`)),
    '![Story](./out-1.svg "Name")',
  );
  assert.equal(
    await converted(fence(FLOW, 'mermaid alt="a<{b}"'), 'doc.mdx', ' --scheme pair'),
    '<picture><source media="(prefers-color-scheme: dark)" srcSet="./out-1.dark.svg" /><img alt="a&#60;&#123;b&#125;" src="./out-1.svg" /></picture>',
  );

  project({ 'a (1).md': [1, 3].map((scale) => fence(FLOW, `mermaid scale=${scale}`)).join('\n') });
  await run(['a (1).md', '-e', 'png', '-d', 'out']);
  const [small, large] = [1, 2].map((n) => readFileSync(`out/a (1)-${n}.png`).readUInt32BE(16));
  assert.equal(Math.round(large / small), 3);
  assert.match(read('out/a (1).md'), /^!\[diagram\]\(\.\/a%20%281%29-1\.png\)/);
});

test('a bad fence stays, and is reported at its line of the document', async () => {
  const bad = `${fence(BAD)}\n\n${fence(FLOW, 'mermaid scale=big')}\n\n`;
  project({ 'doc.md': `${bad}${fence()}\n` });
  const { status, said } = await run('doc.md -o out.md');
  assert.match(said, /^doc\.md:4: .+\ndoc\.md:7: The fence's scale must be a number/);
  assert.equal(status, 1);
  assert.equal(read('out.md'), `${bad}![diagram](./out-3.svg)\n`);
  assert.equal((await run('doc.md --check')).said.split('\n')[0], said.split('\n')[0]);
});

test('in place, a later run redraws the linked file and keeps what the author changed', async () => {
  project({ 'doc.md': `${fence()}\n` });
  await run('doc.md --in-place');
  assert.equal((await run('doc.md --in-place')).said, '2 files unchanged\n');

  edit(
    'doc.md',
    (text) =>
      `${fence('flowchart LR\n  first')}\n\n${text.replace('Cart', 'Basket').replace('[diagram]', '[Mine]')}`,
  );
  await run('doc.md --in-place');
  assert.match(read('doc.md'), /^!\[diagram\]\(\.\/doc-2\.svg\)[^]*!\[Mine\]\(\.\/doc-1\.svg\)/);
  assert.match(read('doc-1.svg'), /Basket/);

  renameSync('doc-1.svg', 'my flow.svg');
  edit('doc.md', (text) => text.replace('./doc-1.svg', '<my flow.svg>').replace('Basket', 'Bag'));
  await run('-i doc.md -o doc.md');
  assert.match(read('my flow.svg'), /Bag/);

  await run('doc.md --in-place --scheme pair');
  const paired = read('doc.md');
  assert.match(paired, /<picture>.*my%20flow\.dark\.svg/);
  assert.equal((await run('doc.md --in-place')).said, '5 files unchanged\n');
  assert.equal(read('doc.md'), paired);
});

test('in place, any nesting keeps its text and its diagrams, and a second run changes nothing', async () => {
  const containers = fc.array(fc.constantFrom(['> ', '> '], ['- ', '  '], ['10. ', '    ']), {
    maxLength: 2,
  });
  const block = fc
    .tuple(containers, fc.constantFrom(fence(), fence(), 'word', '# word', '***', '| word |\n| - |'))
    .map(([around, text]) => around.reduce((inner, [first, rest]) => prefixed(first, rest, inner), text));
  const page = fc.array(fc.tuple(block, fc.constantFrom('\n', '\n\n')), { minLength: 1, maxLength: 4 });
  const outline = (text) =>
    parser
      .parse(text, {})
      .filter(
        ({ type, content }) =>
          type === 'fence' || type === 'hr' || (type === 'inline' && content.includes('word')),
      )
      .map(({ type, level, content }) => [
        type,
        level,
        type === 'fence' ? content : content.match(/word/g)?.length,
      ]);
  const holds = async (blocks) => {
    const text = blocks.flat().join('');
    project({ 'doc.md': text });
    await run('doc.md --in-place');
    const once = read('doc.md');
    assert.deepEqual(outline(once), outline(text));
    assert.equal(
      parser.render(once).split('<img').length,
      outline(text).filter(([type]) => type === 'fence').length + 1,
    );
    await run('doc.md --in-place');
    assert.equal(read('doc.md'), once);
  };
  await fc.assert(fc.asyncProperty(page, holds), { seed: 16, numRuns: Number(process.env.RUNS ?? 30) });
});

test('a link in a document leads to no file outside the project, and over no other work', async () => {
  const links = [
    '../out.svg',
    '%2e%2e/out.svg',
    'exit/out.svg',
    'https://example.test/a.svg',
    'package.json',
    'logo.svg',
  ];
  const text = links.map((url) => `${details(`![](${url})`, fence())}\n\n`).join('');
  project({ 'doc.md': text, 'package.json': '{}', 'logo.svg': '<svg/>' });
  symlinkSync('..', 'exit');
  const { status, said } = await run('doc.md --in-place');
  assert.match(said, /^(doc\.md:\d+: .*outside the project.*\n){4}.*not an SVG.*\n.*may be other work/);
  assert.deepEqual(
    [status, read('doc.md'), read('logo.svg'), read('package.json')],
    [1, text, '<svg/>', '{}'],
  );
  assert.ok(!existsSync('../out.svg'));
});

test('--hash names a picture by what it shows, and draws it once', async () => {
  project({ 'a.md': `${fence()}\n\n${fence()}\n`, 'b.md': `${fence()}\n` });
  await run('a.md b.md --hash -d out -a img');
  const [name, ...others] = list('img');
  assert.deepEqual(others, []);
  assert.equal(read('out/b.md'), `![diagram](../img/${name})\n`);
  writeFileSync(`img/${name}`, 'not drawn again');
  await run('b.md --hash --in-place -a img');
  assert.equal(read(`img/${name}`), 'not drawn again');

  await run('b.md --hash -d out -a img --scheme dark');
  edit('b.md', (text) => text.replace('Cart', 'Basket'));
  await run('b.md --in-place');
  assert.equal(list('img').length, 3);
  assert.match(read(/\((.*)\)/.exec(read('b.md'))[1]), /Basket/);
});
