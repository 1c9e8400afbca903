/** A Markdown or MDX input: draws its fences, and writes the document with their pictures. */
import { readFileSync } from 'node:fs';
import { DiagramError, errorInfo } from '../../shared/errors.js';
import { check, draw, isPicture, terminalOptions, variantsOf, type Run } from '../draw.js';
import { statOf, type Input } from '../files/inputs.js';
import { folderOf, outputOf, placesOf } from '../files/names.js';
import { realPath } from '../files/project.js';
import type { Content } from '../files/read.js';
import { isStdout } from '../files/write.js';
import { printable } from '../report.js';
import { edited, type Edit } from './edit.js';
import { fencesIn, type Fence } from './fences.js';
import { diagramOf, wordsFor } from './figure.js';
import { earlierLink, relink, replaceFence, urlOf, wrapFence } from './links.js';
import { checkOverwrite, Targets, type Target } from './targets.js';

interface Document {
  input: Input;
  content: Content;
  lines: string[];
  fences: Fence[];
}

/** The hash does not cover an image that a diagram shows. */
const MAY_SHOW_IMAGE = /\bimg\b/i;

/** The edits of all the fences that could be drawn. The others are reported, in order, and stay. */
async function eachFence(
  { report }: Run,
  { input, fences }: Document,
  work: (fence: Fence, index: number) => Promise<Edit[] | void>,
): Promise<Edit[]> {
  report.diagrams += fences.length;
  const results = await Promise.allSettled(fences.map(work));
  return results.flatMap((result, i) => {
    if (result.status === 'fulfilled') return result.value ?? [];
    const { code, message, line = fences[i]!.start + 1 } = errorInfo(result.reason);
    report.error(input.path, new DiagramError(code, message, line));
    return [];
  });
}

const underWay = new WeakMap<Run, Map<string, Promise<void>>>();

async function drawTarget(run: Run, target: Target): Promise<void> {
  const { diagram, format, paths, isHashed } = target;
  for (const path of paths) run.writer.claim(path, isHashed ? path : diagram.input.path);
  const drawAll = async (): Promise<void> => {
    if (isHashed && !MAY_SHOW_IMAGE.test(diagram.text) && !run.flags.force && paths.every(statOf)) {
      run.writer.unchanged += paths.length;
      return;
    }
    await checkOverwrite(run, target);
    const variants = variantsOf(diagram.options, format);
    const files = await Promise.all(variants.map((options) => draw(run, { ...diagram, options }, format)));
    files.forEach((data, i) => run.writer.write(paths[i]!, data));
  };
  if (!isHashed) return drawAll();
  const started = underWay.get(run) ?? underWay.set(run, new Map()).get(run)!;
  // If its twin fails, this one is drawn too, for an error with its own line.
  const drawn = started.get(paths[0]!)?.catch(drawAll) ?? drawAll();
  started.set(paths[0]!, drawn);
  return drawn;
}

async function withPictures(run: Run, document: Document): Promise<void> {
  const { flags, writer } = run;
  const { input, content, lines, fences } = document;
  const isMdx = content.kind === 'mdx';
  const hasPictures = isPicture(flags.format ?? 'svg');
  const places = placesOf(input, flags);
  let output = hasPictures ? places.document : undefined;
  const isItself = !!output && !isStdout(output) && realPath(output) === realPath(input.path);
  // `-o` with the input's own name asks for the document to change. `--out-dir .` does not.
  if (isItself && flags['out-dir'] !== undefined) output = undefined;
  if (output && !isItself) writer.claim(output, input.path);

  const links = fences.map((fence) => earlierLink(lines, fence));
  const staysHere = hasPictures && (isItself || (!output && flags.output === undefined));
  const targets = new Targets(run, input, places.stem, staysHere ? links : []);
  const edits = await eachFence(run, document, async (fence, index) => {
    const target = targets.of(index, diagramOf(run, input, content, fence));
    await drawTarget(run, target);
    if (!output) return [];
    const { alt, caption } = fence.attributes;
    // An author's changes to the link stay, unless the fence itself says what it should read.
    if (String(target.paths) === String(target.linked) && !alt && !caption) return [];
    const link = {
      urls: target.paths.map((path) => urlOf(folderOf(output), path)),
      ...(await wordsFor(fence)),
    };
    if (links[index]) return relink(links[index], link, isMdx);
    return isItself ? wrapFence(fence, lines, link, isMdx) : replaceFence(fence, link, isMdx);
  });
  if (!output || (isItself && !fences.length)) return;
  if (isItself && !readFileSync(input.path).equals(content.bytes))
    throw new Error(
      'The file changed while its diagrams were drawn, and is left as it is. Run the command again.',
    );
  writer.write(output, edited(content.bytes, content.encoding, edits), isItself || output === flags.output);
}

async function withTextArt(run: Run, document: Document): Promise<void> {
  const { input, content } = document;
  const output = outputOf(input, run.flags, 'txt');
  const { width, color } = terminalOptions(run.flags, output);
  run.writer.claim(output, input.path);
  const edits = await eachFence(run, document, async (fence) => {
    const { start, end, lead, indent } = fence;
    const diagram = diagramOf(run, input, content, fence);
    // A fence's own width is in pixels.
    const options = { ...diagram.options, color, width: width && Math.max(1, width - indent.length) };
    try {
      const art = String(await draw(run, { ...diagram, options }, 'txt')).trimEnd();
      const mark = '`'.repeat(Math.max(2, ...(art.match(/`+/g) ?? []).map((ticks) => ticks.length)) + 1);
      const lines = [...art.split('\n'), mark].map((line) => (indent + line).trimEnd());
      return [{ start, end, lines: [`${lead}${mark}text`, ...lines] }];
    } catch (error) {
      // A type that has no text form is no fault of the document.
      const { code, line, message } = errorInfo(error);
      if (code !== 'export') throw error;
      return run.report.warning(input.path, line, message);
    }
  });
  const prose = printable(content.text.replace(/\r(?!\n)/g, '\n'));
  run.writer.write(output, edited(Buffer.from(prose), 'utf-8', edits), output === run.flags.output);
}

export async function convertDocument(run: Run, input: Input, content: Content): Promise<void> {
  const { flags } = run;
  if (content.text.includes('\0') && !/mermaid/i.test(content.text))
    throw new Error('This is not text in a known encoding. Save the file as UTF-8.');
  const lines = content.text.split(/\r\n?|\n/);
  const fences = fencesIn(content.text, lines, content.kind === 'mdx', flags.fences);
  const document = { input, content, lines, fences };
  if (flags.check)
    await eachFence(run, document, async (fence) => check(run, diagramOf(run, input, content, fence)));
  else await (flags.format === 'txt' ? withTextArt : withPictures)(run, document);
}
