/** The command in place of mmdc. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { fence, FLOW, list, project, read, run } from './project.js';

const FONT = new URL(
  '../../node_modules/@fontsource/arimo/files/arimo-latin-400-normal.woff2',
  import.meta.url,
);
const widthOf = (png) => readFileSync(png).readUInt32BE(16);
const heightOf = (png) => readFileSync(png).readUInt32BE(20);

test("mmdc's flags and file names work", async () => {
  const pack = { prefix: 'own', icons: { dot: { body: '<circle cx="8" cy="8" r="7.25"/>' } } };
  project({
    'a.mmd': FLOW,
    'icon.mmd': 'flowchart LR\n  a@{ icon: "own:dot", label: "Dot" }',
    'steps.mmd': 'sequenceDiagram\n  A->>B: hello',
    'doc.md': `${fence()}\n\n${fence()}\n`,
    'config.json': '\ufeff{ "sequence": { "showSequenceNumbers": true } }',
    'pack.json': JSON.stringify(pack),
  });
  assert.equal(
    (await run('-i a.mmd -t forest -b transparent -H 600 -p none.json -f -j 1 -I mine -q')).said,
    '',
  );
  assert.match(read('a.mmd.svg'), /<svg id="mine"/);
  await run('--input a.mmd --outputFormat png --backgroundColor=white');
  await run('-i a.mmd -o three.png -s 3');
  await run('a.mmd -e png');
  const ratios = ['a.png', 'three.png'].map((png) => Math.round(widthOf(png) / widthOf('a.mmd.png')));
  assert.deepEqual(ratios, [2, 3]);
  await run('-i a.mmd -o a.pdf');
  assert.match(read('a.pdf'), /^%PDF/);
  await run('-i steps.mmd --configFile config.json -o steps.txt');
  assert.match(read('steps.txt'), /1\. hello/);

  const { said } = await run('-i icon.mmd --iconPacks pack.json @iconify-json/absent -C page.css');
  assert.match(read('icon.mmd.svg'), /7\.25/);
  assert.match(said, /npm install @iconify-json\/absent[^]*page\.css is not applied/);

  await run('-i doc.md');
  await run('-i doc.md -o site/out.md -a site/img');
  assert.ok(list().includes('doc.md-2.svg'));
  assert.equal(read('site/out.md'), '![diagram](./img/out-1.svg)\n\n![diagram](./img/out-2.svg)\n');
});

test("a config raises the limits by Mermaid's names for them", async () => {
  project({
    'long.mmd': `${FLOW}\n${'%% a comment\n'.repeat(16_000)}`,
    'config.json': '{ "maxTextSize": 300000 }',
  });
  assert.equal((await run('long.mmd --check')).status, 1);
  assert.equal((await run('long.mmd --check -c config.json')).status, 0);
});

test("mmdc 12's flags for size, paper, fonts and no theme work", async () => {
  project({ 'wide.mmd': FLOW, 'tall.mmd': FLOW.replace('LR', 'TB') });
  await run('-i wide.mmd -o wide.png --size 900');
  await run('-i tall.mmd -o tall.png --size=100 -s 2');
  assert.deepEqual([widthOf('wide.png'), heightOf('tall.png')], [900, 200]);
  await run('-i wide.mmd -o wide.svg --size 900');
  assert.match(read('wide.svg'), /<svg [^>]*width="900"/);

  await run('-i wide.mmd -o a4.pdf --pdf-paper-format A4');
  assert.match(read('a4.pdf'), /MediaBox \[0 0 595(\.\d+)? 84[12](\.\d+)?\]/);

  const withFont = ['-i', 'wide.mmd', '--font', fileURLToPath(FONT), '-o'];
  await run([...withFont, 'embedded.svg']);
  await run([...withFont, 'bare.svg', '--no-font-embed']);
  assert.deepEqual(
    ['embedded.svg', 'bare.svg'].map((path) => read(path).includes('@font-face')),
    [true, false],
  );

  await run('-i wide.mmd -o null.svg -t null');
  await run('-i wide.mmd');
  assert.equal(read('null.svg'), read('wide.mmd.svg'));
});

test('what only a browser draws is named under every engine, with no advice that would not help', async () => {
  const cases = [
    [{ themeCSS: '.node rect { fill: red }' }, FLOW, /themeCSS/],
    [{ look: 'handDrawn' }, FLOW, /look/],
    [{ layout: 'elk' }, FLOW, /elk/],
    [{ layout: 'tidy-tree' }, 'mindmap\n  a\n    b', /tidy-tree/],
    [{}, 'flowchart LR\n  a["$$x^2$$"]', /Maths/],
  ];
  for (const [config, source, feature] of cases) {
    project({ 'a.mmd': source, 'config.json': JSON.stringify(config) });
    for (const engine of ['auto', 'pele', 'mermaid']) {
      const { said } = await run(`a.mmd -c config.json --engine ${engine} -q`);
      assert.match(said, /^a\.mmd:\d: warning: .*without a browser.*\n$/, `${feature} ${engine}`);
      assert.match(said, feature);
      assert.doesNotMatch(said, /engine/);
    }
  }
});

test('the warning for a missing icon names the package and the flag, and they work', async () => {
  project({ 'a.mmd': 'flowchart LR\n  a[fa:fa-check]' });
  const [, flag, name] = /npm install \S+", and pass (--icons) (\S+)\.\n/.exec((await run('a.mmd')).said);
  assert.doesNotMatch(read('a.svg'), /<path/);
  assert.equal((await run(['a.mmd', '-q', flag, name])).said, '');
  assert.match(read('a.svg'), /<path/);
});
