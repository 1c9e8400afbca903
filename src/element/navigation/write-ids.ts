/** Writes a list of ids so that `parseIds` reads the same list back. */
export function writeIds(ids: Iterable<string>): string {
  const quoted = (id: string): string => (id.includes('"') ? `'${id}'` : `"${id}"`);
  return [...ids].map((id) => (/^["']|[\s,]/.test(id) ? quoted(id) : id)).join(' ');
}
