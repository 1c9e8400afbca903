/** Lists of ids, as the attributes `steps`, `folded` and `highlight` write them. */

/** Reads `a b, c, "Order line"` as groups of ids. */
export function parseGroups(text: string): string[][] {
  const groups: string[][] = [[]];
  for (const [token, , quoted] of text.matchAll(/(["'])(.*?)\1|,|[^\s,]+/g)) {
    if (token === ',') groups.push([]);
    else groups.at(-1)!.push(quoted ?? token);
  }
  return groups.filter((group) => group.length);
}

/** Reads one list. Undefined if the property is not set, which frameworks also write as `false`. */
export function parseIds(value: unknown): string[] | undefined {
  return value == null || value === false ? undefined : parseGroups(String(value)).flat();
}
