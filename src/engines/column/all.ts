/** Every narrow layout, for a site's build, which cannot wait for an import. */
import type { DiagramType } from '../../shared/diagram-types.js';
import type { NarrowLayout } from './narrow-layout.js';
import sequence from './sequence/index.js';
import others from './tighter-pele.js';

const LAYOUTS: Record<string, NarrowLayout> = { sequence };

export const narrowLayoutFor = ({ name }: DiagramType): NarrowLayout => LAYOUTS[name] ?? others;
