/** Fetches the narrow layout of one type of diagram, and of no other. */
import { lazy } from '../../shared/async/load.js';
import { RANKED, type DiagramType } from '../../shared/diagram-types.js';
import type { NarrowLayout } from './narrow-layout.js';

const loadOthers = lazy(() => import('./other-types.js'));
const loadGraphs = lazy(() => import('./graph/index.js'));
const loadTimeline = lazy(() => import('./charts/timeline.js'));

const LOADERS: Record<string, () => Promise<{ default: NarrowLayout }>> = {
  sequence: lazy(() => import('./sequence/index.js')),
  gantt: lazy(() => import('./charts/gantt.js')),
  pie: lazy(() => import('./charts/pie.js')),
  radar: lazy(() => import('./charts/radar.js')),
  packet: lazy(() => import('./charts/packet.js')),
  timeline: loadTimeline,
  journey: loadTimeline,
};

export const loadNarrowLayout = async ({ name, is }: DiagramType): Promise<NarrowLayout> =>
  (await (LOADERS[name] ?? (is(RANKED) ? loadGraphs : loadOthers))()).default;
