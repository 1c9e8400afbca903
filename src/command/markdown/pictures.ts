/** Draws a document's fences into files, and writes the document with links to them. */
import { draw, isPicture, variantsOf } from '../draw.js';
import { checkUnchanged, edited, type Edit } from '../files/edit.js';
import { folderOf, placesOf } from '../files/names.js';
import { originOf } from '../files/origin.js';
import { realPath } from '../files/project.js';
import { isStdout } from '../files/write.js';
import type { Run } from '../types.js';
import type { Document } from './document.js';
import { eachFence } from './each-fence.js';
import { isCopyOf } from './earlier-copy.js';
import { findEarlier } from './earlier-links.js';
import { diagramOf, wordsFor } from './figure.js';
import { dependsOnMachine } from './hash.js';
import { relink, replaceFence, restoreLink, urlOf, wrapFence } from './links.js';
import { checkLinked, Targets, type Target } from './targets.js';

const FONT_WARNINGS = ['fontNotInstalled', 'glyphsMissing'];

async function drawFiles(run: Run, { diagram, format, paths, linked, isHashed }: Target): Promise<void> {
  const { flags, writer } = run;
  const origins = isHashed && !flags.force ? paths.map((path) => originOf(path)) : ['none'];
  const isDrawn = !origins.includes('none');
  // A file with this name that does not look like ours is our picture after an optimiser.
  if (isDrawn && (origins.includes('other') || !dependsOnMachine(diagram))) {
    writer.unchanged += paths.length;
    return;
  }
  let lacksFont = false;
  const onWarning = ({ code }: { code: string }): unknown => (lacksFont ||= FONT_WARNINGS.includes(code));
  const files = await Promise.all(
    variantsOf(diagram.options, format).map((options) =>
      draw(run, { ...diagram, options, onWarning }, format),
    ),
  );
  // The picture that is there may come from a machine that has the font.
  if (isDrawn && lacksFont) {
    writer.unchanged += paths.length;
    return;
  }
  const writings = paths.map((path) => ({ mayReplace: !isHashed && linked.includes(path) }));
  paths.forEach((path, i) => writer.checkFree(path, writings[i]));
  paths.forEach((path, i) => writer.write(path, files[i]!, writings[i]));
}

/** By run and path, the pictures with a hashed name that have been started, so that each is drawn once. */
const underWay = new WeakMap<Run, Map<string, Promise<void>>>();

async function drawTarget(run: Run, target: Target): Promise<void> {
  const { diagram, paths, isHashed } = target;
  checkLinked(run, target);
  for (const path of paths) run.writer.claim(path, isHashed ? path : diagram.input.path);
  if (!isHashed) return drawFiles(run, target);
  const started = underWay.get(run) ?? underWay.set(run, new Map()).get(run)!;
  // If the same diagram has failed elsewhere, this one is drawn too, for an error with its own line.
  const drawn = started.get(paths[0]!)?.catch(() => drawFiles(run, target)) ?? drawFiles(run, target);
  started.set(paths[0]!, drawn);
  return drawn;
}

export async function withPictures(run: Run, document: Document): Promise<void> {
  const { flags, writer } = run;
  const { input, content, isMdx, lines, fences } = document;
  const hasPictures = isPicture(flags.format ?? 'svg');
  const places = placesOf(input, flags);
  let output = hasPictures ? places.document : undefined;
  const isItself = !!output && !isStdout(output) && realPath(output) === realPath(input.path);
  // `-o` with the input's own name asks for the document to change. `--out-dir .` does not.
  if (isItself && flags['out-dir'] !== undefined) output = undefined;
  const writing = { isNamed: isItself || output === flags.output, isOurs: isCopyOf(document, output ?? '') };
  if (output && !isItself) {
    writer.claim(output, input.path);
    writer.checkFree(output, writing);
  }

  const keepsLinks = hasPictures && (isItself || (!output && flags.output === undefined));
  const earlier = findEarlier(document, places.stem, keepsLinks && !!flags.force);
  const links = keepsLinks ? earlier.map((each) => each?.link) : [];
  const targets = new Targets(
    run,
    document,
    places.stem,
    !output ? 'none' : isItself ? 'itself' : 'copy',
    links,
  );

  const edits = await eachFence(run, document, async (fence, index): Promise<Edit[]> => {
    const target = targets.of(index, diagramOf(run, document, fence));
    await drawTarget(run, target);
    if (!output) return [];
    // An author's changes to the link stay, unless the fence itself says what it should read.
    const keepsWords = !fence.attributes.alt && !fence.attributes.caption;
    if (keepsWords && String(target.paths) === String(target.linked)) return [];
    const link = {
      urls: target.paths.map((path) => urlOf(folderOf(output), path)),
      ...(await wordsFor(fence, target.diagram)),
    };
    const { link: oldLink, detailsLine } = earlier[index] ?? {};
    if (oldLink) return relink(oldLink, link, keepsWords, isMdx);
    if (detailsLine !== undefined) return restoreLink(detailsLine, lines, link, isMdx);
    const keepsSource = isItself || fence.mayHoldProse;
    return keepsSource ? wrapFence(fence, lines, link, isMdx) : replaceFence(fence, link, isMdx);
  });
  if (!output || (isItself && !fences.length)) return;
  if (isItself) checkUnchanged(input.path, content);
  writer.write(output, edited(content.bytes, content.encoding, edits), writing);
}
