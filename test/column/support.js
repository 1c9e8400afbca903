/** Lays diagrams out for a column in Node, with Pele's own table of text widths. */
import { narrowLayoutFor } from '../../dist/esm/engines/column/all.js';
import { chartMarkup } from '../../dist/esm/engines/column/charts.js';
import { readHeader } from '../../dist/esm/engines/header.js';
import { loadMends } from '../../dist/esm/engines/loading/mends.js';
import { hasOwnChartCode } from '../../dist/esm/engines/loading/rare-code.js';
import { byClass, byName, linesIn, numbersIn } from '../../dist/esm/engines/markup/query.js';
import { layOut } from '../../dist/esm/engines/pele/layout.js';
import { treeOf } from '../../dist/esm/engines/pele/markup.js';
import { loadType } from '../../dist/esm/engines/pele/registry.js';
import { atOnce } from '../../dist/esm/shared/async/slices.js';
import { pageContext } from '../../dist/esm/shared/context.js';

export const PHONE = 358;

/** A width of 0 gives the author's layout. `size` is that of the median label on screen. */
export async function inColumn(text, width = PHONE, { layoutFor = narrowLayoutFor, ...column } = {}) {
  const header = readHeader(text);
  await loadType(header.keyword);
  const warnings = [];
  const context = { ...pageContext(), warn: (warning) => warnings.push(warning) };
  const mends = await loadMends(text, header.type, {});
  const tools = {
    context,
    entity: () => undefined,
    mends,
    narrowLayoutFor: layoutFor,
    chart: hasOwnChartCode(header.type.name) ? chartMarkup : undefined,
  };
  const { markup, labelSize } = atOnce(layOut(header, tools, { width, ...column }));
  const tree = treeOf(markup);
  return {
    ...markup,
    tree,
    warnings,
    size: labelSize * Math.min(1, (width || Infinity) / markup.width),
    lines: byName(tree, 'text').flatMap(linesIn),
    /** The middle of a node. */
    placeOf(id) {
      const node = byClass(tree, 'node').find(({ attributes }) => attributes['data-id'] === id);
      const [x, y] = numbersIn(node.attributes.transform);
      return { x, y };
    },
  };
}
