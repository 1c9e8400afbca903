/** The node and every node above it, as they are rendered: through slots and shadow roots. */
export function* lineage(node: Node | null): Generator<Node> {
  for (
    ;
    node;
    node = (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host ?? null
  ) {
    yield node;
  }
}

/** The elements above this one, nearest first. */
export function ancestors(element: Element): Element[] {
  return [...lineage(element)]
    .slice(1)
    .filter((node): node is Element => node.nodeType === Node.ELEMENT_NODE);
}
