/** A look at the page, and the changes that follow from it. */
export interface PageReader {
  read(): void;
  write(): void;
}

const waiting = new Set<PageReader>();
let batch: Promise<void> | undefined;

/**
 * Runs every reader that is handed in at the same moment: first all their reads, then all their writes.
 * The browser then works out styles and layout once, and not again after each element's changes.
 */
export function readTogether(reader: PageReader): Promise<void> {
  waiting.add(reader);
  return (batch ??= Promise.resolve().then(() => {
    const readers = [...waiting];
    waiting.clear();
    batch = undefined;
    for (const each of readers) each.read();
    for (const each of readers) each.write();
  }));
}
