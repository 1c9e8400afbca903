/** `--fix`, and what `--check` says about text that needs it. */
import assert from 'node:assert/strict';
import { chmodSync, chownSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { test } from 'node:test';
import { BAD, fence, FLOW, indented, list, prefixed, project, read, run, spawn } from './project.js';

const BROKEN = 'flowchart LR\n  a[Café (EU)] --> b  \n\n  %% as it was\n  b -> c';
const FIXED = 'flowchart LR\n  a["Café (EU)"] --> b  \n\n  %% as it was\n  b --> c';
/** Its repair makes two lines of one. */
const CHAIN = ['stateDiagram-v2\n  a --> b --> c', 'stateDiagram-v2\n  a --> b\n  b --> c'];

async function assertFixes(name, before, after, flags = '') {
  project({ [name]: before });
  const { status, said } = await run(`${name} --fix${flags}`);
  assert.deepEqual([status, list()], [0, [name]], said);
  assert.equal(readFileSync(name, 'latin1'), Buffer.from(after).toString('latin1'));
  const { ino } = statSync(name);
  assert.match((await run(`${name} --fix${flags}`)).said, /^\d diagrams? in 1 file: 0 errors\.\n$/);
  assert.equal(statSync(name).ino, ino);
}

test('each repair is written and named, and nothing is drawn', async () => {
  project({ 'docs/a.mmd': BROKEN, 'docs/b.md': `# B\n\n${fence(BROKEN)}\n`, 'docs/sound.mmd': FLOW });
  const { status, said } = await run('docs --fix');
  assert.deepEqual(said.match(/^.*?(?=: fixed: )/gm), [
    'docs/a.mmd:2',
    'docs/a.mmd:5',
    'docs/b.md:5',
    'docs/b.md:8',
  ]);
  assert.match(said, /\nFixed docs\/a\.mmd, docs\/b\.md\n3 diagrams in 3 files: 0 errors\.\n$/);
  assert.deepEqual([status, list('docs').length, read('docs/a.mmd')], [0, 3, FIXED]);
});

test('a fence of any kind keeps its margin, and the text around it', async () => {
  const places = [
    (text) => `a[Not (this)] -> b  \n\n${fence(text, 'mermaid alt="x (y)"')}`,
    (text) => `${prefixed('> 1. ', '>    ', fence(text))}\n> 2. next\n`,
    (text) => `- item\n${indented(fence(text), '\t')}\n`,
    (text) => `- item\n\n  ~~~mermaid\n${indented(text, '\t')}\n  ~~~\n`,
    (text) => `=== "Tab"\n\n    !!! note\n\n${indented(indented(fence(text)))}\n`,
    (text) => `<center>\n${fence(text)}\n</center>\n`,
    (text) => `::::{note}\n:::{mermaid}\n:align: center\n\n${text}\n:::\n::::\n`,
    (text) => `\`\`\`\`md\n${fence(BROKEN)}\n\`\`\`\`\n\n${fence(text)}\n\n${fence(text)}\n`,
    (text) => fence(`---\ntitle: A (b)\n---\n${text}`),
  ];
  for (const around of places)
    for (const texts of [[BROKEN, FIXED], CHAIN]) await assertFixes('doc.md', ...texts.map(around));
  const inTab = (text) => `<Tab>\n${indented(fence(text), '      ')}\n</Tab>\n`;
  await assertFixes('doc.mdx', inTab(BROKEN), inTab(FIXED));
});

test('line endings, byte order marks and encodings stay', async () => {
  const forms = [
    [(text) => `\ufeff${text}\n`.replaceAll('\n', '\r\n')],
    [(text) => text.replaceAll('\n', '\r')],
    [(text) => `${text.replace('\n', '\r\n')}\n\n\x1a`],
    [(text) => Buffer.from(`\ufeff${text}\n`, 'utf16le')],
    [(text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    [(text) => Buffer.from(text, 'latin1'), ' --encoding windows-1252'],
  ];
  for (const [form, flags] of forms) {
    await assertFixes('a.mmd', form(BROKEN), form(FIXED), flags);
    await assertFixes('a.md', form(fence(BROKEN)), form(fence(FIXED)), flags);
  }
  await assertFixes('a.mmd', ...CHAIN.map(forms[0][0]));
  const withProse = (text) => Buffer.concat([Buffer.from('Men\xfc\n\n', 'latin1'), Buffer.from(fence(text))]);
  await assertFixes('a.md', withProse(BROKEN), withProse(FIXED));
});

test('words that a repair moves to another line keep their bytes in a legacy encoding', async () => {
  const text = 'classDiagram\n  class Cart\n  note right of Cart\n    Menü\n  end note\n';
  project({ 'a.mmd': Buffer.from(text, 'latin1') });
  await run('a.mmd --fix --encoding windows-1252');
  assert.match(readFileSync('a.mmd', 'latin1'), /note for Cart "Menü"/);
});

test('what cannot be repaired, or may be prose, stays and is an error; the other fences are fixed', async () => {
  const around = (text) =>
    `${fence(`${BROKEN}\n  d[Paid?}`)}\n\n${fence(text)}\n\n\`\`\`mermaid\n${BROKEN}\n`;
  const latin = Buffer.from(BROKEN, 'latin1');
  project({ 'doc.md': around(BROKEN), 'bad.mmd': BAD, 'latin.mmd': latin });
  const { status, said } = await run('. --fix -q');
  assert.deepEqual([status, read('doc.md'), read('bad.mmd')], [1, around(FIXED), BAD]);
  assert.deepEqual(readFileSync('latin.mmd'), latin);
  for (const cause of [/^bad\.mmd:3: /m, /^doc\.md:7: /m, /not closed/, /^latin\.mmd:2: .*--encoding/m])
    assert.match(said, cause);
  assert.doesNotMatch(said, /--fix/);
});

test('text that Mermaid would drop in silence passes --check, and is respelt', async () => {
  const text = 'sequenceDiagram\n  a->>b: Reopen #7 now\n';
  project({ 'a.mmd': text });
  assert.equal((await run('a.mmd --check')).status, 0);
  await assertFixes('a.mmd', text, text.replace('#7', '#35;7'));
});

test('another language is left as it is', async () => {
  const text = 'blockdiag {\n  a -> b\n}\n';
  for (const name of ['a.diag', 'a.mmd']) {
    project({ [name]: text });
    assert.deepEqual([(await run(`${name} --fix`)).status, read(name)], [0, text]);
  }
});

test('the file keeps its owner and its mode, and a link to it stays a link', async () => {
  project({ 'a.mmd': BROKEN });
  if (process.getuid() === 0) chownSync('a.mmd', 1234, 5678);
  chmodSync('a.mmd', 0o440);
  symlinkSync('a.mmd', 'link.mmd');
  const standing = ({ uid, gid, mode } = statSync('a.mmd')) => [uid, gid, mode];
  const before = standing();
  await run('link.mmd --fix');
  assert.deepEqual(
    [read('a.mmd'), standing(), lstatSync('link.mmd').isSymbolicLink()],
    [FIXED, before, true],
  );
});

test('with a flag that asks for files, the fixed text is drawn', async () => {
  project({ 'a.mmd': BROKEN, 'doc.md': fence(BROKEN) });
  assert.match((await run('a.mmd --fix -e svg')).said, /\nWrote a\.mmd, a\.svg\n$/);
  assert.match((await run('doc.md --fix --in-place')).said, /\nWrote doc-1\.svg, doc\.md\n$/);
  assert.ok(read('doc.md').includes(`</summary>\n\n${fence(FIXED)}`));
  assert.equal((await run('doc.md --fix --in-place')).said, '2 files unchanged\n');
});

test('standard input is printed with its repairs', async () => {
  project({});
  const { status, printed } = spawn('--fix', BROKEN);
  assert.deepEqual([status, printed, list()], [0, FIXED, []]);
  assert.equal((await run('- --fix -e png')).status, 2);
});

test('a mistake of syntax is drawn with a warning, but fails --check, which names --fix', async () => {
  project({ 'a.mmd': BROKEN, 'doc.md': fence(BROKEN), 'chain.mmd': CHAIN[0] });
  const { status, said } = await run('a.mmd doc.md --check');
  assert.equal(status, 1);
  assert.match(said, /^a\.mmd:2: (?!warning).*a\["Café \(EU\)"\].*--fix[^]*\ndoc\.md:6: (?!warning).*--fix/);
  assert.equal(read('a.mmd'), BROKEN);

  const drawn = await run('a.mmd');
  assert.match(drawn.said, /^a\.mmd:2: warning: .*--fix/);
  assert.deepEqual([drawn.status, read('a.mmd')], [0, BROKEN]);
  // Released versions drew this with a warning, so it still passes.
  assert.equal((await run('chain.mmd --check')).status, 0);
  assert.equal((await run('a.mmd doc.md --check --fix')).status, 0);
});
