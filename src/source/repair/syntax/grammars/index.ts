import { FLOW_SYNTAX, type DiagramType } from '../../../../shared/diagram-types.js';
import type { Grammar } from '../grammar.js';
import { packet, pie, quadrantChart, radar, treemap, xychart } from './charts.js';
import { classDiagram } from './class.js';
import { slashComment } from './common.js';
import { er } from './er.js';
import { flowchart } from './flowchart.js';
import { gitGraph } from './git.js';
import { block, kanban, mindmap } from './nodes.js';
import { gantt, journey, timeline } from './schedules.js';
import { sequence } from './sequence.js';
import { state } from './state.js';

const GRAMMARS = new Map<string, Grammar>(
  Object.entries({
    sequence,
    class: classDiagram,
    state,
    er,
    gantt,
    journey,
    timeline,
    gitGraph,
    mindmap,
    kanban,
    block,
    pie,
    xychart,
    quadrantChart,
    radar,
    packet,
    treemap,
  }),
);

/** For the types that have no rules of their own. */
const EXAMPLES = new Map(
  Object.entries({
    architecture: 'service db(database)[Orders]',
    c4: 'System(shop, "Shop", "Sells books")',
    requirement: 'test - verifies -> login',
    sankey: 'Source,Target,40',
  }),
);

export function grammarOf(type: DiagramType): Grammar {
  if (type.is(FLOW_SYNTAX)) return flowchart;
  return GRAMMARS.get(type.name) ?? { rules: [slashComment], example: () => EXAMPLES.get(type.name) ?? '' };
}
