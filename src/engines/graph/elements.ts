export function all(root: Element, selector: string): SVGElement[] {
  return [...root.querySelectorAll<SVGElement>(selector)];
}

export function groupBy(
  elements: SVGElement[],
  keyOf: (element: SVGElement) => string = (element) => element.dataset.id!,
): Map<string, SVGElement[]> {
  const groups = new Map<string, SVGElement[]>();
  for (const element of elements) {
    const key = keyOf(element);
    if (!groups.get(key)?.push(element)) groups.set(key, [element]);
  }
  return groups;
}
