import { byClass, findAll } from '../../markup/query.js';
import { childTags, hasClass } from '../../markup/tag.js';
import type { Tag } from '../../markup/tree.js';

/** An edge's line, and the markers at its ends. */
export function pathsOf(edge: Tag): { line: Tag; heads: Tag[] } {
  const parts = childTags(edge);
  return {
    line: parts.find(({ name }) => name === 'path')!,
    heads: parts.filter((part) => hasClass(part, 'marker')),
  };
}

/**
 * Where an edge crosses a filled shape, Pele lays a casing under it: a wider copy of its paths in the
 * background's colour. This returns a function that gives one of an edge's paths, and its copy, a new `d`.
 */
export function pathMover(svg: Tag): (path: Tag, d: string) => void {
  const copies = new Map<string, Tag[]>();
  for (const copy of byClass(svg, 'casings').flatMap((all) => findAll(all, (tag) => tag.attributes.d)))
    copies.set(copy.attributes.d!, [...(copies.get(copy.attributes.d!) ?? []), copy]);
  return ({ attributes }, d) => {
    const copy = copies.get(attributes.d!)?.shift();
    if (copy) copy.attributes.d = d;
    attributes.d = d;
  };
}
