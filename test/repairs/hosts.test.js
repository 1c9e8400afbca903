/** The same repairs are made in a site's build and by `render()`, on which the command is built. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { prerender } from 'mermaid-diagram/prerender';
import { render } from '../../dist/esm/node/index.js';

const BROKEN = 'flowchart LR\n  a --> b\n  b -> c[Cache (Redis)]';
const UNCLOSED = 'flowchart LR\n  subgraph s\n  a --> b';

test('prerender() repairs, and names the cause where it cannot', () => {
  const { html, warnings } = prerender(BROKEN);
  assert.match(html, /<svg.*>Cache \(Redis\)</s);
  assert.deepEqual(
    warnings.map(({ line }) => line),
    [3],
  );
  assert.equal(prerender(UNCLOSED).error.line, 2);
});

test('render() repairs, and names the cause where it cannot', async () => {
  const { data, warnings } = await render(BROKEN, { source: false });
  assert.match(data, />Cache \(Redis\)</);
  assert.deepEqual(
    warnings.map(({ line }) => line),
    [3],
  );
  await assert.rejects(render(UNCLOSED), { line: 2, message: /never closed/ });
});
