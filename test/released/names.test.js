/** Every name that was released is still there. More may be added. */
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { NAMES } from './stored.js';

const at = (path) => new URL(`../../${path}`, import.meta.url);
const read = (path) => readFileSync(at(path), 'utf8');
const lacking = (released, present) => released.filter((name) => !present.includes(name));

test('the manifest has every released name', () => {
  const [element] = JSON.parse(read('custom-elements.json')).modules[0].declarations;
  assert.equal(element.tagName, 'mermaid-diagram');
  for (const [kind, names] of Object.entries(NAMES.manifest))
    assert.deepEqual(
      lacking(
        names,
        element[kind].map(({ name }) => name),
      ),
      [],
      kind,
    );
});

test('every released entry has its exports and its types', async () => {
  const { exports } = JSON.parse(read('package.json'));
  assert.deepEqual(lacking(Object.keys(NAMES.entries), Object.keys(exports)), []);
  for (const [entry, names] of Object.entries(NAMES.entries).filter(([, names]) => names)) {
    assert.deepEqual(
      lacking(names, Object.keys(await import(`mermaid-diagram${entry.slice(1)}`))),
      [],
      entry,
    );
    assert.ok(
      existsSync(at(exports[entry].types.replace('dist/types', 'src').replace('.d.ts', '.ts'))),
      entry,
    );
  }
});

test('dist/cdn has every released file', () => {
  assert.deepEqual(
    NAMES.cdn.filter((file) => !existsSync(at(`dist/cdn/${file}`))),
    [],
  );
});

test('every released string can still be replaced', () => {
  const tables = readdirSync(at('src'), { recursive: true }).filter((path) => path.endsWith('strings.ts'));
  const keys = tables.flatMap((path) => read(`src/${path}`).match(/(?<=^ {2})\w+(?=:)/gm) ?? []);
  assert.deepEqual(lacking(NAMES.strings, keys), []);
});
