import assert from 'node:assert/strict';
import { test } from 'node:test';
import { standardSpelling } from '../../dist/esm/engines/mend/spelling.js';
import { pageContext } from '../../dist/esm/shared/context.js';
import { readDiagrams } from '../corpus/read.js';
import { auto, labelsOf } from '../engines/pele.js';
import { LEFT_ALONE, LOST_BY_BOTH } from './cases.js';

test('the standard spelling draws the same, is final, and leaves alone what Mermaid does not lose', async () => {
  const respell = (source) => standardSpelling(source, pageContext());
  for (const [source] of LOST_BY_BOTH) {
    const spelt = respell(source);
    assert.notEqual(spelt, source);
    assert.equal(respell(spelt), spelt);
    assert.deepEqual(labelsOf((await auto(spelt)).svg), labelsOf((await auto(source)).svg), source);
  }
  for (const source of [
    ...LEFT_ALONE.map(([source]) => source),
    ...readDiagrams().map(({ source }) => source),
  ])
    assert.equal(respell(source), source);
});
