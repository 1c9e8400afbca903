import assert from 'node:assert/strict';
import { test } from 'node:test';
import { wordMeasurer } from '../../dist/esm/engines/column/measurer.js';

test('two diagrams that are laid out in turns each measure in their own font', () => {
  // Every letter is as wide as the font is high.
  const context = { font: '', measureText: (text) => ({ width: text.length * parseFloat(context.font) }) };
  globalThis.OffscreenCanvas = class {
    getContext = () => context;
  };
  const [first, second] = ['serif', 'cursive'].map((fontFamily) => wordMeasurer({ fontFamily }));
  assert.deepEqual(
    [first.width('a', 16, 0), second.width('a', 24, 0), first.width('b', 16, 0)],
    [16, 24, 16],
  );
});
