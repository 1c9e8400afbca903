import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readHeader } from '../../dist/esm/engines/header.js';
import { drawStatic } from '../../dist/esm/engines/pele/static.js';
import { quietContext, repaired } from '../repairs/support.js';
import { diagram, OPTIONS } from './sound-diagrams.js';

const drawn = (source) =>
  drawStatic(readHeader(repaired(source).text), { width: 1264, idPrefix: 'a' }, quietContext()).tree;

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
