/** A name that the command chose never replaces a file that it cannot tell to be its own. */
import assert from 'node:assert/strict';
import { chmodSync, chownSync, linkSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { runs } from '../properties/support.js';
import { details, edit, fence, FLOW, forgetEarlierRuns, list, project, read, run } from './project.js';

const OTHER_WORK = {
  svg: '<?xml version="1.0" encoding="UTF-8"?>\n<svg xmlns="http://www.w3.org/2000/svg"><title>Logo</title></svg>\n',
  png: PNG.sync.write(new PNG({ width: 4, height: 4 })),
  pdf: '%PDF-1.4\n1 0 obj\n<</Title (Handbook)\n/Creator (Writer)>>\nendobj\n',
  json: '{ "name": "shop", "version": 1, "nodes": [] }\n',
  txt: '+-------+-----+\n| stock | 120 |\n+-------+-----+\n',
  md: `# Tour\n\nMy own words.\n\n![Screenshot](./tour-1.png)\n`,
  mmd: 'flowchart LR\n  mine\n',
};
const otherWork = (...paths) =>
  Object.fromEntries(paths.map((path) => [path, OTHER_WORK[extname(path).slice(1)]]));
function assertUnchanged(files) {
  for (const [path, content] of Object.entries(files))
    assert.deepEqual(readFileSync(path), Buffer.from(content), path);
}

test('a picture for a document takes a free name, and keeps it', async () => {
  const files = otherWork('tour-1.png', 'out/tour-2.png');
  project({ ...files, 'tour.md': `![Screenshot](tour-1.png)\n\n${fence()}\n` });
  await run('tour.md -e png -d out');
  assert.equal(read('out/tour.md'), '![Screenshot](tour-1.png)\n\n![diagram](./tour-3.png)\n');
  assert.equal((await run('tour.md --in-place -e png')).said, 'Wrote tour-2.png, tour.md\n');
  assert.equal((await run('tour.md --in-place -e png')).said, '2 files unchanged\n');
  assertUnchanged(files);
});

test("a document does not take the name of another input's picture", async () => {
  const documents = { 'a/doc.md': fence(), 'b/doc.md': fence('pie\n  "Tea": 1') };
  for (const inputs of [['a b'], ['a', 'b']]) {
    project(documents);
    for (const input of inputs) assert.equal((await run(`${input} --in-place -a img`)).status, 0);
    assert.match(read('img/doc-1.svg') + read('img/doc-2.svg'), /Cart[^]*Tea/);
    assert.equal((await run('a b --in-place -a img')).said, '4 files unchanged\n');
  }
  project({ 'doc.md': fence(), 'doc-1.mmd': FLOW });
  assert.equal((await run('doc.md --in-place')).said, 'Wrote doc-2.svg, doc.md\n');
});

test('symbolic and hard links lead no write into another file', async () => {
  const files = otherWork('logo.svg');
  project({ ...files, 'a.mmd': FLOW, 'b.mmd': FLOW, 'c.mmd': FLOW });
  symlinkSync('logo.svg', 'a.svg');
  symlinkSync('absent.svg', 'b.svg');
  linkSync('logo.svg', 'c.svg');
  assert.match((await run('.')).said, /3 errors/);
  assert.equal((await run('. --force')).said, 'Wrote a.svg, b.svg, c.svg\n');
  assert.ok(!list().includes('absent.svg'));
  assertUnchanged(files);
});

test('where no other name will do, the refusal names --force, and --force replaces the file', async () => {
  const calls = {
    'logo.mmd': 'logo.svg',
    'logo.mmd --no-source -e png': 'logo.png',
    'logo.mmd --scheme pair': 'logo.dark.svg',
    'logo.mmd -e json': 'logo.json',
    'logo.mmd -e txt -d out': 'out/logo.txt',
    'tour.md -e pdf': 'tour-1.pdf',
    'tour.md -d out': 'out/tour.md',
    'linked.md --in-place': 'handbook.pdf',
  };
  for (const [call, path] of Object.entries(calls)) {
    const files = otherWork(path);
    const linked = details('![Handbook](handbook.pdf)', fence());
    project({ ...files, 'logo.mmd': FLOW, 'tour.md': `# Tour\n\n${fence()}`, 'linked.md': linked });
    const before = list();
    const { status, said } = await run(call);
    assert.match(said, new RegExp(`${path} .*--force`), call);
    assert.deepEqual([status, list()], [1, before], call);
    assertUnchanged(files);
    assert.equal((await run(`${call} --force`)).status, 0);
    assert.notDeepEqual(readFileSync(path), Buffer.from(files[path]), call);
  }
});

test('a call that names its output replaces what is there', async () => {
  const paths = ['named.svg', 'a.mmd.svg', 'out.md', 'out-1.svg', 'doc.md-1.svg', 'optimised.svg'];
  const linked = details('![](optimised.svg)', fence());
  project({ ...otherWork(...paths), 'a.mmd': FLOW, 'doc.md': fence(), 'linked.md': linked });
  const calls = [
    'a.mmd -o named.svg',
    '-i a.mmd',
    'doc.md -o out.md',
    '-i doc.md',
    'linked.md --in-place --no-source',
  ];
  for (const call of calls) assert.equal((await run(call)).status, 0, call);
  for (const path of paths) assert.match(read(path), /Cart|out-1\.svg/, path);
});

test("the command's own files are redrawn, in every format, also on a machine that did not write them", async () => {
  const calls = ['-e svg --no-source', '-e png --no-source', '-e pdf', '-e json', '-e txt', '-e txt --ascii'];
  for (const flags of calls) {
    const page = `# Title\n\nWords.\n\nOld words.\n\n`;
    project({ 'in/a.mmd': FLOW, 'in/doc.md': `${page}${fence()}\n`, 'in/plain.md': page });
    await run(`in -d out ${flags}`);
    const before = list('out').map((path) => [path, read(`out/${path}`)]);
    for (const path of list('in'))
      edit(`in/${path}`, (text) => text.replace('Cart', 'Basket').replace('Old', 'New'));
    forgetEarlierRuns();
    assert.deepEqual(await run(`in -d out ${flags} -q`), { status: 0, said: '' }, flags);
    for (const [path, old] of before) assert.notEqual(read(`out/${path}`), old, path);
  }
});

test('a copy is known as ours after its document has been rewritten, but not after it has itself', async () => {
  project({ 'notes.md': 'First draft.\n' });
  await run('notes.md -d out');
  writeFileSync('notes.md', 'Second thoughts.\n');
  assert.equal((await run('notes.md -d out')).status, 0);
  assert.equal(read('out/notes.md'), 'Second thoughts.\n');
  writeFileSync('out/notes.md', 'Written here.\n');
  assert.equal((await run('notes.md -d out')).status, 1);
});

test('no call changes a file of other work, whatever its name', async () => {
  const stems = ['a', 'a.dark', 'a.mmd', 'tour', 'tour-1', 'tour-2', 'tour-1.dark', 'tour-2.dark', 'old'];
  const names = ['.', 'out', 'img'].flatMap((folder) =>
    stems.flatMap((stem) => Object.keys(OTHER_WORK).map((format) => `${folder}/${stem}.${format}`)),
  );
  const inputs = {
    './a.mmd': FLOW,
    './old.diag': 'blockdiag { a -> b }',
    './tour.md': `# Tour\n\n![Shot](tour-1.png)\n\n${fence()}\n\n${details('![](tour-2.pdf)', fence())}\n`,
  };
  const call = fc
    .tuple(
      fc.constantFrom('a.mmd', 'old.diag', 'tour.md', 'tour.md --in-place'),
      fc.constantFrom('', '-e png', '-e pdf', '-e json', '-e mmd'),
      fc.constantFrom('', '', '-d out', '-d .', '-d out -e txt', '-d . -e txt'),
      fc.subarray(['--scheme pair', '--hash', '-a img', '--no-source'], { maxLength: 2 }),
    )
    .map((parts) => parts.flat().filter(Boolean).join(' '));
  const holds = async (calls, gap) => {
    // Some names are left free, so that the later calls also meet files of the earlier ones.
    const files = otherWork(...names.filter((name, i) => i % gap && !(name in inputs)));
    project({ ...inputs, ...files });
    for (const line of calls) await run(line);
    assertUnchanged(files);
  };
  await fc.assert(
    fc.asyncProperty(fc.array(call, { minLength: 4, maxLength: 6 }), fc.constantFrom(2, 3, 5, 999), holds),
    runs(10),
  );
});

test('a rewritten document keeps its owner and its mode', async () => {
  for (const mode of [0o444, 0o660]) {
    project({ 'doc.md': fence() });
    // Only root can have a file of another user's to rewrite.
    if (process.getuid() === 0) chownSync('doc.md', 1234, 5678);
    chmodSync('doc.md', mode);
    const standing = ({ uid, gid, mode } = statSync('doc.md')) => [uid, gid, mode];
    const before = standing();
    await run('doc.md --in-place');
    assert.match(read('doc.md'), /doc-1\.svg/);
    assert.deepEqual(standing(), before);
  }
});
