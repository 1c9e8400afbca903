/** A fence's info string and text, through the real Markdown pipelines. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fromHtml } from 'hast-util-from-html';
import { fenceAttributes } from '../../dist/esm/integrations/markdown/fence-attributes.js';
import { fence, PIPELINES, sanitized } from '../integrations/markdown-support.js';
import { assertLinear, cpuTime, elementsOf, families, runs, soup } from './support.js';

// prettier-ignore
const INFO = [
  ' ', '{', '}', '=', '"', "'", ',', '#', '.', '<', '>', '/', '\\', '&quot;', '&#10;', 'x', '<script>', '$&',
  ' caption=', ' alt="', ' style=', ' onclick=', ' src=', ' source=', ' slot=', ' is=', ' class=', ' id=',
  ' data-', ' data-mermaid-step', ' aria-', ' v-', ' :', ' @', ' __proto__=', ' STYLE=', ' fit=scroll',
];
// prettier-ignore
const LABEL = [
  'x', ' ', "'", '#quot;', '#lt;', '#114;', '&', '<', '>', '</svg>', '<!--', '$&', '"', ';position:fixed',
  '`', '\\', '{{', "<img src='x' onerror='x'>", "<a href='javascript:x'>", "<b style='position:fixed'>",
  "<i class='k' id='k'>", " class='", ' style=', '</mermaid-diagram>', '<style>', '</title>',
];
const THEMED = ['background', 'primaryColor', 'lineColor', 'fontFamily', 'fontSize'];
const DIAGRAMS = [
  (text) => `flowchart LR\n  a["${text}"]:::k -->|"${text}"| b\n  click a "/${text}" "${text}"`,
  (text) => `---\ncaption: '${text.replaceAll("'", "''")}'\n---\npie\naccTitle: ${text}\n"${text}": 1`,
  (text) => `sequenceDiagram\n  a->>b: ${text}\n  link a: ${text} @ ${text}`,
  (text) => `stateDiagram\n  a: ${text}\n  classDef k fill:${text},position:fixed\n  class a k`,
  (text) =>
    `%%{init:${JSON.stringify({ theme: 'base', themeVariables: Object.fromEntries(THEMED.map((key) => [key, `red${text}`])) })}}%%\nflowchart\n  a --> b`,
  (text) =>
    `blockdiag { a [label=${JSON.stringify(text)}, color=${JSON.stringify(text)}, href=${JSON.stringify(text)}]; }`,
  (text) => `flowchart\n  a["<b style='color:${text}'>x</b>"]\n  style a text-align:${text}`,
  (text) => `%%{init:{"fontFamily":"${text}"}}%%\nmindmap\n  a["${text}"]\n  :::k ${text}`,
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
      runs(200),
    );
  });
}

test("a prerendered drawing brings none of the author's markup into the page", () => {
  const SAFE =
    /^(?:figure|figcaption|div|pre|code|svg|title|desc|g|a|text|tspan|rect|path|circle|line|image)$/;
  const pipelines = fc.constantFrom(...Object.values(PIPELINES));
  fc.assert(
    fc.property(
      pipelines,
      fc.constantFrom(...DIAGRAMS),
      soup(LABEL, 6),
      fc.boolean(),
      (render, diagram, text, inlineStyles) => {
        const html = render(`~~~~mermaid\n${diagram(text)}\n~~~~`, { ...quiet, inlineStyles });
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
      },
    ),
    runs(200),
  );
});

test('reading an info string takes time in line with its length', () =>
  assertLinear(
    families(INFO, [''], 40),
    cpuTime((text) => fenceAttributes(['mermaid', text], [], ['id', 'class', 'data-*'])),
  ));
