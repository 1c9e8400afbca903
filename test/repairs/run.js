/**
 * Measures the repairs on diagrams that do not parse, beside @probelabs/maid's autofix.
 *
 *   npm run corpus:repairs -- [FILE.jsonl] [--list]
 *
 * The file has one JSON object a line, with a `source`. Without one, it measures the repairable texts of cases.js.
 * `--list` names each diagram that is not drawn whole. It exits 1 if Mermaid 12 cannot parse what `--fix` would
 * write, if a second `--fix` would change that, or if one of our own texts is refused.
 */
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { fixText } from '@probelabs/maid';
import { prerender } from 'mermaid-diagram/prerender';
import { readDiagrams } from '../corpus/read.js';
import { specLaunchOptions } from '../support/browser.js';
import { REPAIRED } from './cases.js';
import { mermaidsErrors } from './mermaid.js';
import { fixed, parses } from './support.js';
import { missingWords } from './words.js';

/** The parser's own messages, which say where it stopped and not why. */
const NAMES_NO_CAUSE = /^line \S+: (?:Unexpected|The statement stops short)/;

/** Why the picture of `text` is not the whole of `source`, if it is not. */
function shortfall(source, text) {
  const { html, error } = prerender(text, { width: 1264 });
  if (error) return `line ${error.line ?? '?'}: ${error.message}`;
  // The element also holds the source, which must not count.
  const missing = missingWords(source, /<svg[^]*<\/svg>/.exec(html)?.[0] ?? '');
  return missing.length ? `lacks ${missing.join(', ')}` : undefined;
}

function maidsFix(source) {
  try {
    return fixText(source, { level: 'all' }).fixed;
  } catch {
    return source;
  }
}

const { positionals, values } = parseArgs({ allowPositionals: true, options: { list: { type: 'boolean' } } });
const [file] = positionals;
const diagrams = file
  ? readDiagrams(file)
  : REPAIRED.map(({ source }) => ({ source, name: JSON.stringify(source) }));
const counts = { ours: 0, maid: 0, refused: 0, unexplained: 0 };
const fixes = [];
const failures = [];
for (const { name, source } of diagrams) {
  const ours = shortfall(source, source);
  if (!ours) counts.ours++;
  else if (values.list) console.log(`${name}\n  ${ours}`);
  const isRefused = ours?.startsWith('line ');
  if (isRefused) counts.refused++;
  if (isRefused && !file) failures.push(`${name} is refused at ${ours}`);
  if (NAMES_NO_CAUSE.test(ours)) counts.unexplained++;
  // What maid leaves unrepaired must not get our repairs.
  const maids = maidsFix(source);
  if (parses(maids) && !shortfall(source, maids)) counts.maid++;
  const fix = await fixed(source);
  if (fix) fixes.push({ name, text: fix.text });
  if (fix && (await fixed(fix.text))) failures.push(`A second fix changes ${name}`);
}

const browser = await chromium.launch(specLaunchOptions);
const errors = await mermaidsErrors(
  await browser.newPage(),
  fixes.map(({ text }) => text),
).finally(() => browser.close());
failures.push(
  ...errors.flatMap((error, i) => (error ? `Mermaid 12 refuses the fix of ${fixes[i].name}: ${error}` : [])),
);

const share = (count, all) => `${count} of ${all}${all ? ` (${((count / all) * 100).toFixed(1)}%)` : ''}`;
for (const failure of failures) console.log(failure);
console.log(`Drawn with every word:           ${share(counts.ours, diagrams.length)}`);
console.log(`The same after @probelabs/maid:  ${share(counts.maid, diagrams.length)}`);
console.log(`Errors that name no cause:       ${share(counts.unexplained, counts.refused)}`);
console.log(
  `Fixes that Mermaid 12 parses:    ${share(errors.filter((error) => !error).length, fixes.length)}`,
);
process.exitCode = failures.length ? 1 : 0;
