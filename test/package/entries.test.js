import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { TSC } from '../../scripts/tsc.js';
import { ROOT } from '../support/site.js';
import { IMPORT_EVERY_ENTRY } from './entries.js';

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

test('every entry imports in Node, in silence', () => {
  assert.match(IMPORT_EVERY_ENTRY, /import.+import/);
  assert.deepEqual(node('--input-type=module', '-e', IMPORT_EVERY_ENTRY), { status: 0, output: '' });
});

test('the published types compile for a consumer, and refuse mistakes', () => {
  assert.deepEqual(node(TSC, '-p', 'test/package/consumer'), {
    status: 0,
    output: '',
  });
});

test('a fence can set every attribute but the source', async () => {
  const { fenceAttributes } = await import('../../dist/esm/integrations/markdown/fence-attributes.js');
  const { MermaidDiagram } = await import('mermaid-diagram');
  const names = MermaidDiagram.observedAttributes;
  assert.deepEqual(
    Object.keys(fenceAttributes(['mermaid', names.join(' ')], [], [])),
    names.filter((name) => !/^(source|src)$/.test(name)),
  );
});

const IN_BOTH = ['mermaid', 'elkjs', 'langium', 'katex', 'svg-pan-zoom', 'html-to-image'];
for (const [folder, names] of Object.entries({
  cdn: ['lit-html', 'pele', ...IN_BOTH],
  vendor: [...IN_BOTH, '@mermaid-js/core', 'markdown-it'],
})) {
  test(`the notices of dist/${folder} cover what is bundled, and what is inside Mermaid's own files`, () => {
    const notices = readFileSync(`${ROOT}/dist/${folder}/THIRD-PARTY-NOTICES.txt`, 'utf8');
    for (const name of names) assert.match(notices, new RegExp(`^${name} \\d`, 'm'));
    assert.match(notices, /Eclipse Public License/);
  });
}

test("the command's notices cover what is bundled with it", () => {
  const notices = readFileSync(`${ROOT}/dist/bin/THIRD-PARTY-NOTICES.txt`, 'utf8');
  for (const name of ['pele', 'culori', 'markdown-it'])
    assert.match(notices, new RegExp(`^${name} \\d`, 'm'));
});
