/** `--in-place`, run again on a document that its author has gone on editing. */
import assert from 'node:assert/strict';
import { existsSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { runs } from '../properties/support.js';
import { details, edit, fence, indented, list, prefixed, project, read, run } from './project.js';

const LINK = '![diagram](./doc-1.svg)';
const parser = new MarkdownIt({ html: true });
const occurrences = (text, part) => text.split(part).length - 1;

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

test('the one picture is redrawn, whatever the author has put around its link', async () => {
  const forms = [
    [LINK, `${LINK}\n*Figure 1*`],
    [LINK, `${LINK}\n\n*Figure 1*\n\n![Screenshot](shot.svg)`],
    [LINK, `${LINK}{ width=50% }`],
    [LINK, `See ${LINK} for the flow.`],
    [LINK, `[${LINK}](./doc-1.svg)`],
    [LINK, '<p align="center">\n  <img width="300"\n    src="./doc-1.svg">\n</p>'],
    ['</summary>', '</summary>\n\nEdit this, then run the command.'],
    ['<details>\n<summary>Diagram source', '## Source\n\n<details open markdown>\n<summary>Code'],
    [/^(.*)\n\n([^]*)/, '$2\n$1\n'],
  ];
  for (const [old, written] of forms) {
    project({ 'doc.md': `${fence()}\n`, 'shot.svg': '<svg/>' });
    await run('doc.md --in-place');
    edit('doc.md', (text) => text.replace(old, written).replace('Cart', 'Basket'));
    const edited = read('doc.md');
    assert.equal((await run('doc.md --in-place')).said, 'Wrote doc-1.svg; 1 file unchanged\n', edited);
    assert.match(read('doc-1.svg'), /Basket/);
    await run('doc.md --in-place -e pdf');
    assert.equal(read('doc.md'), edited.replaceAll('doc-1.svg', 'doc-1.pdf'));
  }
});

test('a link by reference is followed, and a link that was deleted comes back', async () => {
  const written = `# Title\n\n${details(LINK, fence())}\n`;
  project({ 'doc.md': `${written.replace(LINK, '![Flow][flow]')}\n[flow]: img/flow.svg\n` });
  assert.equal((await run('doc.md --in-place')).said, 'Wrote img/flow.svg; 1 file unchanged\n');
  project({ 'doc.md': written.replace(`${LINK}\n\n`, '') });
  await run('doc.md --in-place');
  assert.equal(read('doc.md'), written);
});

test("another diagram's picture above the author's own <details> is left alone", async () => {
  const own = `![Parts](parts.svg)\n\nWords.\n\n<details><summary>More</summary>\n\n${fence()}\n\n</details>\n`;
  project({ 'doc.md': own, 'parts.mmd': 'flowchart LR\n  engine' });
  await run('parts.mmd');
  await run('doc.md --in-place');
  assert.match(read('parts.svg'), /engine/);
  assert.deepEqual(list(), ['doc-1.svg', 'doc.md', 'parts.mmd', 'parts.svg']);
});

test('prose on the line of a link keeps its bytes, in any encoding', async () => {
  const page = (name) => `Caf\xe9 \xe9\xe8 \x93![Men\xfc](./doc-1.${name})\x94\xe9`;
  const bytes = (name) => Buffer.from(`${details(page(name), fence())}\n\x1a`, 'latin1');
  for (const flags of ['', ' --encoding windows-1252']) {
    project({ 'doc.md': bytes('svg') });
    await run(`doc.md --in-place -e pdf${flags}`);
    assert.deepEqual(readFileSync('doc.md'), bytes('pdf'));
  }
});

test('after any edits, no prose is lost, and a second run changes nothing', async () => {
  const insertions = [
    (word) => word,
    (word) => `\n*${word}*\n`,
    (word) => `\n## ${word}\n`,
    (word) => `<!-- ${word} -->`,
    (word) => `\n![${word}](shot.svg)\n`,
    (word) => `\n${fence(`timeline\n  2030 : ${word}`)}\n`,
    (word) => `\n!!! note "${word}"\n\n${indented(fence())}\n`,
    (word) => `\n<center>${word}\n${fence()}\n</center>\n`,
    (word) => `\n${details(`${LINK} ${word}`, fence())}\n`,
    (word) => `\n\`\`\`mermaid\ntimeline\n\n${word}`,
  ];
  const changes = [
    ...insertions.map((make) => (line, word) => `${make(word)}\n${line}`),
    (line, word) => (line.startsWith('![') ? `${line}{ title=${word} }` : line),
    (line) => line.replace('Cart', 'Basket'),
    (line) => `    ${line}`,
    () => '',
  ];
  const edits = fc.array(fc.tuple(fc.nat(999), fc.constantFrom(...changes.keys())), {
    minLength: 1,
    maxLength: 5,
  });
  const snapshot = () => list().map((path) => [path, read(path)]);
  const holds = async (steps) => {
    project({
      'doc.md': `# Title\n\n${fence()}\n\nWords.\n\n- item\n${indented(fence(), '  ')}\n`,
      'shot.svg': '<svg/>',
    });
    await run('doc.md --in-place');
    for (const [i, [place, change]] of steps.entries())
      edit('doc.md', (text) => {
        const lines = text.split('\n');
        return lines
          .with(place % lines.length, changes[change](lines[place % lines.length], `word${i}`))
          .join('\n');
      });
    const before = read('doc.md');
    await run('doc.md --in-place');
    const once = snapshot();
    for (const word of before.match(/word\d|Title|Words|item|shot\.svg|Cart|Basket/g))
      assert.ok(occurrences(read('doc.md'), word) >= occurrences(before, word), word);
    assert.equal(read('shot.svg'), '<svg/>');
    await run('doc.md --in-place');
    assert.deepEqual(snapshot(), once);
  };
  await fc.assert(fc.asyncProperty(edits, holds), runs(25));
});
