import { DiagramError, messageOf } from '../../shared/errors.js';
import { loadFailure } from '../../shared/async/load.js';
import type { Context } from '../../shared/context.js';
import { refusal } from '../limits.js';
import type { Header } from '../header.js';
import { loadType } from '../pele/registry.js';
import { parseWithPele } from '../pele/render.js';
import { t } from './strings.js';

/** Mermaid counts lines without the front matter, comments, directives and blank lines at the top. */
function authorsLine(text: string, line: number): number {
  const blanked = text.replace(/^---[^]*?\n---|%%\{[^]*?\}%%|^[ \t]*%%.*/gm, (skipped) =>
    skipped.replace(/.*/g, '%%'),
  );
  const counted = blanked
    .split('\n')
    .flatMap((content, i) => (content.startsWith('%%') ? [] : [{ content, number: i + 1 }]));
  const first = counted.findIndex(({ content }) => content.trim());
  return (counted[first + line - 1] ?? counted.at(-1))?.number ?? 1;
}

/** A `DiagramError` for whatever Mermaid threw. */
export async function explainFailure(
  error: unknown,
  header: Header,
  { settings }: Context,
): Promise<DiagramError> {
  if (error instanceof DiagramError) return error;
  const message = messageOf(error);
  const { edges, mermaidEdges } = settings.limits;
  if (/dynamically imported|Importing a module|Failed to fetch/.test(message)) return loadFailure(error);
  if (/Edge limit/.test(message))
    return refusal('tooManyEdges', edges < mermaidEdges ? 'edges' : 'mermaidEdges', settings.limits);

  // Pele reads the same grammar, and names the author's own line.
  try {
    if ((await loadType(header.keyword).catch(() => false)) || /No diagram type/.test(message))
      parseWithPele(header, header.text, settings.limits);
  } catch (refused) {
    if (refused instanceof DiagramError) return refused;
  }
  // Mermaid 13 gives a code, and counts lines as the author does.
  const { code, line: ownLine } = error as { code?: string; line?: number };
  if (code === 'LIMIT') return new DiagramError('limit', t('mermaidFailed', { reason: message }));
  if (code === 'SYNTAX' || code === 'SEMANTIC') {
    const reason = message
      .split('\n')[0]!
      .replace(/^Error at line [^:]*: /, '')
      .slice(0, 300);
    return new DiagramError('syntax', t('mermaidFailed', { reason }), ownLine);
  }
  const line = /\bon line (\d+)/.exec(message)?.[1];
  const reason = message
    .trim()
    .split('\n')
    .at(line ? -1 : 0)!
    .slice(0, 300);
  return new DiagramError(
    line ? 'syntax' : 'render',
    t('mermaidFailed', { reason }),
    line ? authorsLine(header.text, +line) : undefined,
  );
}
