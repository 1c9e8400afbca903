/** What frameworks and XHTML write for an attribute that has no value. */
const BARE = /^\s*(true|steps)?\s*$/;

/** Reads `a b, c, "Order line"` as groups of ids. None means source order. */
export function parseGroups(steps: string): string[][] {
  if (BARE.test(steps)) return [];
  const groups: string[][] = [[]];
  for (const [token, , quoted] of steps.matchAll(/(["'])(.*?)\1|,|[^\s,]+/g)) {
    if (token === ',') groups.push([]);
    else groups.at(-1)!.push(quoted ?? token);
  }
  return groups.filter((group) => group.length);
}
