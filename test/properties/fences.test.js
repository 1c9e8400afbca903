/** A fence's info string and text, through the real Markdown pipelines. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fromHtml } from 'hast-util-from-html';
import { fenceAttributes } from '../../dist/esm/integrations/markdown/fence-attributes.js';
import { fence, PIPELINES, sanitized } from '../integrations/markdown-support.js';
import { diagrams } from './diagrams.js';
import { assertLinear, cpuTime, elementsOf, families, runs, soup } from './support.js';

// prettier-ignore
const INFO = [
  ' ', '{', '}', '=', '"', "'", ',', '#', '.', '<', '>', '/', '\\', '&quot;', '&#10;', 'x', '<script>', '$&',
  ' caption=', ' alt="', ' style=', ' onclick=', ' src=', ' source=', ' slot=', ' is=', ' class=', ' id=',
  ' data-', ' data-mermaid-step', ' aria-', ' v-', ' :', ' @', ' __proto__=', ' STYLE=', ' fit=scroll',
];

const OF_ELEMENT = /^(?:alt|caption|controls|fit|source|v-pre|aria.*)$/;
const OF_PAGE = /^(?:id|className|data(?!Mermaid).*)$/;
const quiet = { onError() {} };

function onlyDiagram(html) {
  const [diagram, ...others] = fromHtml(html.trim(), { fragment: true }).children;
  assert.deepEqual([diagram.tagName, others], ['mermaid-diagram', []]);
  return diagram;
}

for (const [name, render] of Object.entries({ ...PIPELINES, sanitized })) {
  test(`${name}: an info string sets only what is allowed`, () => {
    fc.assert(
      fc.property(soup(INFO), (info) => {
        const { properties } = onlyDiagram(render(fence('info', ` ${info}`), { ...quiet, prerender: false }));
        const isAllowed = (key) => OF_ELEMENT.test(key) || (render !== sanitized && OF_PAGE.test(key));
        assert.deepEqual(
          Object.keys(properties).filter((key) => !isAllowed(key)),
          [],
        );
        assert.equal(properties.source, 'info');
      }),
      runs(60),
    );
  });
}

test("a prerendered drawing brings none of the author's markup into the page", () => {
  const SAFE =
    /^(?:figure|figcaption|div|pre|code|svg|title|desc|g|a|text|tspan|rect|path|circle|line|image)$/;
  const pipelines = fc.constantFrom(...Object.values(PIPELINES));
  fc.assert(
    fc.property(pipelines, diagrams, fc.boolean(), (render, diagram, inlineStyles) => {
      const html = render(`~~~~mermaid\n${diagram}\n~~~~`, { ...quiet, inlineStyles });
      for (const { tagName, properties } of elementsOf(onlyDiagram(html)).slice(1)) {
        assert.match(tagName, SAFE);
        assert.deepEqual(
          Object.keys(properties).filter((key) => /^on/i.test(key)),
          [],
        );
        assert.deepEqual(
          (properties.className ?? []).filter((key) => !key.startsWith('pele')),
          [],
        );
        assert.doesNotMatch(properties.href ?? '', /^\s*javascript:/i);
        assert.doesNotMatch(properties.style ?? '', /(?:^|;)\s*position:/);
        assert.notEqual(properties.id, 'k');
      }
    }),
    runs(60),
  );
});

test('reading an info string takes time in line with its length', () =>
  assertLinear(
    families(INFO, [''], 40),
    cpuTime((text) => fenceAttributes(['mermaid', text], [], ['id', 'class', 'data-*'])),
  ));
