/** The command and `render()` still take what commit 70034a7 took, and know the files that it wrote. */
import assert from 'node:assert/strict';
import { cpSync, readFileSync, utimesSync } from 'node:fs';
import { test } from 'node:test';
import * as node from 'mermaid-diagram/node';
import { edit, fence, FLOW, list, project, read, run, spawn } from '../command/project.js';
import { stored } from './stored.js';

const NAMES = JSON.parse(stored('70034a7/names.json'));
const lacking = (released, object) => released.filter((name) => !(name in object));

function storedProject() {
  project({});
  cpSync(new URL('stored/70034a7', import.meta.url), '.', { recursive: true });
  for (const path of list()) utimesSync(path, 0, 0);
}

/** Edits the inputs, runs the calls, and returns the files that have changed. */
async function changedBy(inputs, calls) {
  for (const path of inputs) edit(path, (text) => text.replaceAll('Cart', 'Basket'));
  const before = new Map(list().map((path) => [path, readFileSync(path)]));
  for (const call of calls) assert.deepEqual(await run(`${call} -q`), { status: 0, said: '' }, call);
  return list().filter((path) => !before.get(path)?.equals(readFileSync(path)));
}

test('every released flag is taken', async () => {
  project({ 'a.mmd': FLOW, 'doc.md': fence(), 'config.json': '{}', 'pack.json': '{ "icons": {} }' });
  for (const call of NAMES.calls) assert.equal((await run(call)).status, 0, call);
  const words = spawn('--help').printed.split(/[\s,]+/);
  assert.deepEqual(
    NAMES.help.filter((flag) => !words.includes(flag)),
    [],
  );
});

test('render() takes every released option, and gives every released field', async () => {
  const result = await node.render('flowchart LR\n  a[fa:fa-check]', NAMES.options);
  assert.deepEqual(
    [lacking(NAMES.exports, node), lacking(NAMES.result, result), lacking(NAMES.warning, result.warnings[0])],
    [[], [], []],
  );
  assert.deepEqual([/<title>(.*?)</.exec(result.data)[1], result.warnings[0].line], ['Orders', 4]);
});

test('geometry has every released field, with its meaning', async () => {
  /** Positions depend on the machine's fonts, so they only have to be near. */
  function assertHolds(now, released, path) {
    if (typeof released === 'object')
      for (const key in released) assertHolds(now?.[key], released[key], `${path}.${key}`);
    else if (typeof released !== 'number' || path === '.version') assert.equal(now, released, path);
    else assert.ok(Math.abs(now - released) <= 4 + released * 0.1, `${path} is ${now}, and was ${released}`);
  }
  const { data } = await node.render(stored('70034a7/in/flow.mmd'), { format: 'json' });
  assertHolds(JSON.parse(data), JSON.parse(stored('70034a7/out/flow.json')), '');
});

test('an in-place document is redrawn into its own pictures, and does not change', async () => {
  storedProject();
  assert.deepEqual(await changedBy(['guide.md'], ['guide.md --in-place']), [
    'guide-1.svg',
    'guide-2.png',
    'guide-3.pdf',
    'guide-4.dark.svg',
    'guide-4.svg',
  ]);
  assert.equal(read('guide.md'), stored('70034a7/guide.md').replaceAll('Cart', 'Basket'));
});

test('files that carry no source, text art and copies of documents still count as ours', async () => {
  storedProject();
  edit('in/notes.md', (text) => text.replace('starts', 'begins'));
  const calls = ['in -d out', 'in/flow.mmd -d out -e png', 'in/flow.mmd -d out -e json', 'in -d out -e txt'];
  const written = list().filter((path) => path.startsWith('out/'));
  assert.deepEqual(
    await changedBy(
      list('in').map((name) => `in/${name}`),
      calls,
    ),
    written,
  );
});
