/** One diagram to the content of one file. */
import { setImmediate } from 'node:timers/promises';
import { DiagramError, errorInfo } from '../shared/errors.js';
import type { Input } from './files/inputs.js';
import { projectOf } from './files/project.js';
import { isStdout, type Data, type Writer } from './files/write.js';
import type { Flags, Format } from './options/flags.js';
import type { Look, Options } from './options/look.js';
import type { Report } from './report.js';

/** What the inputs of one run share. */
export interface Run {
  flags: Flags;
  look: Look;
  report: Report;
  writer: Writer;
  /** Waits until fewer than `--jobs` diagrams are under way. */
  inTurn<T>(work: () => Promise<T>): Promise<T>;
  /** Called with each file that an input's pictures were made from. */
  dependsOn(input: Input, path: string): void;
}

export interface Diagram {
  input: Input;
  text: string;
  /** The line of the input on which the text starts. */
  firstLine: number;
  options: Options;
}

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

async function toMermaid({ report }: Run, { input, text, firstLine, options }: Diagram): Promise<string> {
  const [{ cleanSource }, { languageOf }] = await Promise.all([
    import('../source/clean.js'),
    import('../source/languages/identify.js'),
  ]);
  const source = cleanSource(text, firstLine);
  const language = languageOf(source.text, { language: options.language, path: input.path });
  if (language === 'mermaid') return text.replace(/\n?$/, '\n');
  const translation = (await import('../source/languages/translate.js')).translate(source, language);
  for (const warning of translation.warnings) report.warning(input.path, source.firstLine, warning);
  return `${translation.text}\n`;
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
  for (const { line, message } of warnings) run.report.warning(input.path, line, message);
  for (const path of files) run.dependsOn(input, path);
  const { svgId } = run.flags;
  if (!svgId || format !== 'svg') return data;
  const id = svgId.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return (data as string).replace('<svg', () => `<svg id="${id}"`);
}

/** Rejects with a `DiagramError` that has a line of the input. */
export function draw(run: Run, diagram: Diagram, format: Format): Promise<Data> {
  return run.inTurn(async () => {
    try {
      return await (format === 'mmd' ? toMermaid(run, diagram) : rendered(run, diagram, format));
    } catch (error) {
      const { code, message, line = diagram.firstLine } = errorInfo(error);
      throw new DiagramError(code, message, line);
    } finally {
      // Signals are heard, and a canvas's memory is given back, only between turns of the event loop.
      await setImmediate();
    }
  });
}

/** Draws it only to see whether it can be drawn. */
export async function check(run: Run, diagram: Diagram): Promise<void> {
  const { format = 'svg' } = run.flags;
  await draw(run, diagram, isPicture(format) ? 'svg' : format);
}
