/** Milliseconds that the file stays readable. Safari reads it only once the reader has agreed to the download. */
const GRACE = 60_000;

export function save(blob: Blob, filename: string): void {
  // Not in the page, so that a router's click handler cannot take it for a link.
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = filename;
  link.click();
  setTimeout(URL.revokeObjectURL, GRACE, link.href);
}
