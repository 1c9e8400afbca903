import type { Source } from '../shared/types.js';

export type SourceHost = HTMLElement & { source: string | null; src: string | null };

/** The element's source, from the first place that has one. */
export async function readSource(host: SourceHost, signal: AbortSignal): Promise<Source> {
  const child = host.querySelector('script[type="text/vnd.mermaid"]') ?? host.querySelector('pre') ?? host;
  const raw =
    host.source ?? (host.src ? await (await fetch(host.src, { signal })).text() : child.textContent);
  const lines = raw
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n');
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return { text: lines.map((line) => line.slice(indent)).join('\n'), firstLine: 1 };
}
