/** The fragment of embed.html. Its reader ships only inside that page's script, so it is loaded from source. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { embedUrl } from 'mermaid-diagram/embed';
import { runnerImport } from 'vite';
import { readHeader } from '../../dist/esm/engines/header.js';
import { assertLinear, cpuTime, families, runs, soup } from './support.js';

const { readFragment } = (
  await runnerImport(`${import.meta.dirname}/../../src/integrations/embed/fragment.ts`, { logLevel: 'error' })
).module;

const OUR_MESSAGE = /^This (?:address|link) /;
const FORMATS = ['#v1:', '#pako:', '#base64:', '#', '#/edit/', '#v2:', '#pako%3A'];
// prettier-ignore
const TEXT = [
  '\n', ' ', '"', "'", '}%%', '%%{', '%', '\\', '[', '{"a":', 'pie', 'é', '🚀', '<b>', 'ey', '=', '/',
];

const packed = (format, text) =>
  format + (/v\d|pako/.test(format) ? deflateSync(text) : Buffer.from(text)).toString('base64url');

test('any fragment gives a diagram with allowed attributes, or a message of ours', async () => {
  const names = fc.constantFrom('alt', 'theme', 'src', 'onclick', 'style', 'source', '__proto__', 'toString');
  const value = fc.oneof(soup(TEXT), fc.jsonValue({ maxDepth: 2 }));
  const state = fc.record({
    source: value,
    code: value,
    mermaid: value,
    attributes: fc.dictionary(names, value),
  });
  const format = fc.constantFrom(...FORMATS);
  const fragment = fc.oneof(
    fc.tuple(format, fc.oneof(state, value)).map(([format, state]) => packed(format, JSON.stringify(state))),
    fc.tuple(format, soup(TEXT)).map((parts) => parts.join('')),
  );
  await fc.assert(
    fc.asyncProperty(fragment, fc.constantFrom(0, 0, 0, 1, 7), (whole, lost) =>
      readFragment(whole.slice(0, whole.length - lost)).then(
        ({ source, attributes }) => {
          assert.equal(typeof source, 'string');
          for (const [name, text] of Object.entries(attributes))
            assert.ok(['alt', 'theme'].includes(name) && typeof text === 'string');
        },
        ({ message }) => assert.match(message, OUR_MESSAGE),
      ),
    ),
    runs(120),
  );
});

test('a link opens as it was made', async () => {
  await fc.assert(
    fc.asyncProperty(soup(TEXT), soup(TEXT), async (text, alt) => {
      const link = { source: `pie${text}`, attributes: { alt } };
      assert.deepEqual(await readFragment(embedUrl('', link.source, link.attributes)), link);
    }),
    runs(40),
  );
});

test("mermaid.live's config stays within its directive", async () => {
  await fc.assert(
    fc.asyncProperty(soup(TEXT), async (text) => {
      const state = { code: 'pie', mermaid: JSON.stringify({ fontFamily: text }) };
      const { body, config } = readHeader(
        (await readFragment(packed('#pako:', JSON.stringify(state)))).source,
      );
      assert.deepEqual([body.trim(), Object.keys(config)], ['pie', ['fontFamily']]);
    }),
    runs(40),
  );
});

test('reading a fragment takes time in line with what it holds', () => {
  const fail = ({ message }) => assert.match(message, OUR_MESSAGE);
  return assertLinear(
    families(TEXT, [''], 10),
    cpuTime(async (text) => {
      const states = [
        { code: text, mermaid: '{"a":1}' },
        { code: 'pie', mermaid: text + (text.startsWith('{"a":') ? `1${'}'.repeat(text.length / 5)}` : '') },
      ];
      for (const fragment of [
        text,
        packed('#', text),
        ...states.map((state) => packed('#pako:', JSON.stringify(state))),
      ])
        await readFragment(fragment).catch(fail);
    }),
  );
});
