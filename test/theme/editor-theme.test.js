import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundledThemes } from 'shiki/themes';
import { paletteFromTheme } from '../../dist/esm/theme/editor-theme.js';

test('every Shiki theme gives a palette', async () => {
  for (const load of Object.values(bundledThemes))
    assert.match(Object.values(paletteFromTheme((await load()).default)).join(), /^#\w+(,#\w+)+$/);
  const nord = paletteFromTheme((await bundledThemes.nord()).default);
  assert.deepEqual([nord['--mermaid-bg'], nord['--mermaid-accent']], ['#2e3440', '#88c0d0']);
  assert.throws(() => paletteFromTheme({}), /no background/);
});
