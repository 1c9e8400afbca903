import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import manifest from '../../package.json' with { type: 'json' };
import { MODULE, ROOT } from '../support/site.js';
import { expect, test } from '../support/test.js';

const API = ['MermaidDiagram', 'configure', 'drawAll', 'enhance'];

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

test('every entry imports in Node, in silence', () => {
  const imports = Object.entries(manifest.exports)
    .filter(([, target]) => target.default)
    .map(([path]) => `import '${manifest.name}${path.slice(1)}';`);
  expect(imports.length).toBeGreaterThan(1);
  expect(node('--input-type=module', '-e', imports.join(''))).toEqual({ status: 0, output: '' });
});

test('the published types compile for a consumer, and refuse mistakes', () => {
  expect(node('node_modules/typescript/bin/tsc', '-p', 'test/package/consumer')).toEqual({
    status: 0,
    output: '',
  });
});

test('the module exports only its API, and needs one further file', async ({ page, open }) => {
  const scripts = [];
  page.on('request', (request) => request.resourceType() === 'script' && scripts.push(request.url()));
  await open('');
  expect(await page.evaluate(async (url) => Object.keys(await import(url)), MODULE)).toEqual(API);
  expect(scripts.length).toBeLessThanOrEqual(2);
});

test('the manifest names the attributes and members that the element has', async ({ page, open }) => {
  const [element] = JSON.parse(readFileSync(`${ROOT}/custom-elements.json`, 'utf8')).modules[0].declarations;
  await open('');
  const real = await page.evaluate((tagName) => {
    const { observedAttributes, prototype } = customElements.get(tagName);
    const own = Object.getOwnPropertyNames(prototype);
    return { observedAttributes, members: own.filter((name) => !(name in Object.getPrototypeOf(prototype))) };
  }, element.tagName);
  const names = (list) => list.map(({ name }) => name).sort();
  expect(names(element.attributes)).toEqual(real.observedAttributes.sort());
  expect(names(element.members)).toEqual(real.members.sort());
});

test('a fence can set every attribute but the source', async () => {
  const { fenceAttributes } = await import('../../dist/esm/integrations/markdown/fence-attributes.js');
  const { MermaidDiagram } = await import('mermaid-diagram');
  const names = MermaidDiagram.observedAttributes;
  expect(Object.keys(fenceAttributes(names.join(' ')))).toEqual(
    names.filter((name) => !/^(source|src)$/.test(name)),
  );
});

test("the notices cover the bundled dependencies, and those inside Mermaid's own files", () => {
  const notices = readFileSync(`${ROOT}/dist/cdn/THIRD-PARTY-NOTICES.txt`, 'utf8');
  for (const name of ['lit', 'pele', 'mermaid', 'elkjs', 'langium', 'svg-pan-zoom', 'html-to-image'])
    expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
  expect(notices).toContain('Eclipse Public License');
});
