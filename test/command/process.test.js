/** The command as a process: beside another, interrupted, and on a bare machine. */
import assert from 'node:assert/strict';
import { spawn as start, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { test } from 'node:test';
import { NO_NAMESPACES, unshare } from './namespaces.js';
import { BIN, fence, FLOW, list, project, read, run, spawn } from './project.js';

const needsNamespaces = { skip: NO_NAMESPACES, timeout: 60_000 };
const STALLED = ['--require', './stall.cjs', BIN];
const asFirstProcess = (args, env) =>
  start('unshare', [...unshare('-pf'), process.execPath, ...STALLED, ...args], {
    env: { ...process.env, ...env },
  });
const numbers = (count) => Array.from({ length: count }, (_, i) => i + 1);
const documentOf = (word, count) =>
  numbers(count)
    .map((n) => fence(`pie\n  "${word}${n}": 1`))
    .join('\n\n');

/** Loaded before the command. It makes a write stop halfway, say so, and wait for a signal or the file go-on. */
const STALLS_WRITE = `
  const fs = require('node:fs');
  const { writeFileSync } = fs;
  fs.writeFileSync = (path, data, options) => {
    if (!String(data).includes(process.env.STALL_AT)) return writeFileSync(path, data, options);
    writeFileSync(path, data.subarray(0, data.length / 2), options);
    fs.writeSync(2, 'stalled');
    while (!fs.existsSync('go-on')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    fs.appendFileSync(path, data.subarray(data.length / 2));
  };
  require('node:module').syncBuiltinESMExports();`;
/** Likewise for a drawing, which then never returns to the event loop. */
const STALLS_DRAWING = `
  const { toLowerCase } = String.prototype;
  String.prototype.toLowerCase = function () {
    if (this.startsWith('flowchart')) for (require('node:fs').writeSync(2, 'stalled'); ; );
    return toLowerCase.call(this);
  };`;

async function interrupted(signal, args, env) {
  const child = start(process.execPath, [...STALLED, ...args], { env });
  assert.match(String(await once(child.stderr, 'data')), /^stalled/);
  child.kill(signal);
  const [status, endedBy] = await once(child, 'exit');
  return status ?? endedBy;
}

test('two runs that are both process 1 write to one folder at the same moment', needsNamespaces, async () => {
  project({ 'a.md': documentOf('a', 3), 'b.md': documentOf('b', 3), 'stall.cjs': STALLS_WRITE });
  const first = asFirstProcess(['a.md', '-d', 'out', '-q'], { STALL_AT: '"a2"' });
  assert.match(String(await once(first.stderr, 'data')), /^stalled/);
  assert.deepEqual(await once(asFirstProcess(['b.md', '-d', 'out']), 'exit'), [0, null]);
  writeFileSync('go-on', '');
  assert.deepEqual(await once(first, 'exit'), [0, null]);
  assert.equal(list('out').length, 8);
  for (const word of ['a', 'b'])
    for (const n of numbers(3))
      assert.match(read(`out/${word}-${n}.svg`), new RegExp(`"${word}${n}"[^]*</svg>`));
});

test(
  'a run that is killed in the middle of a write leaves every file whole',
  { timeout: 60_000 },
  async () => {
    const text = documentOf('a', 3);
    const cases = [
      ['SIGKILL', '"a2"', 'SIGKILL'],
      ['SIGKILL', '<details>', 'SIGKILL'],
      ['SIGINT', '<details>', 130],
    ];
    for (const [signal, STALL_AT, ending] of cases) {
      project({ 'doc.md': text, 'stall.cjs': STALLS_WRITE });
      await run('doc.md --scheme dark');
      assert.equal(await interrupted(signal, ['doc.md', '--in-place'], { STALL_AT }), ending);
      assert.equal(read('doc.md'), text);
      for (const n of numbers(3)) assert.match(read(`doc-${n}.svg`), /<\/svg>\n$/);
      assert.equal(list().filter((name) => name.endsWith('.tmp')).length, signal === 'SIGINT' ? 0 : 1);
      assert.equal((await run('doc.md --in-place')).status, 0);
    }
  },
);

test('Ctrl+C stops a long drawing at once', { timeout: 60_000 }, async () => {
  project({ 'a.mmd': FLOW, 'stall.cjs': STALLS_DRAWING });
  for (const signal of ['SIGINT', 'SIGTERM']) assert.equal(await interrupted(signal, ['a.mmd']), signal);
});

test('Ctrl+C also stops the first process of a container', needsNamespaces, async () => {
  project({ 'a.mmd': FLOW, 'stall.cjs': STALLS_DRAWING });
  const child = asFirstProcess(['a.mmd']);
  await once(child.stderr, 'data');
  process.kill(Number(read(`/proc/${child.pid}/task/${child.pid}/children`)), 'SIGINT');
  assert.deepEqual(await once(child, 'exit'), [130, null]);
});

test('a gantt chart has the same bytes in any time zone', () => {
  const charts = [
    'gantt\n  Over the change of clocks :2030-03-29, 4d\n  Next :2d',
    'gantt\n  dateFormat YYYY-MM-DD HH:mm\n  An hour that Berlin skips :2030-03-31 02:30, 3h',
    'gantt\n  With no date :3d',
  ];
  project({
    'doc.md': [...charts.map((chart) => fence(chart)), fence(charts[0], 'mermaid engine=mermaid')].join('\n'),
  });
  const [inUtc, ...others] = ['UTC', 'Pacific/Auckland', 'Europe/Berlin'].map((TZ) => {
    assert.equal(spawn('doc.md --today 2030-03-30', '', { TZ }).status, 0);
    return numbers(4).map((n) => read(`doc-${n}.svg`));
  });
  assert.deepEqual(others, [inUtc, inUtc]);
});

/** Runs the command with an empty folder bound over each folder of the system's fonts. */
function withNoFonts(line) {
  mkdirSync('none', { recursive: true });
  const folders = ['/usr/share/fonts', '/usr/local/share/fonts', `${homedir()}/.fonts`].filter(existsSync);
  const script = `${folders.map((folder) => `mount --bind none "${folder}" && `).join('')}exec "$@"`;
  const args = [...unshare('-m'), 'sh', '-c', script, 'sh', process.execPath, BIN, ...line.split(' ')];
  const { status, stderr } = spawnSync('unshare', args, { encoding: 'utf8' });
  assert.equal(status, 0, stderr);
  return stderr;
}

test('with no fonts on the machine, text has the right face, in any family', needsNamespaces, () => {
  const labels = ['plain Привет', '<b>bold</b>', '<i>italic</i>', '<b><i>both</i></b>'];
  const named = `---\nconfig: { fontFamily: Courier }\n---\nflowchart LR\n  a[Привет]`;
  project({
    'doc.md': [...labels.map((label) => `flowchart LR\n  a["${label}"]`), named]
      .map((text) => fence(text))
      .join('\n'),
  });
  assert.match(
    withNoFonts('doc.md -e pdf -q'),
    /^doc\.md:\d+: warning: The font "Courier" is not installed.*\n$/,
  );
  assert.deepEqual(
    numbers(5).map((n) => [...new Set(read(`doc-${n}.pdf`).match(/(?<=\/BaseFont \/\w+\+)\S+/g))].join()),
    ['Arimo-Regular', 'Arimo-Bold', 'Arimo-Italic', 'Arimo-BoldItalic', 'Arimo-Regular'],
  );
});

test(
  '--hash redraws a picture once its missing font is installed, and does not undo that',
  needsNamespaces,
  async () => {
    project({ 'doc.md': fence('flowchart LR\n  a["done ✓"]') });
    assert.match(withNoFonts('doc.md --hash -e png -a img'), /No installed font has "✓"/);
    const [name] = list('img');
    assert.equal((await run('doc.md --hash -e png -a img')).said, `Wrote img/${name}\n`);
    assert.match(withNoFonts('doc.md --hash -e png -a img'), /1 file unchanged/);
  },
);
