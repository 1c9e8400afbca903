import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { drawn } from '../repairs/support.js';
import { diagram, OPTIONS } from './sound-diagrams.js';

test('repairing one line leaves the sound lines alone', () => {
  const faults = fc.constantFrom(
    (source) => source[0].toUpperCase() + source.slice(1),
    (source) => source.replace(/(?<=\d )-->(?= m\d$|\|")/m, '–>'),
    (source) => source.replace(/^flowchart.*/, '$& %% why'),
  );
  const property = fc.property(diagram, faults, ({ source }, spoil) => {
    assert.deepEqual(drawn(spoil(source)), drawn(source));
  });
  fc.assert(property, OPTIONS);
});
