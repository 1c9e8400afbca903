/** The links in Mermaid's drawing. */
import { authorsId } from './ids.js';

const SAFE_LINK = /^(?:https?|mailto|tel):$/;
const TARGETED = /(?:^|;)[ \t]*(?:click|link)[ \t]+(\S+)[ \t][^\n]*?"[ \t]+(_blank|_self|_parent|_top)\b/gm;

function isSafeLink(href: string): boolean {
  try {
    return SAFE_LINK.test(new URL(href, 'https://localhost/').protocol);
  } catch {
    return false;
  }
}

/** Takes out each link that could run or load code, and puts back the targets that Mermaid's sanitiser drops. */
export function mendLinks(svg: SVGSVGElement, body: string): void {
  const targets = new Map([...body.matchAll(TARGETED)].map(([, id, target]) => [id!, target!]));
  for (const link of svg.querySelectorAll('a')) {
    for (const name of ['href', 'xlink:href'])
      if (!isSafeLink(link.getAttribute(name) ?? '')) link.removeAttribute(name);
    link.setAttribute('rel', 'noopener');
    const node = link.querySelector<SVGElement>(':scope > g[id]');
    const target = node && targets.get(authorsId(node, svg));
    if (target) link.setAttribute('target', target);
  }
}
