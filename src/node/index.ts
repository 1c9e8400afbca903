/** `mermaid-diagram/node`: diagrams as files, with no browser and no network. */
import { DiagramError } from '../shared/errors.js';
import type { Format, Rendered, RenderOptions } from './types.js';

export { DiagramError };
export type { Format, Rendered, RenderOptions, Warning } from './types.js';

/** Rejects with a `DiagramError`, whose line is counted from `firstLine`. */
export async function render<F extends Format = 'svg'>(
  source: string,
  options: RenderOptions<F> = {},
): Promise<Rendered<F>> {
  throw new DiagramError('export', `No ${options.format ?? 'svg'} is made of ${source.length} characters.`);
}
