import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import MarkdownIt from 'markdown-it';
import { BAD, copyOf, details, edit, fence, FLOW, list, project, read, run } from './project.js';

const LINK = '![diagram](./out-1.svg)';
const parser = new MarkdownIt({ html: true });

async function converted(...args) {
  const { said, copy } = await copyOf(...args);
  assert.equal(said, '');
  return copy;
}

test('every other byte stays, in any encoding and with any line ending', async () => {
  const page = (middle, ending) => `\ufeff${middle}\n\n# Größe\t \n`.replaceAll('\n', ending);
  const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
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

test('--hash with --today now gives one file, and the day counts only for a gantt chart', async () => {
  project({ 'doc.md': `${fence('gantt\n  Build :2030-03-01, 9d')}\n\n${fence()}\n` });
  await run('doc.md --hash --today now');
  assert.equal((await run('doc.md --hash --today now')).said, '2 files unchanged\n');
  assert.match((await run('doc.md --hash --today 2030-03-04')).said, /^Wrote \w+\.svg; 1 file unchanged/);
});

test('prose in a legacy encoding is named as the cause of lost letters in text art', async () => {
  project({ 'doc.md': Buffer.from(`# Menu\n\nCaf\xe9 \x93noir\x94\n\n${fence()}\n`, 'latin1') });
  assert.match((await run('doc.md -o doc.txt')).said, /^doc\.md:3: warning: .*not valid UTF-8.*--encoding/);
  assert.equal((await run('doc.md -o doc.txt --encoding windows-1252 -q')).said, '');
  assert.match(read('doc.txt'), /Café “noir”/);
});
