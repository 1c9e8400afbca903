/** Fetches the narrow layout of one type of diagram, and of no other. */
import { lazy } from '../../shared/async/load.js';
import type { DiagramType } from '../../shared/diagram-types.js';
import type { NarrowLayout } from './narrow-layout.js';

const loadOthers = lazy(() => import('./tighter-pele.js'));

const LOADERS: Record<string, () => Promise<{ default: NarrowLayout }>> = {
  sequence: lazy(() => import('./sequence/index.js')),
};

export const loadNarrowLayout = async ({ name }: DiagramType): Promise<NarrowLayout> =>
  (await (LOADERS[name] ?? loadOthers)()).default;
