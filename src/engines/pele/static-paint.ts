/** Makes Pele's markup fit to stand in a page, outside any shadow root and with no script to colour it. */
import { toHex } from '../../shared/color.js';
import type { Context } from '../../shared/context.js';
import type { Colors } from '../../shared/types.js';
import { ROOT_CLASS, themeProperty } from '../markup/names.js';
import { PAINT } from '../markup/paints.js';
import { createTag, findAll, numbersIn } from '../markup/query.js';
import { classesOf } from '../markup/tag.js';
import type { Tag } from '../markup/tree.js';
import { treeOf, type PeleMarkup } from './markup.js';
import { peleProperties } from './render.js';

/** The properties that SVG also takes as attributes. */
const PRESENTATION = /^(fill|stroke|opacity|color|font-|text-decoration|r[xy]$)/;
/** Pixels. Unlike paint, a corner's radius cannot read a variable from an attribute. */
const USUAL_RADIUS = '6';

const allTags = (tree: Tag): Tag[] => findAll(tree, () => true);

function replaceInValues({ attributes }: Tag, replace: (value: string) => string): void {
  for (const name in attributes) attributes[name] = replace(attributes[name]!);
}

/** A diagram's own theme was chosen for its own background, and the page's is not known yet. */
export function withBackdrop(markup: PeleMarkup, { parseColor }: Context): Tag {
  const tree = treeOf(markup);
  const own = markup.ownTheme?.colors && parseColor(markup.ownTheme.colors.bg);
  if (!own) return tree;
  const fill = toHex(own);
  const [x, y, width, height] = numbersIn(tree.attributes.viewBox);
  tree.children.unshift(createTag('rect', { x, y, width, height, fill }));
  for (const tag of allTags(tree)) replaceInValues(tag, (value) => value.replaceAll(PAINT.background, fill));
  return tree;
}

/** In a page, unlike in the element, a `classDef` name would call on the site's own styles and scripts. */
export function removeAuthorsClasses(tree: Tag): void {
  for (const tag of findAll(tree, ({ attributes }) => attributes.class))
    tag.attributes.class = classesOf(tag)
      .filter((name) => name.split('-')[0] === ROOT_CLASS)
      .join(' ');
}

/** The declarations that colour a drawing; with `usedBy`, only those that it reads. */
export function staticPaint(colors: Colors, font: string, radius: string, usedBy?: Tag): string {
  const values =
    usedBy &&
    allTags(usedBy)
      .flatMap(({ attributes }) => Object.values(attributes))
      .join();
  return Object.entries({
    ...peleProperties(colors),
    [themeProperty('font')]: font,
    [themeProperty('radius')]: radius,
  })
    .filter(([name]) => values?.includes(`var(${name},`) ?? true)
    .map(([name, value]) => `${name}:${value}`)
    .join(';');
}

function declarationsOf({ attributes }: Tag): [string, string][] {
  return [...(attributes.style ?? '').matchAll(/([\w-]+)\s*:([^;]+)/g)].map(([, name, value]) => [
    name!,
    value!.replace('!important', '').trim(),
  ]);
}

/** For a strict Content Security Policy: says in attributes what the styles said, as far as SVG allows. */
export function stylesToAttributes(tree: Tag): void {
  const variables = new Map(declarationsOf(tree));
  delete tree.attributes.style;
  for (const tag of allTags(tree)) {
    for (const [name, value] of declarationsOf(tag)) {
      if (PRESENTATION.test(name))
        tag.attributes[name] = /^r[xy]$/.test(name) ? value.replace(/var.*/, USUAL_RADIUS) : value;
    }
    delete tag.attributes.style;
    replaceInValues(tag, (value) =>
      value.replace(/var\((--[\w-]+)\)/g, (whole, name: string) => variables.get(name) ?? whole),
    );
  }
}
