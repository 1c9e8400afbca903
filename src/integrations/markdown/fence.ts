/** What the markdown-it and rehype plug-ins share: a fence in, markup out, and a report if it is bad. */
import type { Warning } from '../../shared/warning.js';
import type { FenceOptions } from './fence-attributes.js';
import { markup, type PrerenderOptions } from './markup.js';
import type { Attributes } from './styles.js';

export interface MarkdownOptions extends PrerenderOptions, FenceOptions {
  /** `false` leaves all drawing to the browser. Diagrams are still checked. */
  prerender?: boolean;
  /** For a bad diagram: `warn` on the console (the default), `throw` to fail the build, or a function. */
  onError?: 'warn' | 'throw' | ((error: FenceError) => void);
  /** For a diagram that is drawn, but not wholly as written: `warn` on the console (the default), or a function. */
  onWarning?: 'warn' | ((warning: FenceWarning) => void);
}

/** A warning whose `line` is a line of the Markdown file, where that is known. */
export interface FenceWarning extends Warning {
  file?: string;
}

export interface FenceError extends Error {
  /** The Markdown file, where the build tool names it. */
  file?: string;
  /** The line of that file, counted from 1. */
  line?: number;
}

export interface Fence {
  source: string;
  attributes: Attributes;
  file?: string;
  /** The line of the opening fence, as the Markdown parser counted it. */
  line?: number;
}

interface NodeProcess {
  getBuiltinModule?(name: 'node:fs'): { readFileSync(path: string, encoding: 'utf8'): string };
}

/** Site generators cut the front matter off before they parse, so the fence is looked up in its file. */
function lineInFile({ source, file, line }: Fence): number | undefined {
  let lines: string[] = [];
  try {
    const fs = (globalThis as { process?: NodeProcess }).process?.getBuiltinModule?.('node:fs');
    if (fs && file) lines = fs.readFileSync(file, 'utf8').split(/\r?\n/);
  } catch {
    // A virtual file has only the parser's count.
  }
  const own = source.trimEnd().split('\n');
  const first = lines.findIndex(
    (_, at) =>
      at >= (line ?? 1) &&
      /```|~~~/.test(lines[at - 1]!) &&
      own.every((text, i) => lines[at + i]?.trimEnd().endsWith(text.trim())),
  );
  return first < 0 ? line : first;
}

export function renderFence(
  fence: Fence,
  { onError = 'warn', onWarning = 'warn', prerender = true, ...options }: MarkdownOptions,
): string {
  if (typeof onError !== 'function' && onError !== 'warn' && onError !== 'throw')
    throw new TypeError(`onError is "warn", "throw" or a function, not "${onError}".`);
  if (typeof onWarning !== 'function' && onWarning !== 'warn')
    throw new TypeError(`onWarning is "warn" or a function, not "${onWarning}".`);
  const attributes = { ...options.attributes, ...fence.attributes };
  if (options.attributes?.class && fence.attributes.class)
    attributes.class = `${options.attributes.class} ${fence.attributes.class}`;
  const { html, error, warnings } = markup(fence.source, { ...options, attributes }, prerender);
  if (!error && !warnings.length) return html;

  const { file } = fence;
  const start = lineInFile(fence);
  const inFile = (line = 0): number | undefined => start && start + line;
  const placed = ({ message, line }: { message: string; line?: number }): string =>
    `${[file ?? 'Markdown', inFile(line)].filter(Boolean).join(':')}: Mermaid diagram: ${message}`;
  for (const warning of warnings) {
    if (onWarning === 'warn') console.warn(placed(warning));
    else onWarning({ ...warning, file, line: inFile(warning.line) });
  }
  if (!error) return html;
  const report = Object.assign(new Error(placed(error)), { file, line: inFile(error.line) });
  if (onError === 'throw') throw report;
  if (onError === 'warn') console.warn(report.message);
  else onError(report);
  return html;
}
