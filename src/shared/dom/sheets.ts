/** Named as Lit's tag is, so that the build compacts the text. */
export const css = String.raw;

type Root = Document | ShadowRoot;

/** A sheet serves only the document that it was made for. */
const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();
const adopted = new WeakMap<Root, Set<string>>();

/**
 * The styles that every drawn element ends up with, as far as they have arrived. Later elements take them
 * at once, since each change of a root's sheets has the browser go through those of all roots.
 */
export const usualStyles: string[] = [];

function sheetFor(page: Document, text: string): CSSStyleSheet | undefined {
  const known = sheets.get(page) ?? sheets.set(page, new Map()).get(page)!;
  if (!known.has(text) && page.defaultView)
    known.set(text, new page.defaultView.CSSStyleSheet()).get(text)!.replaceSync(text);
  return known.get(text);
}

/**
 * Adds styles in the one way that a strict CSP allows. Returns what takes them away again. A root that
 * has moved to another document has lost its sheets, and gets them all back.
 */
export function adopt(root: Root, ...added: string[]): () => void {
  const page = root.ownerDocument ?? (root as Document);
  const texts = adopted.get(root) ?? adopted.set(root, new Set()).get(root)!;
  for (const text of added) texts.add(text);
  const present = [...root.adoptedStyleSheets];
  const missing = [...texts]
    .flatMap((each) => sheetFor(page, each) ?? [])
    .filter((sheet) => !present.includes(sheet));
  if (missing[0]) {
    // Sheets that are not ours, such as a subclass's `styles`, stay last and so win.
    const ours = [...sheets.get(page)!.values()];
    present.splice(present.findLastIndex((sheet) => ours.includes(sheet)) + 1, 0, ...missing);
    root.adoptedStyleSheets = present;
  }
  return () => {
    const dropped = added.map((text) => (texts.delete(text), sheetFor(page, text)));
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => !dropped.includes(other));
  };
}
