/** What a diagram calls itself, read without drawing it. */
import type { Context } from '../shared/context.js';
import { loadHeader } from './header.js';
import { loadType } from './pele/registry.js';
import { parseWithPele } from './pele/render.js';

export interface Titles {
  title?: string;
  caption?: string;
  accTitle?: string;
  accDescr?: string;
}

export async function readTitles(text: string, { settings }: Context): Promise<Titles> {
  const header = await loadHeader(text);
  let inBody: Titles = {};
  try {
    if (/title|accDescr/i.test(header.body) && (await loadType(header.keyword)))
      inBody = parseWithPele(header, text, settings.limits) as Titles;
  } catch {
    // Text that needs a repair, or that only Mermaid reads, still has its front matter.
  }
  const { title, caption } = header.about;
  return { title: inBody.title || title, caption, accTitle: inBody.accTitle, accDescr: inBody.accDescr };
}
