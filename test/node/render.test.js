import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { diagramData } from '@mermaid-js/examples';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { render, sourceOf } from '../../dist/esm/node/index.js';
import { contrast, parseColor } from '../../dist/esm/shared/color.js';
import { cornerOf, sizeOf } from '../export/files.js';
import { likeness } from '../export/likeness.js';
import { elementsOf, linesOf } from './support.js';

const require = createRequire(import.meta.url);
const FLOW = 'flowchart LR\n  a[Cart] -->|ok| b{Paid?} --> c[(Store)]';
const folder = mkdtempSync(join(tmpdir(), 'mermaid-diagram-'));
after(() => rmSync(folder, { recursive: true }));

const svgOf = async (source, options) => (await render(source, options)).data;
const pngOf = (source, options) => svgOf(source, { ...options, format: 'png' });
const poppler = (tool, pdf, ...flags) => String(execFileSync(tool, ['-', ...flags], { input: pdf }));
const said = ({ warnings }) => warnings.map(({ line, message }) => `${line}: ${message}`).join('\n');

function pixelsLike(png, wanted) {
  const { data } = PNG.sync.read(png);
  let count = 0;
  for (let i = 0; i < data.length; i += 4) count += wanted(data[i], data[i + 1], data[i + 2]);
  return count;
}
const isRed = (r, g, b) => r > 200 && g < 90 && b < 90;

for (const engine of ['pele', 'mermaid']) {
  test(`${engine}: every type gives a plain SVG with text`, async () => {
    assert.ok(diagramData.length > 30);
    for (const { id, examples } of diagramData) {
      const drawn = await render(examples[0].code, { engine, source: false, scheme: 'dark' });
      assert.equal(drawn.engine, engine, id);
      assert.doesNotMatch(drawn.data, /foreignObject|var\(|<script|<style|href="(?!data:)|NaN|undefined/, id);
      assert.match(drawn.data, /<text/, id);
    }
  });

  test(`${engine}: librsvg draws the SVG like the PNG, in any script`, async () => {
    const source = `${FLOW}\n  c --> d["<b>Stop</b> 🟥 你好"] & e["האם ה-API זמין?"] & f["مرحبا 🚀 بالعالم"]`;
    const [svg, png] = [await render(source, { engine }), await pngOf(source, { engine })];
    assert.equal(said(svg), '');
    assert.equal(likeness(svg.data, png).reason, undefined);
    assert.ok(pixelsLike(png, isRed) > 300);
    const directions = elementsOf(svg.data, 'text').filter(({ direction }) => direction === 'rtl');
    assert.deepEqual(directions.map(({ text }) => text[0]).sort(), ['ה', 'م']);
  });

  test(`${engine}: an author's colours stay readable in a dark file`, async () => {
    const source = `${FLOW}\n  linkStyle 0 stroke:black\n  style a fill:#fff3b0\n  style c color:navy`;
    const svg = await svgOf(source, { engine, scheme: 'dark' });
    const ratio = (ink, paper) => contrast(parseColor(ink), parseColor(paper));
    const inkOf = (word) => elementsOf(svg, 'text').find(({ text }) => text === word).fill;
    const [{ fill: page }] = elementsOf(svg, 'rect');
    assert.ok(ratio(inkOf('Cart'), '#fff3b0') >= 4.5);
    assert.ok(ratio(inkOf('Store'), page) >= 4.5);
    const lines = elementsOf(svg, 'path').filter(({ fill, stroke }) => fill === 'none' && stroke);
    assert.ok(lines.length >= 2);
    for (const { stroke } of lines) assert.ok(ratio(stroke, page) >= 2.9, stroke);
  });
}

test('icons come from the packs that are given, and a missing pack is named', async () => {
  const source = 'flowchart LR\n  a --> b\n  c@{ icon: "own:dot", label: "Dot" }';
  const own = { width: 8, height: 8, icons: { dot: { body: '<circle cx="4" cy="4" r="4" fill="red"/>' } } };
  assert.ok(pixelsLike(await pngOf(source, { icons: { own } }), isRed) > 300);
  assert.match(said(await render(source)), /^3: No icon pack .*"own"/);
  assert.match(await svgOf(source, { icons: { own }, config: { look: 'neo' } }), /#ff0000/);
  assert.match(said(await render(source, { icons: { own }, engine: 'mermaid' })), /^3: .*no "icon"/m);
});

test('a PDF is one page of shapes and real text', async () => {
  const source = `---\ntitle: Shop\n---\n${FLOW} --> d[你好]`;
  const { data, width, height } = await render(source, { format: 'pdf' });
  assert.deepEqual(
    poppler('pdftotext', data, '-').match(/\S+/g).sort(),
    'Cart Paid? Shop Store ok 你好'.split(' '),
  );
  const info = poppler('pdfinfo', data);
  assert.match(info, /Title: +Shop\n[^]*Pages: +1\n/);
  assert.ok(info.includes(`${Math.ceil(width * 0.75)} x ${Math.ceil(height * 0.75)} pts`));
  assert.doesNotMatch(data.toString('latin1'), /Subtype \/Image/);
});

test('scale, width, background, scheme and palette', async () => {
  const { width, height } = await render(FLOW);
  assert.deepEqual(sizeOf(await pngOf(FLOW, { scale: 3 })), { width: width * 3, height: height * 3 });
  assert.equal(sizeOf(await pngOf(FLOW, { scale: 1, width: 300 })).width, 300);
  assert.equal((await render(FLOW, { width: 2000 })).width, width);
  assert.equal((await render('gantt\n  Paint :2030-03-04, 3d', { width: 1200 })).width, 1200);
  for (const [options, corner] of [
    [{}, [255, 255, 255, 255]],
    [{ scheme: 'dark' }, [22, 24, 29, 255]],
    [{ background: 'transparent' }, [0, 0, 0, 0]],
    [{ background: 'hsl(240 100% 25%)' }, [0, 0, 128, 255]],
    [{ palette: 'nord' }, [46, 52, 64, 255]],
    [{ palette: 'solarized', scheme: 'dark' }, [0, 43, 54, 255]],
    [{ palette: 'nord-light dracula' }, [236, 239, 244, 255]],
  ]) {
    assert.deepEqual(
      cornerOf(await pngOf(FLOW, { ...options, scale: 0.2 })),
      corner,
      JSON.stringify(options),
    );
  }
  assert.equal(elementsOf(await svgOf(FLOW, { background: 'navy' }), 'text')[0].fill, '#e6e8ec');
  const both = await svgOf(FLOW, { scheme: 'auto' });
  assert.match(both, /prefers-color-scheme: dark/);
  assert.equal(linesOf(both).filter((line) => line === 'Cart').length, 2);
});

test('overlapping calls keep their own config, limits and warnings', async () => {
  const source = 'sequenceDiagram\n  A->>B: fa:fa-bell ask\n  B->>A: tell';
  const [numbered, plain, limited] = await Promise.allSettled([
    render(source, { config: { sequence: { showSequenceNumbers: true } }, font: 'No Such Face' }),
    render(source.replace('fa:fa-bell', '')),
    render(source, { limits: { edges: 1 } }),
  ]);
  assert.ok(linesOf(numbered.value.data).includes('2'));
  assert.match(said(numbered.value), /The font "No Such Face" is not installed/);
  assert.ok(!linesOf(plain.value.data).includes('2'));
  assert.equal(said(plain.value), '');
  assert.equal(limited.reason.code, 'limit');
});

test('the same input gives the same bytes, in another process, zone and language', async () => {
  const source = `gantt\n  title 計画\n  Always :2000-01-03, 2100-01-03`;
  const entry = new URL('../../dist/esm/node/index.js', import.meta.url);
  const script = `
    import { render } from '${entry}';
    Date.now = () => 3e12;
    for (const format of ['svg', 'png', 'pdf'])
      process.stdout.write((await render(${JSON.stringify(source)}, { format })).data);`;
  const env = { ...process.env, TZ: 'America/Los_Angeles', LC_ALL: 'ko_KR.UTF-8' };
  const theirs = execFileSync(process.execPath, ['--input-type=module', '-e', script], { env });
  const ours = await Promise.all(['svg', 'png', 'pdf'].map((format) => svgOf(source, { format })));
  assert.ok(theirs.equals(Buffer.concat(ours.map((data) => Buffer.from(data)))));
  assert.notEqual(await svgOf(source, { now: 2e12 }), ours[0]);
});

test('a font file is measured and embedded, and a character that no font has is named', async () => {
  const font = require.resolve('@fontsource/pacifico/files/pacifico-latin-400-normal.woff2');
  const wide = 'flowchart LR\n  a[Mmmmmmmmmm]';
  const own = await render(wide, { font });
  assert.match(own.data, /@font-face\{font-family:"pacifico-[^}]*base64,/);
  assert.notEqual(own.width, (await render(wide)).width);
  assert.deepEqual([own.files, said(own)], [[font], '']);
  const lacking = await render(`${FLOW}\n  d["\u{1e900}"]`, { format: 'png', scale: 0.2 });
  assert.match(said(lacking), /^3: No installed font has "\u{1e900}"/u);
});

test('errors and warnings name the line of the file', async () => {
  const options = { firstLine: 10 };
  await assert.rejects(render('\nflowchart LR\n  a --> b\n  b --> [', options), { code: 'syntax', line: 13 });
  await assert.rejects(render('flowcart LR\n  a --> b', options), { code: 'unsupported', line: 10 });
  for (const [source, engine, warning] of [
    ['flowchart LR\n  a\n  a --&gt; b', 'pele', /^12: .*escaped/],
    ['flowchart LR\n  a\n  b["$$x^2$$"]', 'mermaid', /^12: Maths/],
    ['---\nconfig:\n  look: handDrawn\n---\nflowchart LR\n  a', 'mermaid', /^12: The setting "look"/],
    ['flowchart LR\n  a\n  b["<table><tr><td>Cell</td></tr></table>"]', 'pele', /^12: .*<table>/],
    ['flowchart LR\n  a e@--> b\n  e@{ animate: true }', 'pele', /^12: .*animated edge, which cannot/],
    ['flowchart LR\n  a e@--> b\n  e@{ step: 1 }', 'pele', /^12: .*step, which cannot/],
    ['flowchart LR\n  a\n  b@{ shape: bpmn-start }', 'pele', /^12: .*bpmn-start, which cannot/],
    ['sequenceDiagram\n  participant p\n  link p: Docs @ ./docs', 'pele', /^12: .*links, which cannot/],
    ['flowchart LR\n  a\n  style a padding:9px', 'pele', /^12: .*padding/],
  ]) {
    const drawn = await render(source, options);
    assert.match(said(drawn), warning);
    assert.equal(drawn.engine, engine, source);
  }
});

test('a bad option is named', async () => {
  const notAFont = join(folder, 'not.ttf');
  writeFileSync(notAFont, 'text');
  for (const [options, message] of [
    [{ format: 'gif' }, /"format" must be one of "svg"/],
    [{ scale: 0 }, /"scale" must be a number above 0, not 0/],
    [{ background: 'bad' }, /"background" must be an absolute CSS colour/],
    [{ backgroundColor: 'red' }, /no option "backgroundColor"/],
    [{ palette: 'sepia' }, /no palette "sepia".*nord/],
    [{ limits: { edge: 1 } }, /"limits" must be/],
    [{ font: join(folder, 'none.ttf') }, /could not be read/],
    [{ font: notAFont }, /It is not a font/],
  ]) {
    await assert.rejects(render(FLOW, options), { code: 'export', message });
  }
  await assert.rejects(render(' \n'), /no diagram/);
  await assert.rejects(render(Buffer.from(FLOW)), /must be a string/);
});

test('images are read from the project, and from nowhere else', async () => {
  const root = join(folder, 'project');
  mkdirSync(join(root, 'docs'), { recursive: true });
  const red = new PNG({ width: 4, height: 4 });
  red.data.fill(Buffer.from([255, 0, 0, 255]));
  for (const path of ['outside.png', 'project/red dot.png'])
    writeFileSync(join(folder, path), PNG.sync.write(red));
  writeFileSync(
    join(root, 'docs/red.svg'),
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 4"><path d="M0 0h4v4H0z" fill="red"/></svg>',
  );
  writeFileSync(join(root, 'docs/notes.png'), 'not a picture');
  symlinkSync(join(folder, 'outside.png'), join(root, 'docs/link.png'));
  const drawn = (url) =>
    render(`flowchart LR\n  a@{ img: "${url}", w: 30, h: 30 }`, {
      root,
      path: join(root, 'docs/a.md'),
      format: 'png',
    });

  for (const url of ['../red%20dot.png', '/red%20dot.png?v=2', 'red.svg']) {
    const result = await drawn(url);
    assert.deepEqual([said(result), result.files.length], ['', 1], url);
    assert.ok(pixelsLike(result.data, isRed) > 3000, url);
  }
  for (const [url, reason] of [
    ['../../outside.png', /outside the project/],
    ['%2e%2e/%2e%2e/outside.png', /outside the project/],
    ['link.png', /outside the project/],
    ['notes.png', /not a PNG/],
    ['none.png', /no such file/],
    ['https://example.invalid/a.png', /Only files in the project/],
  ]) {
    const result = await drawn(url);
    assert.match(said(result), reason, url);
    assert.equal(result.warnings[0].line, 2, url);
    assert.equal(pixelsLike(result.data, isRed), 0, url);
  }
});

test('any source comes back out of an SVG and a PNG', async () => {
  const comment = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom(']]>', '</mermaid:source>', '&amp;\0'),
  );
  await fc.assert(
    fc.asyncProperty(comment, async (text) => {
      const source = `pie\n%% (${text.replace(/[\s\x85\u200b\u2060{]/g, '')})\n"a": 1`;
      assert.equal(sourceOf(Buffer.from(await svgOf(source))), source);
      assert.equal(sourceOf(await pngOf(source, { scale: 0.05 })), source);
    }),
    { seed: 1, numRuns: 25 },
  );
  const [svg, png] = [await svgOf(FLOW), await pngOf(FLOW)];
  assert.equal(sourceOf(await pngOf(FLOW, { source: false })), undefined);
  assert.equal(sourceOf(Buffer.from(await svgOf(FLOW, { source: false }))), undefined);
  assert.equal(sourceOf(Buffer.from(svg.replace(/mermaid(?=:source|=)/g, 'ns1'))), FLOW);
  assert.throws(() => sourceOf(Buffer.from(svg.replace('version="1"', 'version="2"'))), /version 2/);
  assert.throws(() => sourceOf(png.subarray(0, png.indexOf('Paid'))), { code: 'damaged' });
});

test('without the optional canvas, only PNG and PDF are refused', () => {
  const script = `
    import Module from 'node:module';
    const resolve = Module._resolveFilename;
    Module._resolveFilename = (name, ...rest) => resolve(name.replace('@napi-rs/canvas', 'not-installed'), ...rest);
    const { render } = await import('${new URL('../../dist/esm/node/index.js', import.meta.url)}');
    const source = ${JSON.stringify(`${FLOW}\n  d[🚀]\n  style a fill:pink`)};
    const calls = [{}, { engine: 'mermaid' }, { format: 'txt' }, { format: 'json' }, { format: 'png' }, { format: 'pdf' }];
    const outcomes = calls.map((options) => render(source, options).then(({ data }) => data, String));
    console.log(JSON.stringify(await Promise.all(outcomes)));`;
  const outcomes = JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script]));
  for (const data of outcomes.slice(0, 4)) assert.match(data, /Paid\?/);
  for (const message of outcomes.slice(4)) assert.match(message, /npm install @napi-rs\/canvas/);
});
