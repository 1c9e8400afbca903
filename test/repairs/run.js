/**
 * Measures the repairs on diagrams that do not parse, beside @probelabs/maid's autofix.
 *
 *   npm run corpus:repairs -- [FILE.jsonl] [--list]
 *
 * The file has one JSON object a line, with a `source`. Without one, it reads samples.md. `--list` names
 * each diagram that is not drawn whole. It exits 1 if Mermaid 12 cannot parse a text that was repaired.
 */
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { fixText } from '@probelabs/maid';
import { parseStatic } from '../../dist/esm/engines/pele/static.js';
import { render } from '../../dist/esm/node/index.js';
import { fixSource } from '../../dist/esm/source/repair/fix.js';
import { readDiagrams } from '../corpus/read.js';
import { mermaidsErrors } from './mermaid.js';
import { parses, quietContext } from './support.js';
import { missingWords } from './words.js';

function readSamples() {
  const page = readFileSync(new URL('samples.md', import.meta.url), 'utf8');
  return [...page.matchAll(/^## (.*)\n\n```mermaid\n([^]*?)\n```/gm)].map(([, name, source]) => ({
    name,
    source,
  }));
}

/** Why the picture of `text` is not the whole of `source`, if it is not. */
async function shortfall(source, text) {
  try {
    const missing = missingWords(source, (await render(text, { engine: 'pele', source: false })).data);
    return missing.length ? `lacks ${missing.join(', ')}` : undefined;
  } catch ({ line, message }) {
    return `line ${line ?? '?'}: ${message}`;
  }
}

function maidsFix(source) {
  try {
    return fixText(source, { level: 'all' }).fixed;
  } catch {
    return source;
  }
}

const { positionals, values } = parseArgs({ allowPositionals: true, options: { list: { type: 'boolean' } } });
const diagrams = positionals[0] ? readDiagrams(positionals[0]) : readSamples();
const counts = { ours: 0, maid: 0 };
const fixes = [];
for (const { name, source } of diagrams) {
  const ours = await shortfall(source, source);
  if (!ours) counts.ours++;
  else if (values.list) console.log(`${name}\n  ${ours}`);
  // What maid leaves unrepaired must not get our repairs.
  const maids = maidsFix(source);
  if (parses(maids) && !(await shortfall(source, maids))) counts.maid++;
  const fixed = await fixSource(source, { context: quietContext(), parse: parseStatic });
  if (fixed) fixes.push({ name, text: fixed.text });
}

const browser = await chromium.launch();
const errors = await mermaidsErrors(
  await browser.newPage(),
  fixes.map(({ text }) => text),
).finally(() => browser.close());
errors.forEach(
  (error, i) => error && console.log(`Mermaid 12 refuses the repair of ${fixes[i].name}: ${error}`),
);

const share = (count, all) => `${count} of ${all} (${((count / all) * 100).toFixed(1)}%)`;
console.log(`Drawn with every word:               ${share(counts.ours, diagrams.length)}`);
console.log(`The same after @probelabs/maid:      ${share(counts.maid, diagrams.length)}`);
console.log(
  `Repaired texts that Mermaid 12 reads: ${errors.filter((error) => !error).length} of ${fixes.length}`,
);
process.exitCode = errors.some(Boolean) ? 1 : 0;
