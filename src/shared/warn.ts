import { settings } from './settings.js';

const said = new Set<string>();

/** Warns on the console, once for each message. `line` is counted in the text that is being drawn. */
export function warn(message: string, line?: number): void {
  if (settings.onWarning) return settings.onWarning(message, line);
  if (said.has(message)) return;
  said.add(message);
  console.warn(`<mermaid-diagram>: ${message}`);
}
