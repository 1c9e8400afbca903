/** `--fix`: writes the repairs of an input's diagrams into the input itself. */
import type { Warning } from '../shared/warning.js';
import { diagramIn } from './diagram-file.js';
import { checkUnchanged, edited, type Edit } from './files/edit.js';
import type { Input } from './files/inputs.js';
import { checkText, contentOf, linesIn, type Content } from './files/read.js';
import { readDocument } from './markdown/document.js';
import { diagramOf } from './markdown/figure.js';
import { repairsOf } from './source.js';
import type { Diagram, Run } from './types.js';

function diagramsIn(run: Run, input: Input, content: Content): Diagram[] {
  if (content.kind === 'picture') return [];
  if (content.kind === 'diagram') {
    checkText(content, content.text);
    return [diagramIn(run, input, linesIn(content.text).join('\n'))];
  }
  const document = readDocument(input, content, run.flags);
  return document.fences.flatMap((fence) => {
    // Prose that a fence has run into must not be rewritten as if it were a diagram.
    if (fence.mayHoldProse || fence.included) return [];
    try {
      return diagramOf(run, document, fence);
    } catch {
      // The fence is reported when it is checked or drawn.
      return [];
    }
  });
}

/**
 * Puts before a repaired line what stood before the old one in the file, such as `>` or a list's indentation.
 * `written` is the line of the file, and `old` the part of it that belongs to the diagram.
 */
function withMargin(repaired: string, old: string, written: string): string {
  const words = old.trimStart();
  const indent = old.slice(0, old.length - words.length);
  // Markdown turns a tab that straddles the margin into spaces, so the old indentation is copied from the file.
  const lead = written.slice(0, written.length - words.length);
  if (repaired.startsWith(indent)) return lead + repaired.slice(indent.length);
  return lead.endsWith(indent) ? lead.slice(0, -indent.length) + repaired : lead + repaired.trimStart();
}

function editsOf({ text, firstLine }: Diagram, repaired: (string | null)[], lines: string[]): Edit[] {
  return text.split('\n').flatMap((old, i) => {
    if (repaired[i] === old) return [];
    const start = firstLine - 1 + i;
    const parts = repaired[i]?.split('\n') ?? [];
    return { start, end: start + 1, lines: parts.map((part) => withMargin(part, old, lines[start]!)) };
  });
}

/** Resolves to the input as it is afterwards. Standard input is printed, whether it has changed or not. */
export async function fix(run: Run, input: Input, content: Content): Promise<Content> {
  const { flags, report, writer } = run;
  const lines = linesIn(content.text);
  const edits: Edit[] = [];
  const warnings: Warning[] = [];
  for (const diagram of diagramsIn(run, input, content)) {
    const repairs = await repairsOf(diagram);
    if (!repairs) continue;
    edits.push(...editsOf(diagram, repairs.lines, lines));
    warnings.push(...repairs.warnings);
  }
  const bytes = edited(content.bytes, content.encoding, edits);
  if (input.path === '-') writer.write('-', bytes);
  else if (edits.length) {
    checkUnchanged(input.path, content);
    writer.write(input.path, bytes, { isNamed: true });
  }
  for (const { line, message } of warnings) report.fixed(input.path, line, message);
  return { ...contentOf(input.path, bytes, flags), kind: content.kind };
}
