/** `render()` takes all that it needs as arguments, so it leaves no trace in the process. */
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { render } from 'mermaid-diagram/node';
import { ROOT } from '../support/site.js';

const FLOW = 'flowchart LR\n  a --> b\n  style a fill:tomato';

test('two installed copies of the package both draw, and neither changes the shared settings', async (t) => {
  // Inside node_modules, the copy finds the same dependencies.
  mkdirSync(join(ROOT, 'node_modules/.cache'), { recursive: true });
  const copy = mkdtempSync(join(ROOT, 'node_modules/.cache/copy-'));
  t.after(() => rmSync(copy, { recursive: true }));
  for (const path of ['package.json', 'dist/esm'])
    cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  cpSync(join(ROOT, 'dist/vendor'), join(copy, 'dist/vendor'), { recursive: true });
  const other = await import(pathToFileURL(join(copy, 'dist/esm/node/index.js')));
  assert.notEqual(other.render, render);

  const describeSettings = () =>
    Object.getOwnPropertyDescriptors(globalThis[Symbol.for('mermaid-diagram.settings')]);
  const before = describeSettings();
  const [first, second] = await Promise.all([render(FLOW), other.render(FLOW)]);
  assert.match(first.data, /#ff6347/);
  assert.equal(second.data, first.data);
  assert.deepEqual(describeSettings(), before);
});

test("a warning's line is that of its cause, whatever its message holds", async () => {
  const source = 'flowchart LR\n  a\n  b@{ img: "assembly line 42.png" }';
  const [{ code, line, values }] = (await render(source)).warnings;
  assert.deepEqual([code, line], ['imageLeftOut', 3]);
  assert.match(values.url, /assembly.*42/);
});

test("a site's look and themeCSS are named under either engine, with no advice that cannot be followed", async () => {
  for (const engine of ['pele', 'mermaid']) {
    for (const config of [{ look: 'handDrawn' }, { themeCSS: '.node { fill: red }' }]) {
      const { warnings } = await render('flowchart LR\n  a --> b', { engine, config });
      assert.equal(warnings.length, 1, engine);
      assert.match(
        warnings[0].message,
        new RegExp(`${Object.keys(config)}.*cannot be (drawn|applied) without a browser`),
      );
    }
  }
});

test('a site that asks for the usual look and layout gets no warning', async () => {
  const { warnings } = await render(FLOW, { config: { look: 'classic', layout: 'dagre' } });
  assert.deepEqual(warnings, []);
});
