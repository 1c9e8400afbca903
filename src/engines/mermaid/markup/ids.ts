const NUMBERED_ID =
  /^(?:(?:flowchart|agentflow|state|classId|entity)-(.*)-\d+(?:-background)?|service-(.*))$/s;

/** Gives the author's id, `cart`, for an id of Mermaid's such as `<svg id>-flowchart-cart-3`. */
export function authorsId(element: SVGElement, svg: SVGSVGElement): string {
  const id = element.id.startsWith(`${svg.id}-`) ? element.id.slice(svg.id.length + 1) : element.id;
  if (element.matches('.cluster')) return id;
  const found = NUMBERED_ID.exec(id);
  // A state's note keeps the number, which is part of its own id.
  return found ? (/----note$/.test(found[1]!) ? id.slice('state-'.length) : (found[1] ?? found[2]!)) : id;
}
