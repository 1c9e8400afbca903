import assert from 'node:assert/strict';
import { test } from 'node:test';
import { differences } from '../corpus/content.js';

const content = (text) => ({ text, covered: [], links: [], images: [], icons: 0 });
const compare = (ours, theirs, written = ours) =>
  differences(content(ours), content(theirs), `flowchart\na["${written}"]`);

test('a label that differs from Mermaid by any character, either way, is a fault', () => {
  for (const [ours, theirs, written] of [
    ['&#40Envoy&#41', '(Envoy)'],
    ['user\\_id', 'user_id'],
    ['**Order**', 'Order'],
    ['19901995', '1990–1995', '1990#150;1995'],
    ['Pay<!-- todo -->', 'Pay'],
    ['Pay now', 'Pay now!'],
    ['Pay undefined', 'Pay', 'Pay'],
    ['C: otes', 'C:\\notes', 'C:\\notes'],
    ['PAY', 'Pay'],
  ])
    assert.notDeepEqual(compare(ours, theirs, written), [], ours);
});

test('the places where lines break make no difference', () => {
  for (const [ours, theirs] of [
    ['read/ write', 'read/write'],
    ['注文を 確認する', '注文 を確認する'],
    ['internationalisation', 'internation- alisation'],
    ['«interface» Shape', '<<interface>> Shape'],
  ])
    assert.deepEqual(compare(ours, theirs), [], ours);
});
