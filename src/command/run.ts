/** One pass over the inputs. A bad one is reported, and does not stop the rest. */
import { convertDiagram } from './diagram-file.js';
import { listInputs, type Input, type Listing } from './files/inputs.js';
import { read } from './files/read.js';
import { isStdout, Writer } from './files/write.js';
import { UsageError, type Flags } from './options/flags.js';
import { checkDrawingOptions, drawingOptionsOf } from './options/drawing.js';
import { count, printable, Report, shown } from './report.js';
import type { Run } from './types.js';

/** Up to this many files are named when they have been written. */
const FEW = 8;

function limiter(places: number, afterEach: () => void): Run['inTurn'] {
  const waiting: (() => void)[] = [];
  return async (work) => {
    if (places-- <= 0) await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await work();
    } finally {
      places++;
      waiting.shift()?.();
      afterEach();
    }
  };
}

async function convert(run: Run, input: Input): Promise<void> {
  try {
    let content = await read(input, run.flags);
    if (run.flags.fix) content = await (await import('./fix.js')).fix(run, input, content);
    if (content.kind === 'diagram' || content.kind === 'picture') await convertDiagram(run, input, content);
    else await (await import('./markdown/index.js')).convertDocument(run, input, content);
  } catch (error) {
    run.report.error(input.path, error);
  }
}

function summarise({ flags, report, writer }: Run, inputs: Input[]): void {
  const { written, unchanged } = writer;
  const { diagrams, errors } = report;
  report.clearProgress();
  const names = written.size > FEW ? count(written.size, 'file') : [...written].map(shown).sort().join(', ');
  if (flags.check) {
    if (written.size) report.info(`Fixed ${names}`);
    return report.info(
      `${count(diagrams, 'diagram')} in ${count(inputs.length, 'file')}: ${count(errors, 'error')}.`,
    );
  }
  const parts = [
    written.size && `Wrote ${names}`,
    unchanged && `${count(unchanged, 'file')} unchanged`,
    errors && diagrams > 1 && count(errors, 'error'),
    !diagrams && !errors && inputs.length && 'No diagram was found',
  ].filter(Boolean);
  if (parts.length) report.info(parts.join('; '));
}

export interface Pass {
  /** The inputs to draw this time. */
  inputs: Input[];
  dependsOn?: Run['dependsOn'];
}

/** Resolves to the exit status. */
export async function runPass(flags: Flags, listing: Listing, { inputs, dependsOn }: Pass): Promise<number> {
  const prints = isStdout(flags.output) || (flags.format === 'txt' && flags['out-dir'] === undefined);
  const isText = flags.format === 'txt' && isStdout(flags.output);
  if (flags.output !== undefined && listing.inputs.length > 1 && !isText && !flags.check)
    throw new UsageError(`-o names one file, and there are ${listing.inputs.length} inputs. Use --out-dir.`);

  const report = new Report(flags.quiet);
  const drawing = drawingOptionsOf(flags, report);
  await checkDrawingOptions(drawing);
  const protect = flags.force ? [] : [...listing.inputs.map(({ path }) => path), ...drawing.files];
  let done = 0;
  const run: Run = {
    flags,
    drawing,
    report,
    writer: new Writer(protect, !!flags.force || flags.namesOutput, report),
    inTurn: limiter(flags.jobs, () => report.progress(done, inputs.length)),
    dependsOn: dependsOn ?? (() => {}),
  };
  for (const [name, error] of listing.missing) report.error(name, error);

  const queue = inputs.values();
  const work = async (): Promise<void> => {
    for (const input of queue) {
      for (const path of drawing.files) run.dependsOn(input, path);
      if (prints && !flags.check && listing.inputs.length > 1)
        run.writer.write('-', `${done ? '\n' : ''}==> ${printable(shown(input.path))} <==\n`);
      await convert(run, input);
      done++;
    }
  };
  // What is printed has to come in the order of the inputs.
  await Promise.all(
    Array.from({ length: prints || flags.check ? 1 : Math.min(flags.jobs, inputs.length) }, work),
  );
  summarise(run, inputs);
  return report.errors ? 1 : 0;
}

export async function runOnce(flags: Flags): Promise<number> {
  const listing = await listInputs(flags);
  return runPass(flags, listing, listing);
}
