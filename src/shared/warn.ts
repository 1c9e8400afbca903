const said = new Set<string>();

/** Warns on the console, once for each message. */
export function warn(message: string): void {
  if (said.has(message)) return;
  said.add(message);
  console.warn(`<mermaid-diagram>: ${message}`);
}
