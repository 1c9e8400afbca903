/** Mermaid 13, a site's own or the command's. It needs no DOM, and takes its config with each call. */
import type { MermaidApi, MermaidConfig } from '../../shared/settings.js';

export interface Rendered13 {
  /** Has a `viewBox` and literal colours, and neither `foreignObject` nor a need for inline styles. */
  svg: string;
  width: number;
  height: number;
  /** What the diagram asks for and this version leaves out. */
  warnings: { code: string; message: string; source?: string }[];
}

/** Earlier versions keep their config behind `mermaidAPI`, which 13 has dropped. */
export const isVersion13 = (mermaid: MermaidApi): boolean => !mermaid.mermaidAPI;

/**
 * `config` is what `configFor` gives, and may add Mermaid 13's own options, such as `measurer`.
 * What this throws goes through `explainFailure`. `now` is the day that a gantt chart marks.
 */
export async function renderWith13(
  mermaid: MermaidApi,
  id: string,
  text: string,
  config: MermaidConfig,
  now?: number,
): Promise<Rendered13> {
  // Its CSS variables are named as ours are, and would pick up the page's.
  const options = { config: { ...config, output: { cssVariables: false } }, now };
  const { svg, width, height, warnings } = (await mermaid.render(id, text, options as never)) as Rendered13;
  // Our config is written for 11 and 12 too, so 13 finds fault with some of it.
  return { svg, width, height, warnings: warnings.filter(({ source }) => source !== 'initialize') };
}
