import { ALL_BUT_STYLE, checkFenceOptions, fenceAttributes, splitInfo } from './fence-attributes.js';
import { renderFence, type MarkdownOptions } from './fence.js';

export type { FenceError, FenceWarning, MarkdownOptions } from './fence.js';

/** The part of markdown-it that is used, so that the types suit whichever copy a site generator bundles. */
interface MarkdownIt {
  options: { html?: boolean };
  utils: { unescapeAll(text: string): string };
  renderer: { rules: { fence?: unknown } };
}

interface Token {
  info: string;
  content: string;
  attrs: [string, unknown][] | null;
  map: [number, number] | null;
}

/** Where VitePress, VuePress and Eleventy name the file. */
interface Env {
  realPath?: unknown;
  path?: unknown;
  filePath?: unknown;
  page?: { inputPath?: unknown };
}

type Rule = (tokens: Token[], index: number, options: unknown, env?: Env, renderer?: unknown) => string;

/** A markdown-it plug-in that turns `mermaid` fences into `<mermaid-diagram>`. */
export default function markdownItMermaid(md: MarkdownIt, options: MarkdownOptions = {}): void {
  checkFenceOptions(options);
  const otherFence = md.renderer.rules.fence as Rule;
  md.renderer.rules.fence = ((tokens, index, mdOptions, env, renderer) => {
    const { info, content, attrs, map } = tokens[index]!;
    const opening = splitInfo(md.utils.unescapeAll(info), options);
    if (!opening) return otherFence(tokens, index, mdOptions, env, renderer);

    // An author who may write HTML may write a style anyway.
    const allow = options.allow ?? (md.options.html ? [...ALL_BUT_STYLE, 'style'] : ALL_BUT_STYLE);
    const attributes = fenceAttributes(opening, attrs ?? [], allow);
    // Where the output becomes a Vue template, this keeps Vue from looking for a component.
    attributes['v-pre'] = '';
    const file = [env?.page?.inputPath, env?.filePath, env?.realPath, env?.path].find(
      (name) => typeof name === 'string',
    );
    return `${renderFence({ source: content, attributes, file, line: map ? map[0] + 1 : undefined }, options)}\n`;
  }) satisfies Rule;
}
