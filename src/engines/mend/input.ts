/** Runs mends on a diagram, so that one that throws costs a warning and never the drawing. */
import type { Context } from '../../shared/context.js';
import { messageOf } from '../../shared/errors.js';
import type { MermaidConfig } from '../../shared/settings.js';
import type { Scheme } from '../../shared/types.js';
import { warningsFrom } from '../../shared/warning.js';
import { mergeConfig, type Header } from '../header.js';
import type { Mend, MendInput, MendOptions } from './types.js';

const SECTIONS: Record<string, string> = { xychart: 'xyChart', wardley: 'wardley-beta' };

const warning = warningsFrom({
  mendFailed: 'The correction for {mend} failed, so the diagram is drawn without it: {reason}',
});

/** What the site's settings say about every diagram. */
export function siteConfig({ mermaid }: Context['settings'], scheme: Scheme): MermaidConfig {
  return mergeConfig(mermaid.config, mermaid[scheme]);
}

/** Thrown inside `withMends`, to have the work done again without this mend. */
export class MendFailure {
  constructor(
    readonly mend: Mend,
    readonly error: unknown,
  ) {}
}

/** Runs one step of each mend. It must be called inside `withMends`. */
export function eachMend({ mends }: MendInput, step: (mend: Mend) => unknown): void {
  for (const mend of mends) {
    try {
      step(mend);
    } catch (error) {
      throw new MendFailure(mend, error);
    }
  }
}

function inputFor(header: Header, { context, config }: MendOptions, mends: Mend[]): MendInput {
  const { name } = header.type;
  const section = SECTIONS[name] ?? name;
  // A directive may call its type's section `config`.
  const { config: unnamed, ...named } = header.config;
  const own = unnamed ? mergeConfig(named, { [section]: unnamed }) : named;
  const input: MendInput = { ...header, context, mends, section, own, config: mergeConfig(config, own) };
  eachMend(input, (mend) => (input.ownTheme ??= mend.ownTheme?.(input)));
  return input;
}

/** A diagram may be laid out many times. It keeps its input, and with it the list of mends that still work. */
const kept = new WeakMap<Header, [MendOptions, MendInput]>();

/** A mend that throws may have done half of its work, so `work` then starts again without it. */
export function withMends<T>(header: Header, options: MendOptions, work: (input: MendInput) => T): T {
  const [before, earlier] = kept.get(header) ?? [];
  const isSame = (['context', 'config', 'mends'] as const).every((key) => before?.[key] === options[key]);
  let input = isSame ? earlier : undefined;
  let mends = input?.mends ?? options.mends ?? [];
  for (;;) {
    try {
      input ??= inputFor(header, options, mends);
      kept.set(header, [options, input]);
      return work(input);
    } catch (failure) {
      if (!(failure instanceof MendFailure)) throw failure;
      const { mend, error } = failure;
      options.context.warn(warning('mendFailed', { mend: mend.name, reason: messageOf(error) }));
      mends = mends.filter((other) => other !== mend);
      input = undefined;
    }
  }
}

/** The colours and the font that a diagram's config asks for, if it asks for any. */
export const ownThemeOf = (header: Header, options: MendOptions): MendInput['ownTheme'] =>
  withMends(header, options, (input) => input.ownTheme);

/** A directive that holds any config. Both engines read `'` as `"` in one, and Pele rewrites what looks like a tag. */
export function directive(config: MermaidConfig): string {
  const escaped = (character: string): string => `\\u00${character.charCodeAt(0).toString(16)}`;
  return `%%{init:${JSON.stringify(config).replace(/['%<]/g, escaped)}}%%`;
}
