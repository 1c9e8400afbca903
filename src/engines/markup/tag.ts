/** Reads one tag of a tree. Every drawing needs these, and only some need `query.ts`. */
import { className, type PeleClass } from './names.js';
import { isTag, type Tag } from './tree.js';

export const childTags = (tag: Tag): Tag[] => tag.children.filter(isTag);

export const classesOf = (tag: Tag): string[] => tag.attributes.class?.split(' ') ?? [];

export const hasClass = (tag: Tag, name: PeleClass): boolean => classesOf(tag).includes(className(name));

/** The value of a property in a tag's `style`: the last, if it is there twice. */
export function styleOf(tag: Tag, property: string): string | undefined {
  return tag.attributes.style
    ?.split(';')
    .reverse()
    .find((declaration) => declaration.startsWith(`${property}:`))
    ?.slice(property.length + 1);
}
