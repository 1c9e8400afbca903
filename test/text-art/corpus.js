/** npm run corpus:text -- [FILE.jsonl] [--width N] [--every N] [--print]. See docs/command.md. */
import { parseArgs } from 'node:util';
import { readHeader } from '../../dist/esm/engines/header.js';
import { readDiagrams } from '../corpus/read.js';
import { checkText, TYPES } from './check.js';
import { cellsOf } from './sheet.js';

const TARGET = 0.95;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { width: { type: 'string' }, every: { type: 'string', default: '1' }, print: { type: 'boolean' } },
});
const width = values.width && Number(values.width);
const diagrams = readDiagrams(positionals[0])
  .map((diagram) => ({ ...diagram, type: readHeader(diagram.source.trim()).type.name }))
  .filter(({ type }) => TYPES.includes(type))
  .filter((_, i) => i % values.every === 0);

const results = [];
for (const { source, name, type } of diagrams) {
  const {
    art = '',
    faults,
    edges = 0,
  } = await checkText(source, { width }).catch((error) => ({ faults: [error.message] }));
  if (values.print) console.log(`${name}\n${art}`);
  if (faults.length) console.log(`${name}: ${faults.slice(0, 4).join('; ')}`);
  results.push({
    type,
    edges,
    isWhole: !faults.length,
    fits: !!art && art.split('\n').every((line) => cellsOf(line).length <= width),
  });
}

const share = (list, key) => `${list.filter((result) => result[key]).length} of ${list.length}`;
for (const type of TYPES)
  console.log(
    `${type}: ${share(
      results.filter((result) => result.type === type),
      'isWhole',
    )}`,
  );
console.log(
  `Have the picture's labels, with their punctuation, and its edges: ${share(results, 'isWhole')}, with ${results.reduce((sum, { edges }) => sum + edges, 0)} edges`,
);
if (width) console.log(`Fit ${width} columns: ${share(results, 'fits')}`);
process.exitCode = results.filter(({ isWhole }) => isWhole).length >= TARGET * results.length ? 0 : 1;
