/** Every narrow layout, for a site's build, which cannot wait for an import. */
import { RANKED, type DiagramType } from '../../shared/diagram-types.js';
import gantt from './charts/gantt.js';
import packet from './charts/packet.js';
import pie from './charts/pie.js';
import radar from './charts/radar.js';
import timeline from './charts/timeline.js';
import graphs from './graph/index.js';
import mindmap from './mindmap.js';
import type { NarrowLayout } from './narrow-layout.js';
import others from './other-types.js';
import sequence from './sequence/index.js';

const LAYOUTS: Record<string, NarrowLayout> = {
  sequence,
  mindmap,
  gantt,
  pie,
  radar,
  packet,
  timeline,
  journey: timeline,
};

export const narrowLayoutFor = ({ name, is }: DiagramType): NarrowLayout =>
  LAYOUTS[name] ?? (is(RANKED) ? graphs : others);
