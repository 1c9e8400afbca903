/** Lays a diagram out in Node, as a site's build does. */
import assert from 'node:assert/strict';
import { narrowLayoutFor } from '../../dist/esm/engines/column/all.js';
import { chartMarkup } from '../../dist/esm/engines/column/charts.js';
import { readHeader } from '../../dist/esm/engines/header.js';
import { hasOwnChartCode } from '../../dist/esm/engines/loading/rare-code.js';
import { textIn } from '../../dist/esm/engines/markup/query.js';
import { ALL_MENDS } from '../../dist/esm/engines/mend/all.js';
import * as allTypes from '../../dist/esm/engines/pele/all-types.js';
import { layOut } from '../../dist/esm/engines/pele/layout.js';
import { treeOf } from '../../dist/esm/engines/pele/markup.js';
import { registerType } from '../../dist/esm/engines/pele/registry.js';
import { atOnce } from '../../dist/esm/shared/async/slices.js';
import { pageContext } from '../../dist/esm/shared/context.js';

Object.values(allTypes).forEach(registerType);

/** `size` is that of the median label on screen. A layout that throws fails the test. */
export function laidOut(source, column) {
  const header = readHeader(source.trim());
  const warnings = [];
  const tools = {
    context: { ...pageContext(), warn: ({ message }) => warnings.push(message) },
    mends: ALL_MENDS,
    entity: () => undefined,
    chart: hasOwnChartCode(header.type.name) ? chartMarkup : undefined,
    narrowLayoutFor,
  };
  const { markup, labelSize } = atOnce(layOut(header, tools, column));
  assert.deepEqual(warnings, [], source);
  return { ...markup, tree: treeOf(markup), size: labelSize * Math.min(1, column.width / markup.width) };
}

/** The characters in a tag, whatever their order and however they wrap. */
export const lettersOf = (tag) => [...textIn(tag).replace(/\s/g, '')].sort().join('');
