import assert from 'node:assert/strict';
import { spawn as start } from 'node:child_process';
import { on, once } from 'node:events';
import { chmodSync, renameSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { BAD, BIN, fence, FLOW, list, project, read, run, spawn } from './project.js';

test('files go beside their input, or keep their folders below --out-dir', async () => {
  project({
    'docs/a.mmd': FLOW,
    'docs/deep/b.mermaid': FLOW,
    'docs/notes.txt': FLOW,
    'docs/.hidden/c.mmd': FLOW,
    'docs/node_modules/d.mmd': FLOW,
  });
  assert.deepEqual(await run('docs/a.mmd'), { status: 0, said: 'Wrote docs/a.svg\n' });
  assert.deepEqual(await run('docs/a.mmd'), { status: 0, said: '1 file unchanged\n' });
  assert.deepEqual(await run('docs -e json --out-dir folder -q'), { status: 0, said: '' });
  assert.deepEqual(list('folder'), ['a.json', 'deep/b.json']);
  await run('docs/**/*.{mmd,mermaid} -e txt -d glob');
  assert.deepEqual(list('glob'), ['a.txt', 'deep/b.txt']);
  await run('docs/a.mmd --scheme pair -d pair');
  assert.deepEqual(list('pair'), ['a.dark.svg', 'a.svg']);
  assert.notEqual(read('pair/a.svg'), read('pair/a.dark.svg'));
});

test('standard input and output', () => {
  project({});
  assert.equal(spawn('-q', FLOW).status, 0);
  assert.deepEqual(list(), ['out.svg']);
  const png = spawn('-i - -o - -e png', FLOW).bytes;
  assert.equal(spawn('- -e mmd', png).printed, `${FLOW}\n`);

  const page = `# Title\x1b[2J\n\n> ${fence().replaceAll('\n', '\n> ')}\n\n${fence('pie\n  "a": 1')}\n`;
  const { status, printed, said } = spawn('-e txt --ascii', page, { FORCE_COLOR: '1', NO_COLOR: '1' });
  const art = ['```text', '+------+   +-----+', '| Cart +-->| Pay |', '+------+   +-----+', '```'];
  assert.equal(printed, `# Title\ufffd[2J\n\n> ${art.join('\n> ')}\n\n${fence('pie\n  "a": 1')}\n`);
  assert.match(said, /^<stdin>:9: warning: .*"pie" has no text form/);
  assert.equal(status, 0);
});

test('colour is written only when asked for', async () => {
  project({ 'a.mmd': FLOW });
  await run('a.mmd -o plain.txt');
  await run('--color a.mmd -o bright.txt --palette nord');
  const [plain, bright] = ['plain.txt', 'bright.txt'].map(read);
  assert.ok(bright.includes('\x1b[38;2;'));
  assert.equal(bright.replaceAll('\x1b', '^').replace(/\^\[[\d;]+m/g, ''), plain);
});

test('a bad input is reported with its line, and does not stop the rest', async () => {
  const latin = Buffer.from('flowchart LR\n  a[Caf\xe9]', 'latin1');
  project({ 'bad.mmd': `\n${BAD}`, 'empty.mmd': '', 'good.mmd': FLOW, 'latin.mmd': latin });
  const before = list();
  const checked = await run('. absent.mmd --check');
  assert.equal(checked.status, 1);
  assert.match(
    checked.said,
    /^bad\.mmd:4: .+\nempty\.mmd:1: .+\nlatin\.mmd:2: .+--encoding.+\nabsent\.mmd: No such file/,
  );
  assert.deepEqual(list(), before);
  assert.equal((await run('. -d out')).status, 1);
  assert.deepEqual(list('out'), ['good.svg']);
  await run('latin.mmd --encoding latin1');
  assert.match(read('latin.svg'), />Café</);
  assert.match((await run('*.none')).said, /No file matches/);
});

test('a file of only a comment is named as that', async () => {
  project({ 'note.mmd': '%% to be drawn later\n' });
  assert.match((await run('note.mmd')).said, /^note\.mmd:1: .*only comments/);
});

test('a wrong call names its cause, and draws nothing', async () => {
  project({ 'a.mmd': FLOW, 'b.mmd': FLOW, 'list.json': '[]' });
  const calls = {
    'a.mmd --colour': /Unknown option '--colour'/,
    'a.mmd -e gif': /one of svg, png.*"gif"/,
    'a.mmd -s 0': /--scale must be a number above 0/,
    'a.mmd -o out': /--out-dir/,
    'a.mmd b.mmd -o x.svg': /2 inputs/,
    'a.mmd -o x.svg -d out': /both say where/,
    'a.mmd -e png --scheme auto': /--scheme pair/,
    'a.mmd -c list.json': /not a JSON object/,
    'a.mmd -c absent.json': /No such file/,
    'a.mmd --today soon': /--today/,
    'a.mmd --today 2030-02-31': /--today/,
    'a.mmd b.mmd -b blurple': /blurple/,
    'a.mmd b.mmd --palette none-such': /none-such/,
    'a.mmd --iconPacksNamesAndUrls z#file://icons.json': /file:\/\/icons\.json is not .*file:\/\/\//,
    'a.mmd --pdf-paper-format B5': /one of Letter.*"B5"/,
    '- --watch': /standard input/,
  };
  for (const [line, cause] of Object.entries(calls)) {
    const { status, said } = await run(line);
    assert.match(said, cause);
    assert.equal(status, 2, line);
  }
  assert.deepEqual(list(), ['a.mmd', 'b.mmd', 'list.json']);
});

test('nothing is overwritten unasked', async () => {
  project({ 'one/a.mmd': FLOW, 'two/a.mmd': 'flowchart LR\n  other', '../outside.txt': 'kept' });
  assert.match(
    (await run('one/a.mmd two/a.mmd -d out')).said,
    /two\/a\.mmd: out\/a\.svg is already drawn from one/,
  );
  assert.match(read('out/a.svg'), /Cart/);
  assert.match((await run('out/a.svg --scheme dark')).said, /is an input/);
  assert.match((await run('one/a.mmd -o one/a.mmd -e svg')).said, /is an input/);

  await run('out/a.svg -e mmd');
  assert.equal(read('out/a.mmd'), `${FLOW}\n`);
  writeFileSync('out/a.mmd', 'edited since');
  chmodSync('out/a.mmd', 0o600);
  assert.match((await run('out/a.svg -e mmd')).said, /exists, with other text/);
  await run('out/a.svg -e mmd --force');
  assert.deepEqual([read('out/a.mmd'), statSync('out/a.mmd').mode & 0o777], [`${FLOW}\n`, 0o600]);

  symlinkSync('../../outside.txt', 'one/a.svg');
  await run('one/a.mmd --force');
  assert.equal(read('../outside.txt'), 'kept');
  assert.match((await run('one/a.mmd -d out/a.mmd')).said, /could not be written/);
  assert.deepEqual(list('out'), ['a.mmd', 'a.svg']);
});

test('other languages are drawn, and converted to Mermaid', async () => {
  const text = 'blockdiag {\n  cart -> pay;\n}';
  project({ 'old.diag': text, 'doc.md': `${fence(text, 'blockdiag')}\n` });
  await run('old.diag -e mmd');
  assert.match(read('old.mmd'), /^flowchart[^]*cart --> pay\n$/);
  await run('old.diag');
  assert.match(read('old.svg'), />pay</);
  assert.match((await run('doc.md')).said, /No diagram was found/);
  assert.equal((await run('doc.md --fences blockdiag')).said, 'Wrote doc-1.svg\n');
});

test('--watch draws what changes or appears, and outlives an error', { timeout: 60_000 }, async () => {
  project({ 'docs/a.mmd': FLOW, 'docs/same.mmd': FLOW });
  const child = start(process.execPath, [BIN, 'docs', '--watch', '-d', 'out']);
  const chunks = on(child.stderr, 'data');
  const until = async (pattern) => {
    for (let said = ''; !pattern.test(said);) said += (await chunks.next()).value;
  };
  const save = (path, text) => {
    writeFileSync('draft', text);
    renameSync('draft', path);
  };
  try {
    await until(/Watching/);
    save('docs/a.mmd', BAD);
    await until(/a\.mmd:3:/);
    assert.match(read('out/a.svg'), /Cart/);
    save('docs/a.mmd', 'flowchart LR\n  corrected');
    await until(/Wrote out\/a\.svg\n/);
    assert.match(read('out/a.svg'), /corrected/);
    save('docs/new.mmd', FLOW);
    await until(/Wrote out\/new\.svg\n/);
  } finally {
    child.kill();
    await once(child, 'exit');
  }
});
