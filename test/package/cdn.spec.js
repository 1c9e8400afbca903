import { ROOT } from '../support/site.js';
import { test } from '../support/test.js';
import { expectCdnToDraw } from './expect-drawn.js';

for (const place of ['a subfolder', 'a second origin']) {
  test(`dist/cdn draws from ${place}`, ({ page }) => expectCdnToDraw(page, `${ROOT}/dist/cdn`, place));
}
