/** The benchmark. See docs/performance.md. */
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { diagramData } from '@mermaid-js/examples';
import { readHeader } from '../../dist/esm/engines/header.js';
import { ALL_MENDS } from '../../dist/esm/engines/mend/all.js';
import { chooseEngine } from '../../dist/esm/engines/routing/rule.js';
import { readDiagrams } from '../corpus/read.js';
import { command } from './command.js';
import * as drawing from './drawing.js';
import * as loading from './loading.js';
import * as reading from './reading.js';
import { startRig } from './rig.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', multiple: true } },
});
const sources = positionals[0]
  ? readDiagrams(positionals[0]).map(({ source }) => source)
  : diagramData.flatMap(({ examples }) => examples.map(({ code }) => code));
const forPele = sources.filter(
  (source) => chooseEngine(readHeader(source), 'auto', { mends: ALL_MENDS }).engine === 'pele',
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
for (const [name, measure] of Object.entries({ ...loading, ...drawing, ...reading, command })) {
  if (!values.only || values.only.includes(name)) await measure(rig, report, { sources, peleSources });
}
await rig.close();
