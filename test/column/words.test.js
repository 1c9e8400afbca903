import assert from 'node:assert/strict';
import { test } from 'node:test';
import { keepsWords, piecesOf, withSeams } from '../../dist/esm/engines/column/words.js';

test('an identifier breaks at its seams and nowhere else', () => {
  assert.equal(
    withSeams('confirmReservation.with/Token').replaceAll('\u200b', '|'),
    'confirm|Reservation.|with/|Token',
  );
  for (const whole of [
    'Donaudampfschifffahrt',
    '<a href="some/long.address">',
    'fa:fa-bell-slash',
    '3.14159265358979',
  ])
    assert.equal(withSeams(whole), whole);
  assert.ok(keepsWords(['getUserName now'], ['getUser', 'Name now']));
  assert.ok(!keepsWords(['myapp myapp'], ['myapp m', 'yapp']));
  assert.ok(!keepsWords(['one two'], ['one']));
  assert.ok(keepsWords(['データベースサーバー'], ['データベース', 'サーバー']));
  assert.ok(!keepsWords(['データベースサーバー'], ['データベースサー', 'バー']));
});

test('a script without spaces is split at its words, and never before punctuation or a particle', () => {
  assert.deepEqual(piecesOf('ระบบตรวจสอบสินค้า').slice(0, 1), ['ระบบ']);
  assert.deepEqual(piecesOf('データベースサーバーの設定、「確認」'), [
    'データベース',
    'サーバーの',
    '設定、',
    '「確認」',
  ]);
});
