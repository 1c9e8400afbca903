import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { render } from 'pele';
import { DiagramError } from '../../dist/esm/shared/errors.js';
import { damaged, mixed, sound } from './arbitraries.js';
import { refusalOf, seen, translated } from './support.js';

const runs = (count) => ({ seed: Number(process.env.SEED ?? 17), numRuns: count * (process.env.TIMES ?? 1) });
/** A long label is wrapped, in some scripts even where it has no space. */
const unwrapped = ({ boxes, arrows }) =>
  JSON.stringify([boxes.map((box) => box.replaceAll(' ', '')).sort(), arrows.join().replaceAll(' ', '')]);

for (const language of ['blockdiag', 'msc-block']) {
  test(`${language}: labels, nesting and arrows are drawn as written, whatever they spell`, () => {
    const holds = ({ text, boxes, arrows }) =>
      assert.equal(unwrapped(seen(translated(text, language).text)), unwrapped({ boxes, arrows }));
    fc.assert(fc.property(sound(language), holds), runs(100));
  });

  test(`${language}: any text gives Mermaid that draws, or an error with the author's line`, () => {
    const outcomes = new Set();
    const holds = (text) => {
      const isLine = (line) => line >= 1 && line <= text.split(/[\n\r\x85\u2028\u2029]/).length;
      let translation;
      try {
        translation = translated(text, language);
      } catch (error) {
        assert.ok(error instanceof DiagramError, error);
        assert.ok(isLine(error.line) || !text.trim(), `line ${error.line}`);
        assert.doesNotMatch(error.message, /undefined|\{(?:name|value|found|expected)\}/);
        return void outcomes.add('refused');
      }
      outcomes.add('drawn');
      assert.doesNotMatch(render(translation.text).svg, /NaN|undefined/);
      assert.equal(translation.lines.length, translation.text.split('\n').length);
      assert.ok(translation.lines.every(isLine) || !text.trim());
      assert.ok(translation.warnings.length <= 1);
    };
    fc.assert(fc.property(fc.oneof(mixed(language), damaged(language)), holds), runs(500));
    assert.equal(outcomes.size, 2);
  });
}

test('a short text cannot multiply past the limits', () => {
  const list = (prefix, count) => Array.from({ length: count }, (_, i) => prefix + i).join(',');
  const doubling = Array.from({ length: 40 }, (_, i) => `class c${i + 1} [class=c${i}, class=c${i}];`);
  const reopened = Array.from({ length: 80 }, (_, i) => `group g${i} { group g${i + 1} { n${i} } }`);
  const long = 'x'.repeat(50_000);
  for (const [language, setting, text] of [
    ['blockdiag', 'edges', `{ ${list('a', 80)} -> ${list('b', 80)} }`],
    ['blockdiag', 'characters', `{ ${'a,'.repeat(9000)}a -> ${'b,'.repeat(9000)}b }`],
    ['blockdiag', 'characters', `{ ${list('a', 5000)} [label=${long}] }`],
    ['blockdiag', 'characters', `{ ${list('a', 9)} [label=${long}] }`],
    ['blockdiag', 'characters', `{ class c0 [color=red]; ${doubling.join('')} a [class=c40] }`],
    ['blockdiag', 'depth', '{ class c [class=c]; a [class=c] }'],
    ['blockdiag', 'depth', `{ ${'group {'.repeat(9000)}`],
    ['blockdiag', 'depth', `{ ${reopened.join('')} }`],
    ['blockdiag', 'characters', `{ ${long.repeat(5)} }`],
    ['msc-block', 'edges', `${list('a', 80)} -> ${list('b', 80)};`],
    ['msc-block', 'characters', `${list('a', 60)} -> ${list('b', 60)}: ${long};`],
    ['msc-block', 'characters', `${'box a, b, c {'.repeat(30)}${'}'.repeat(30)}`],
    ['msc-block', 'characters', `box ${long}: ${'\\*'.repeat(20_000)};`],
    ['msc-block', 'characters', 'below rightof box;'.repeat(2000)],
    ['msc-block', 'characters', `box a; ${'rightof a box;'.repeat(9000)}`],
    ['msc-block', 'depth', 'col {'.repeat(9000)],
  ]) {
    const name = `${language}: ${text.slice(0, 40)}`;
    assert.match(refusalOf(text, language), new RegExp(`^limit .*limits\\.${setting}`), name);
  }
});
