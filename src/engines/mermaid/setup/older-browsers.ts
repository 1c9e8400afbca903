/** Mermaid 12 calls two functions that some supported browsers lack. They are added only where they are missing. */
export function supplyMissingFunctions(): void {
  URL.canParse ??= (url, base) => {
    try {
      return !!new URL(url, base);
    } catch {
      return false;
    }
  };
  (Object as { groupBy?: unknown }).groupBy ??= <T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => PropertyKey,
  ) => {
    const groups: Record<PropertyKey, T[]> = Object.create(null);
    [...items].forEach((item, index) => (groups[keyOf(item, index)] ??= []).push(item));
    return groups;
  };
}
