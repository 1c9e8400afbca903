/** What `engine="auto"` makes of a text, short of Mermaid's own drawing. It runs in Node. */
import assert from 'node:assert/strict';
import { characterEntities } from 'character-entities';
import { readHeader } from '../../dist/esm/engines/header.js';
import { loadMends } from '../../dist/esm/engines/loading/mends.js';
import { byClass, byName, linesIn } from '../../dist/esm/engines/markup/query.js';
import { parseMarkup, serialize } from '../../dist/esm/engines/markup/tree.js';
import { finished, peleMarkup } from '../../dist/esm/engines/pele/markup.js';
import { loadType } from '../../dist/esm/engines/pele/registry.js';
import { chooseEngine } from '../../dist/esm/engines/routing/rule.js';
import { pageContext } from '../../dist/esm/shared/context.js';

/** The only warning that comes this way is that a mend has failed. */
const STRICT = { ...pageContext(), warn: ({ message }) => assert.fail(message) };
const entity = (name) => characterEntities[name];

export async function routeOf(source) {
  const header = readHeader(source);
  return chooseEngine(header, 'auto', {
    context: pageContext(),
    mends: await loadMends(source, header.type, {}),
  });
}

/** The route, and Pele's drawing whether or not it is chosen. `config` is the site's. */
export async function auto(source, { config = {}, mends, context = STRICT, ...options } = {}) {
  const header = readHeader(source);
  await loadType(header.keyword);
  const mendOptions = { context, config, mends: mends ?? (await loadMends(source, header.type, config)) };
  const tools = { entity, now: Date.UTC(2001, 0), ...options, ...mendOptions };
  const route = chooseEngine(header, 'auto', mendOptions);
  return {
    ...route,
    warnings: route.gaps.map(({ message }) => message),
    ...finished(header, tools, peleMarkup(header, tools)),
  };
}

/** Each label of a drawing, with `|` between its lines. */
export const labelsOf = (svg) => byName(parseMarkup(svg), 'text').map((label) => linesIn(label).join('|'));

/** The markup of each part that has a class, less `pele-`. */
export const partsOf = (svg, name) => byClass(parseMarkup(svg), name).map(serialize);
