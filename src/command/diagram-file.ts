/** An input that is one diagram: its text, or a picture that carries its text. */
import { readFileSync } from 'node:fs';
import { sourceOf } from '../export/file/read-source.js';
import { DiagramError } from '../shared/errors.js';
import { check, draw, terminalOptions, variantsOf } from './draw.js';
import { statOf, type Input } from './files/inputs.js';
import { darkName, outputOf } from './files/names.js';
import { checkText, type Content } from './files/read.js';
import { isTextArt } from './files/text-art.js';
import { isStdout, type Data } from './files/write.js';
import { MARKDOWN_FILE, type Format } from './options/flags.js';
import { printable, shown } from './report.js';
import type { Diagram, Run } from './types.js';

/** Throws where writing would do harm that the user has not asked for. */
function checkOutput({ flags }: Run, path: string, format: Format, data: Data): void {
  if (flags.force) return;
  if (isStdout(path) && process.stdout.isTTY && typeof data !== 'string')
    throw new Error(`A ${format.toUpperCase()} is not printed on a terminal. Name a file with -o.`);
  // The source that a picture was made from has often been edited since.
  const mayHoldWork = format === 'mmd' && flags.output === undefined && !isStdout(path) && statOf(path);
  if (mayHoldWork && readFileSync(path, 'utf8').trim() !== String(data).trim())
    throw new Error(`${shown(path)} exists, with other text. Write elsewhere, or pass --force.`);
}

/** The diagram that is the whole of an input. */
export function diagramIn({ drawing, flags }: Run, input: Input, text: string): Diagram {
  const language = flags.language as Diagram['options']['language'];
  return { input, text, firstLine: 1, options: { ...drawing.options, language } };
}

export async function convertDiagram(run: Run, input: Input, content: Content): Promise<void> {
  const { flags, writer, report } = run;
  const { format = 'svg' } = flags;
  const text = content.kind === 'picture' ? sourceOf(content.bytes) : content.text;
  if (text === undefined) {
    if (input.found) return;
    throw new DiagramError('src', 'This picture carries no source. Only exports of mermaid-diagram do.');
  }
  if (content.kind !== 'picture') checkText(content, text);
  if (!text.trim()) throw new DiagramError('src', 'There is no diagram: the input is empty.', 1);

  const output = outputOf(input, flags, format);
  const diagram = diagramIn(run, input, text);
  if (format === 'txt') Object.assign(diagram.options, terminalOptions(flags, output));
  report.diagrams++;
  if (flags.check) return check(run, diagram);
  if (flags['in-place']) throw new Error('--in-place is for Markdown, and this is one diagram.');
  if (MARKDOWN_FILE.test(output))
    throw new Error(`This is one diagram, so it cannot become ${shown(output)}.`);

  const variants = variantsOf(diagram.options, format);
  if (variants.length > 1 && isStdout(output))
    throw new Error('A pair is two files. Name the first with -o.');
  const paths = variants.map((_, i) => (i ? darkName(output) : output));
  for (const path of paths) writer.claim(path, input.path);
  const files = await Promise.all(variants.map((options) => draw(run, { ...diagram, options }, format)));
  // Neither file of a pair is written if the other may not be.
  if (paths.length > 1) for (const path of paths) writer.checkFree(path);
  files.forEach((data, i) => {
    checkOutput(run, output, format, data);
    const isShown = format === 'mmd' && isStdout(output) && process.stdout.isTTY;
    writer.write(paths[i]!, isShown ? printable(data as string) : data, {
      isNamed: paths[i] === flags.output,
      mayReplace: format === 'mmd' && !!statOf(output),
      isOurs: format === 'txt' ? (bytes) => isTextArt(String(bytes), text) : undefined,
    });
  });
}
