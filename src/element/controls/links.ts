import type { Drawing } from '../../shared/types.js';

/**
 * Routers such as Turbo look into shadow roots for the link that was clicked, and take its `href` for a
 * string. That of an SVG link is an object, so it is given the methods of a string as well.
 */
export function shareLinks({ svg }: Drawing): void {
  for (const { href } of svg.querySelectorAll<SVGAElement>('a:not(foreignObject a)')) {
    for (const name of [
      'startsWith',
      'endsWith',
      'includes',
      'indexOf',
      'match',
      'replace',
      'split',
    ] as const)
      Object.assign(href, { [name]: String.prototype[name] });
    href.toString = () => href.baseVal;
  }
}
