/** Named as Lit's tag is, so that the build compacts the text. */
export const css = String.raw;

const sheets = new Map<string, CSSStyleSheet>();

/** Adds styles in the one way that a strict CSP allows. Returns what takes them away again. */
export function adopt(root: DocumentOrShadowRoot, text: string): () => void {
  const sheet = sheets.get(text) ?? new CSSStyleSheet();
  if (!sheets.has(text)) sheet.replaceSync(text);
  sheets.set(text, sheet);
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet));
}
