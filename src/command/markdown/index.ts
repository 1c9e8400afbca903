/** A Markdown or MDX input. */
import { check } from '../draw.js';
import type { Input } from '../files/inputs.js';
import type { Content } from '../files/read.js';
import type { Run } from '../types.js';
import { readDocument } from './document.js';
import { eachFence } from './each-fence.js';
import { diagramOf } from './figure.js';
import { withPictures } from './pictures.js';
import { withTextArt } from './text.js';

export async function convertDocument(run: Run, input: Input, content: Content): Promise<void> {
  const { flags } = run;
  const document = readDocument(input, content, flags);
  if (flags.check)
    await eachFence(run, document, async (fence) => check(run, diagramOf(run, document, fence)));
  else await (flags.format === 'txt' ? withTextArt : withPictures)(run, document);
}
