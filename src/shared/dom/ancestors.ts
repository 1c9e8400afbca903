/** The node and every node above it, as they are rendered: through slots and shadow roots. */
export function* lineage(node: Node | null): Generator<Node> {
  while (node) {
    yield node;
    node = (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host;
  }
}

/** The elements above this one, nearest first. */
export function ancestors(element: Element): Element[] {
  return [...lineage(element)].filter(
    (node, i): node is Element => !!i && node.nodeType === Node.ELEMENT_NODE,
  );
}
