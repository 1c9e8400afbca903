/** Writes a document with text art in place of its fences. */
import { errorInfo } from '../../shared/errors.js';
import { draw, terminalOptions } from '../draw.js';
import { edited } from '../files/edit.js';
import { outputOf } from '../files/names.js';
import { encodingFault } from '../files/read.js';
import { printable } from '../report.js';
import type { Run } from '../types.js';
import type { Document } from './document.js';
import { eachFence } from './each-fence.js';
import { isCopyOf } from './earlier-copy.js';
import { diagramOf } from './figure.js';

export async function withTextArt(run: Run, document: Document): Promise<void> {
  const { flags, writer, report } = run;
  const { input, content } = document;
  const output = outputOf(input, flags, 'txt');
  const { width, color } = terminalOptions(flags, output);
  writer.claim(output, input.path);
  const fault = encodingFault(content, content.text);
  if (fault) report.warning(input.path, fault.line, fault.message);
  const edits = await eachFence(run, document, async (fence) => {
    const { start, end, lead, indent } = fence;
    const diagram = diagramOf(run, document, fence);
    // A fence's own width is in pixels.
    const options = { ...diagram.options, color, width: width && Math.max(1, width - indent.length) };
    try {
      const art = String(await draw(run, { ...diagram, options }, 'txt')).trimEnd();
      const mark = '`'.repeat(Math.max(2, ...(art.match(/`+/g) ?? []).map((ticks) => ticks.length)) + 1);
      const lines = [...art.split('\n'), mark].map((line) => (indent + line).trimEnd());
      return [{ start, end: fence.mayHoldProse ? start : end, lines: [`${lead}${mark}text`, ...lines] }];
    } catch (error) {
      // A type that has no text form is no fault of the document.
      const { code, line, message } = errorInfo(error);
      if (code !== 'export') throw error;
      return report.warning(input.path, line, message);
    }
  });
  const prose = printable(content.text.replace(/\r(?!\n)/g, '\n'));
  writer.write(output, edited(Buffer.from(prose), 'utf-8', edits), {
    isNamed: output === flags.output,
    isOurs: isCopyOf(document, output),
  });
}
