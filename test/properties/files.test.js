/** The files that `mermaid-diagram/node` and the command write. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fromHtml } from 'hast-util-from-html';
import { render } from 'mermaid-diagram/node';
import { diagrams } from './diagrams.js';
import { elementsOf, runs } from './support.js';

const SHAPES =
  /^(?:svg|title|desc|metadata|mermaid:source|defs|marker|g|text|tspan|rect|path|circle|line|polygon)$/;

/** The file, or nothing for a diagram that is refused with an error of ours. */
const fileOf = (source, options) =>
  render(source, options).then(
    ({ data }) => String(data),
    (error) => assert.match(`${error.code}`, /^(?:syntax|unsupported|damaged|export)$/, error.stack),
  );

test("an SVG holds shapes and text, and none of the author's markup", async () => {
  await fc.assert(
    fc.asyncProperty(diagrams, fc.constantFrom('pele', 'auto'), async (source, engine) => {
      const svg = await fileOf(source, { format: 'svg', engine });
      for (const { tagName, properties } of elementsOf(fromHtml(svg ?? '', { fragment: true }))) {
        assert.match(tagName, SHAPES);
        assert.doesNotMatch(Object.keys(properties).join(' '), /\b(?:on|style)|href/i);
        assert.doesNotMatch(Object.values(properties).join(' '), /url\(\//);
      }
    }),
    runs(25),
  );
});

test('text art gives a terminal no orders', async () => {
  await fc.assert(
    fc.asyncProperty(diagrams, async (source) => {
      assert.doesNotMatch((await fileOf(source, { format: 'txt' })) ?? '', /[^\P{Cc}\n]/u);
    }),
    runs(25),
  );
});
