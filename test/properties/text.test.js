/** The parsers of a diagram's own text: the header, cleaning and repairs. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readHeader } from '../../dist/esm/engines/header.js';
import { DiagramError } from '../../dist/esm/shared/errors.js';
import { pageContext } from '../../dist/esm/shared/context.js';
import { readHead } from '../../dist/esm/shared/head.js';
import { cleanSource } from '../../dist/esm/source/clean.js';
import { drawSourceSync } from '../../dist/esm/source/draw-sync.js';
import { assertLinear, cpuTime, families, runs, soup } from './support.js';

// prettier-ignore
const HEADER = [
  '\n', ' ', '\t', '---\n', '%%{', '}%%', '%%', 'init:', '{', '}', '[', ']', '"', "'", ':', ': ', ',', '- ',
  'config:\n  ', 'title: ', 'caption: ', '__proto__', '"__proto__":', 'constructor', 'toString: 1', '{"a":',
  '&a ', '*a', '|\n ', '\\', 'null', 'a', 'pie', 'flowchart LR',
];
const HEADER_STARTS = ['---\n', '', '%%{init:', '---\ntitle: ', '---\nconfig:\n  ', 'pie\n'];

// prettier-ignore
const BODY = [
  '\n', ' ', '\t', 'a', '1', ';', ':', ':::', '"', "'", '“', '”', '«', '[', ']', '["', '"]', '(', '{', '}',
  '|', '-', '-->', '–>', '—', ' — ', '…', '=', '.', '%%', '%%{', '}%%', '&gt;', '--&gt;', '&#60;', '&', '<',
  '>', '<br>', '<p>', '</p>\n<p>', '<mark>', '</mark>', '<a ', '\u00ad', '\u00a0', '\u200b', '\ufffc',
  '\ufdd0', '$&', 'subgraph ', 'title ', 'id: ', 'service ', 'a:R', '```', '---\n', 'note left of ',
  'accDescr {', '#', '/*',
];
// prettier-ignore
const BODY_STARTS = [
  'flowchart LR\n', 'graph TD ', '', 'stateDiagram\n', 'sequenceDiagram\n', 'classDiagram\n', 'mindmap\n',
  'erDiagram\n', 'requirementDiagram\n', 'architecture-beta\n', 'pie ', 'timeline ', 'xychart\n', '---\n',
];

const textsOf = (starts, pieces) =>
  fc.tuple(fc.constantFrom(...starts), soup(pieces, 20)).map((parts) => parts.join(''));

test('any header is read into plain data', () => {
  const ended = fc.tuple(textsOf(HEADER_STARTS, HEADER), fc.constantFrom('', '\n---\npie', '}%%\npie'));
  fc.assert(
    fc.property(ended, (parts) => {
      const text = parts.join('');
      const lines = text.split('\n');
      const { index, word, rest, frontMatter } = readHead(lines);
      assert.ok(index === -1 || (index >= frontMatter && lines[index].includes(word + rest)));
      const { config, about } = readHeader(text);
      assert.equal(Object.getPrototypeOf(config), Object.prototype);
      assert.doesNotMatch(JSON.stringify(config), /[{,]"__proto__":\{/);
      assert.deepEqual(Object.keys(Object.prototype), []);
      for (const said of Object.values(about)) assert.ok(said === undefined || typeof said === 'string');
    }),
    runs(600),
  );
});

test('any data in a header can be shown as text', () => {
  const key = fc.constantFrom('title', 'caption', 'config', 'theme', 'toString', 'valueOf', '__proto__');
  const { data } = fc.letrec((tie) => ({
    data: fc.dictionary(key, fc.oneof({ maxDepth: 3 }, fc.jsonValue({ maxDepth: 1 }), tie('data')), {
      maxKeys: 3,
    }),
  }));
  fc.assert(
    fc.property(data, (own) => {
      const yaml = Object.entries(own).map(([name, value]) => `${name}: ${JSON.stringify(value)}\n`);
      const { config, about } = readHeader(
        `---\n${yaml.join('')}---\n%%{init:${JSON.stringify(own)}}%%\npie`,
      );
      assert.doesNotMatch(`${about.title}${about.caption}`, /\[object/);
      assert.doesNotThrow(() => Object.values(config).map(String));
    }),
    runs(300),
  );
});

test('reading a header takes time in line with its length', () =>
  assertLinear(
    families(HEADER, HEADER_STARTS, 20),
    cpuTime((text) => [readHeader(`${text}\n---\npie`), readHeader(`%%{init:${text}}%%\npie`)]),
  ));

/** Has every text rejected, so that each repair is tried. Returns those texts, and the last error. */
function allRepairs(raw) {
  const source = cleanSource(raw);
  const tried = [];
  const reject = (text) => {
    tried.push(text);
    throw new DiagramError('syntax', 'Rejected.', text.split('\n').length);
  };
  try {
    drawSourceSync(source, { context: pageContext(), parse: reject, draw: reject });
  } catch (error) {
    return { source, tried, error };
  }
}

test('repairs end in an error of ours, on a line of the source, and invent no tag', () => {
  const tagsOf = (text) => text.match(/<[a-z]+/g) ?? [];
  fc.assert(
    fc.property(textsOf(BODY_STARTS, BODY), (raw) => {
      const { source, tried, error } = allRepairs(raw);
      if (!(error instanceof DiagramError)) throw error;
      assert.ok(
        !error.line || error.line <= Math.max(source.firstLine, raw.split('\n').length),
        `line ${error.line}`,
      );
      // An escaped bracket is the author's too.
      const written = raw.split(/<|&#60;/).length - 1;
      for (const text of tried) assert.ok(new Set(tagsOf(text)).size <= written * 2, text);
    }),
    runs(700),
  );
});

test('cleaning and repairs take time in line with the source', () =>
  assertLinear(families(BODY, BODY_STARTS, 10), cpuTime(allRepairs)));
