import type { Warning } from './warning.js';

const printed = new Set<string>();

/** Prints each warning once for the page. `firstLine` is the author's number for the text's first line. */
export function warnOnConsole({ message, line }: Pick<Warning, 'message' | 'line'>, firstLine = 1): void {
  const text = `<mermaid-diagram>: ${line ? `Line ${line + firstLine - 1}: ` : ''}${message}`;
  if (!printed.has(text)) console.warn(text);
  printed.add(text);
}
