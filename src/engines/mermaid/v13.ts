/** Mermaid 13, a site's own or the command's. It needs no DOM, and takes its config with each call. */
import type { Context } from '../../shared/context.js';
import type { MermaidApi, MermaidConfig } from '../../shared/settings.js';
import { lineOf } from '../../shared/text.js';
import { warningsFrom, type Warning } from '../../shared/warning.js';
import { configValue, mergeConfig } from '../header.js';
import { replaceOptions } from '../mend/config/options.js';

export interface Rendered13 {
  /** Has a `viewBox` and literal colours, and neither `foreignObject` nor a need for inline styles. */
  svg: string;
  width: number;
  height: number;
  /** What the diagram asks for and this version leaves out. `values.kind` is Mermaid's own code. */
  warnings: Warning[];
}

/** A warning as Mermaid 13 gives it. `path` is a config key, and `source` says where that was set. */
type OwnWarning = Record<'code' | 'message', string> & { path?: string; source?: string; line?: number };

/** Patterns that find the line of a warning which Mermaid gives with neither a line nor a key. */
const CAUSES: Record<string, RegExp> = {
  ELK_NOT_INSTALLED: /\belk\b/,
  HTML_NOT_RENDERED: /<(?!br\b)\w/,
  MATH_NOT_RENDERED: /\$\$/,
  SEQUENCE_MATH: /\$\$/,
};

const warning = warningsFrom({ mermaid13: 'Mermaid 13: {reason}' });

/** A quoted label that has emphasis and no backticks. */
const EMPHASISED = /"([^"`]*(?:\*[^\s"`*][^"`]*\*|\b_[^"`]+_\b)[^"`]*)"/;

/** Earlier versions read a label in `@{ }` as Markdown. Mermaid 13 does so only between backticks. */
function withMarkdownLabels(text: string): string {
  if (!text.includes('@{') || text.includes('labelType')) return text;
  return replaceOptions(text, (option, key) =>
    key === 'label' ? option.replace(EMPHASISED, '"`$1`"') : option,
  );
}

/**
 * `config` is what `configFor` gives, and may add Mermaid 13's own options, such as `measurer`.
 * What this throws goes through `explainFailure`. `now` is the day that a gantt chart marks.
 */
export async function renderWith13(
  mermaid: MermaidApi,
  { id, text, config, now }: { id: string; text: string; config: MermaidConfig; now?: number },
  { settings }: Context,
): Promise<Rendered13> {
  // Mermaid 13's CSS variables have the same names as ours, and would take the page's values.
  const options = { config: { ...config, output: { cssVariables: false } }, now };
  const rendered = (await mermaid.render(id, withMarkdownLabels(text), options as never)) as unknown as Omit<
    Rendered13,
    'warnings'
  > & {
    warnings: OwnWarning[];
  };
  const site = mergeConfig(settings.mermaid.config, settings.mermaid.light, settings.mermaid.dark);
  const warnings = rendered.warnings.flatMap(({ code, message, path = '', source, line }) => {
    const key = path.split('.').at(-1)!;
    // The config that we add is written for 11 and 12 too, so 13 finds fault with some of it.
    if (source === 'initialize' && configValue(site, key) === undefined) return [];
    const cause = CAUSES[code] ?? key;
    return warning(
      'mermaid13',
      { kind: code, path, reason: message },
      line ?? (cause ? lineOf(text, cause) : undefined),
    );
  });
  return { ...rendered, warnings };
}
