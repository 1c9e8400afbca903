/** The corpus command's arguments, and the diagrams that they choose. */
import { parseArgs } from 'node:util';
import { CHECKS } from './checks.js';
import { readDiagrams } from './read.js';

const FLAGS = ['reflow', 'verbose', 'skip-mermaid-13', ...Object.keys(CHECKS)];
const USAGE = `Usage: npm run corpus -- [FILE.jsonl] [--type REGEXP] [--id A,B] [--only TEXT] [--width 720,358]
  [--engine NAME] ${FLAGS.map((name) => `[--${name}]`).join(' ')}`;

function parse() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      ...Object.fromEntries(FLAGS.map((name) => [name, { type: 'boolean', default: false }])),
      engine: { type: 'string', default: 'auto' },
      width: { type: 'string', default: '720,358' },
      type: { type: 'string', default: '' },
      id: { type: 'string' },
      only: { type: 'string', default: '' },
    },
  });
  if (positionals.length > 1) throw new Error('Give one file at most.');
  const widths = values.width.split(',').map(Number);
  if (!widths.every((width) => width > 0)) throw new Error(`--width takes pixels, not "${values.width}".`);

  const opensWithType = new RegExp(`^\\s*(?:${values.type})`, 'm');
  const ids = values.id?.split(',');
  const diagrams = readDiagrams(positionals[0]).filter(
    ({ id, name, source }) =>
      (!ids || ids.includes(id)) && name.includes(values.only) && opensWithType.test(source),
  );
  if (!diagrams.length) throw new Error('No diagram was chosen.');
  return { ...values, widths, diagrams };
}

/** Ends the process if the arguments are wrong. */
export function readOptions() {
  try {
    return parse();
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(2);
  }
}
