import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readHeader } from '../../dist/esm/engines/header.js';
import { drawStatic } from '../../dist/esm/engines/pele/static.js';
import { cleanSource } from '../../dist/esm/source/clean.js';
import { withRepairs } from '../../dist/esm/source/repair/with-repairs.js';
import { diagram, OPTIONS } from './sound-diagrams.js';

const markup = (text) => drawStatic(readHeader(text), { width: 1264, idPrefix: 'a' });
const drawn = (source) => withRepairs(cleanSource(source), markup, true);

test('repairing one line leaves the sound lines alone', () => {
  const faults = fc.constantFrom(
    (source) => source[0].toUpperCase() + source.slice(1),
    (source) => source.replace(/(?<=\d )-->(?= m\d$|\|")/m, '–>'),
    (source) => source.replace(/^flowchart.*/, '$& %% why'),
  );
  const property = fc.property(diagram, faults, ({ source }, spoil) => {
    assert.equal(drawn(spoil(source)), drawn(source));
  });
  fc.assert(property, OPTIONS);
});
