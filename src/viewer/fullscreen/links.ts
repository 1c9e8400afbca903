/** Where a click leads, if it follows a link in this very window. */
export function destinationOf(event: MouseEvent): URL | undefined {
  const link = (event.target as Element).closest('a');
  const href = link?.getAttribute('href') ?? link?.getAttribute('xlink:href');
  if (!link || !href || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return undefined;
  if (!/^(_self|_top|_parent)?$/.test(link.getAttribute('target') ?? '')) return undefined;
  const anchor = Object.assign(link.ownerDocument.createElement('a'), { href });
  return anchor.protocol === link.ownerDocument.location.protocol ? new URL(anchor.href) : undefined;
}

/** The fragment of an address, as an id would be written. */
export function fragmentOf({ hash }: URL): string {
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    return hash.slice(1);
  }
}
