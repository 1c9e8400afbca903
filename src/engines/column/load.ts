/** Fetches the narrow layout of one type of diagram, and of no other. */
import { lazy } from '../../shared/async/load.js';
import type { DiagramType } from '../../shared/diagram-types.js';
import { commonNarrowLayout } from '../loading/optional-code.js';
import type { NarrowLayout } from './narrow-layout.js';

const loadOthers = lazy(() => import('./other-types.js'));
const loadTimeline = lazy(() => import('./charts/timeline.js'));

const LOADERS: Record<string, () => Promise<{ default: NarrowLayout }>> = {
  mindmap: lazy(() => import('./mindmap.js')),
  gantt: lazy(() => import('./charts/gantt.js')),
  pie: lazy(() => import('./charts/pie.js')),
  radar: lazy(() => import('./charts/radar.js')),
  packet: lazy(() => import('./charts/packet.js')),
  timeline: loadTimeline,
  journey: loadTimeline,
};

export const loadNarrowLayout = async (type: DiagramType): Promise<NarrowLayout> =>
  (await (commonNarrowLayout(type) ?? LOADERS[type.name] ?? loadOthers)()).default;
