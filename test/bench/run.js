/** The benchmark. See docs/performance.md. */
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { readHeader } from '../../dist/esm/engines/header.js';
import { ALL_MENDS } from '../../dist/esm/engines/mend/all.js';
import { chooseEngine } from '../../dist/esm/engines/routing/rule.js';
import { pageContext } from '../../dist/esm/shared/context.js';
import { readDiagrams } from '../corpus/read.js';
import { command } from './command.js';
import * as drawing from './drawing.js';
import * as loading from './loading.js';
import * as phone from './phone.js';
import * as reading from './reading.js';
import { startRig } from './rig.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', multiple: true }, every: { type: 'string', default: '1' } },
});
const sources = readDiagrams(positionals[0])
  .map(({ source }) => source)
  .filter((_, i) => i % values.every === 0);
const forPele = sources.filter(
  (source) =>
    chooseEngine(readHeader(source), 'auto', { context: pageContext(), mends: ALL_MENDS }).engine === 'pele',
);
/** A hundred of those that Pele draws, spread evenly over the set. */
const peleSources = Array.from({ length: 100 }, (_, i) => forPele[Math.floor((i * forPele.length) / 100)]);

const row = (sign, met) => (name, figure, target) =>
  console.log(
    `${met(figure, target) ? 'ok  ' : 'MISS'} ${name}: ${Number(figure.toPrecision(3))} (target ${sign} ${target})`,
  );
const report = {
  note: (text) => console.log(`       ${text}`),
  atLeast: row('≥', (figure, target) => figure >= target),
  atMost: row('≤', (figure, target) => figure <= target),
};

const rig = await startRig();
console.log(`Chromium ${rig.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const [name, measure] of Object.entries({ ...loading, ...drawing, ...phone, ...reading, command })) {
  if (!values.only || values.only.includes(name)) await measure(rig, report, { sources, peleSources });
}
await rig.close();
