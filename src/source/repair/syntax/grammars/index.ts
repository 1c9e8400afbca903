import { FLOW_SYNTAX, type DiagramType } from '../../../../shared/diagram-types.js';
import type { Grammar } from '../grammar.js';
import { block } from './block.js';
import { c4 } from './c4.js';
import { packet, pie, quadrantChart, radar, treemap, xychart } from './charts.js';
import { classDiagram } from './class.js';
import { foreignComment } from './common.js';
import { er } from './er.js';
import { flowchart } from './flowchart.js';
import { gitGraph } from './git.js';
import { gantt, journey, timeline } from './schedules.js';
import { sequence } from './sequence.js';
import { state } from './state.js';
import { kanban, mindmap } from './trees.js';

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
    c4,
  }),
);

/** For the types that have no rules of their own. */
const EXAMPLES = new Map(
  Object.entries({
    architecture: ['db:R --> L:api', 'service db(database)[Orders] in shop', 'group shop(cloud)[Shop]'],
    requirement: [
      'test - verifies -> login',
      'risk: low, medium or high',
      'verifymethod: analysis, demonstration, inspection or test',
    ],
    sankey: ['Source,Target,40'],
  }),
);

export function grammarOf(type: DiagramType): Grammar {
  if (type.is(FLOW_SYNTAX)) return flowchart;
  return (
    GRAMMARS.get(type.name) ?? { rules: [foreignComment], examples: () => EXAMPLES.get(type.name) ?? [] }
  );
}
