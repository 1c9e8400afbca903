/** Every narrow layout, for a site's build, which cannot wait for an import. */
import { RANKED, type DiagramType } from '../../shared/diagram-types.js';
import graphs from './graph/index.js';
import type { NarrowLayout } from './narrow-layout.js';
import others from './other-types.js';
import sequence from './sequence/index.js';

const LAYOUTS: Record<string, NarrowLayout> = { sequence };

export const narrowLayoutFor = ({ name, is }: DiagramType): NarrowLayout =>
  LAYOUTS[name] ?? (is(RANKED) ? graphs : others);
