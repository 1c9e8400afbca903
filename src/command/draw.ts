/** One diagram to the content of one file. */
import { setImmediate } from 'node:timers/promises';
import type { Warning } from '../node/types.js';
import { DiagramError, errorInfo } from '../shared/errors.js';
import { isSyntaxRepair } from '../source/repair/report.js';
import { adviceFor } from './advice.js';
import type { Input } from './files/inputs.js';
import { projectOf } from './files/project.js';
import { isStdout, type Data } from './files/write.js';
import type { Flags, Format } from './options/flags.js';
import type { Options } from './options/drawing.js';
import type { Diagram, Run } from './types.js';

export const isPicture = (format: Format): boolean => ['svg', 'png', 'pdf'].includes(format);

export const rootOf = ({ flags }: Run, input: Input): string => flags.root ?? projectOf(input.path);

/** The options of each file that a diagram gives: one, or a light one and a dark one. */
export function variantsOf(options: Options, format: Format): Options[] {
  if (options.scheme !== 'pair') return [options];
  const schemes = isPicture(format) ? (['light', 'dark'] as const) : [undefined];
  return schemes.map((scheme) => ({ ...options, scheme }));
}

/** How text art suits the place that it goes to. */
export function terminalOptions({ color = 'auto', width }: Flags, output: string): Options {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isTerminal = isStdout(output) && process.stdout.isTTY;
  const isForced = isStdout(output) && !!FORCE_COLOR && FORCE_COLOR !== '0';
  return {
    width: width ?? ((isTerminal && process.stdout.columns) || undefined),
    color: color === 'auto' ? !NO_COLOR && (isForced || (isTerminal && TERM !== 'dumb')) : color === 'always',
  };
}

/** Other tools refuse a mistake of syntax, so a check fails for one even though it was repaired and drawn. */
function reportWarning({ flags, report }: Run, { path }: Input, warning: Warning): void {
  const { line, message } = warning;
  if (!isSyntaxRepair(warning)) return report.warning(path, line, adviceFor(warning));
  const advised = flags.fix ? message : `${message} --fix writes that into the file.`;
  if (flags.check) report.error(path, new DiagramError('syntax', advised, line));
  else report.warning(path, line, advised);
}

async function rendered(run: Run, diagram: Diagram, format: Exclude<Format, 'mmd'>): Promise<Data> {
  const { input, text, firstLine, options } = diagram;
  const { render } = await import('../node/index.js');
  const { data, warnings, files } = await render(text, {
    ...options,
    scheme: options.scheme === 'pair' ? undefined : options.scheme,
    format,
    firstLine,
    path: input.path === '-' ? undefined : input.path,
    root: rootOf(run, input),
  });
  for (const warning of warnings) {
    reportWarning(run, input, warning);
    diagram.onWarning?.(warning);
  }
  for (const path of files) run.dependsOn(input, path);
  const { svgId } = run.flags;
  if (!svgId || format !== 'svg') return data;
  const id = svgId.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
  return (data as string).replace('<svg', () => `<svg id="${id}"`);
}

/** Rejects with a `DiagramError` that has a line of the input. */
export function draw(run: Run, diagram: Diagram, format: Format): Promise<Data> {
  return run.inTurn(async () => {
    try {
      return await (format === 'mmd'
        ? (await import('./source.js')).toMermaid(run, diagram)
        : rendered(run, diagram, format));
    } catch (error) {
      const { code, message, line = diagram.firstLine } = errorInfo(error);
      throw new DiagramError(code, message, line);
    } finally {
      // A canvas's memory is given back only between turns of the event loop.
      await setImmediate();
    }
  });
}

/** Draws it only to see whether it can be drawn. */
export async function check(run: Run, diagram: Diagram): Promise<void> {
  const { format = 'svg' } = run.flags;
  await draw(run, diagram, isPicture(format) ? 'svg' : format);
}
