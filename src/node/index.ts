/** `mermaid-diagram/node`: diagrams as files, with no browser and no network. */
import { DiagramError, messageOf } from '../shared/errors.js';
import type { Warning as AnyWarning } from '../shared/warning.js';
import { cleanSource } from '../source/clean.js';
import { withLanguage } from '../source/languages/identify.js';
import { nodeContext } from './context.js';
import { makeFile } from './file.js';
import { checkOptions } from './options.js';
import { nodePlatform } from './platform.js';
import type { Format, Rendered, RenderOptions } from './types.js';
import { forCaller } from './warnings.js';

export { DiagramError };
export { sourceOf } from '../export/file/read-source.js';
export type { Format, Rendered, RenderOptions, Warning } from './types.js';

/** Draws one diagram. Rejects with a `DiagramError`, whose line is counted from `firstLine`. Calls may overlap. */
export async function render<F extends Format = 'svg'>(
  text: string,
  given?: RenderOptions<F>,
): Promise<Rendered<F>> {
  if (typeof text !== 'string')
    throw new DiagramError('export', `The source must be a string, not ${typeof text}.`);
  const options = checkOptions(given);
  const warnings: AnyWarning[] = [];
  const context = nodeContext(options, (warning) => warnings.push(warning));
  const source = withLanguage(cleanSource(text, options.firstLine, context), options);
  try {
    const file = await makeFile(source, options, nodePlatform(context));
    // Text art has no look, so it lacks nothing that Pele's picture does.
    const relevant = warnings.filter(({ code }) => options.format !== 'txt' || code !== 'unsupported');
    return { ...file, warnings: forCaller(relevant, source) } as Rendered<F>;
  } catch (error) {
    throw error instanceof DiagramError
      ? error
      : Object.assign(new DiagramError('render', messageOf(error)), { cause: error });
  }
}
