/** Every type that Pele draws, for code that cannot wait for one. `pele` itself has a registry of its own. */
import type { Diagram } from 'pele/core';
import agentflow from 'pele/diagrams/agentflow';
import architecture from 'pele/diagrams/architecture';
import block from 'pele/diagrams/block';
import c4 from 'pele/diagrams/c4';
import classDiagram from 'pele/diagrams/class';
import cynefin from 'pele/diagrams/cynefin';
import er from 'pele/diagrams/er';
import eventmodeling from 'pele/diagrams/eventmodeling';
import flowchart from 'pele/diagrams/flowchart';
import gantt from 'pele/diagrams/gantt';
import gitGraph from 'pele/diagrams/gitGraph';
import info from 'pele/diagrams/info';
import ishikawa from 'pele/diagrams/ishikawa';
import journey from 'pele/diagrams/journey';
import kanban from 'pele/diagrams/kanban';
import mindmap from 'pele/diagrams/mindmap';
import packet from 'pele/diagrams/packet';
import pie from 'pele/diagrams/pie';
import quadrantChart from 'pele/diagrams/quadrantChart';
import radar from 'pele/diagrams/radar';
import railroad from 'pele/diagrams/railroad';
import requirement from 'pele/diagrams/requirement';
import sankey from 'pele/diagrams/sankey';
import sequence from 'pele/diagrams/sequence';
import state from 'pele/diagrams/state';
import swimlane from 'pele/diagrams/swimlane';
import timeline from 'pele/diagrams/timeline';
import treeView from 'pele/diagrams/treeView';
import treemap from 'pele/diagrams/treemap';
import usecase from 'pele/diagrams/usecase';
import venn from 'pele/diagrams/venn';
import wardley from 'pele/diagrams/wardley';
import xychart from 'pele/diagrams/xychart';

export const allTypes: Diagram<unknown>[] = [
  agentflow,
  architecture,
  block,
  c4,
  classDiagram,
  cynefin,
  er,
  eventmodeling,
  flowchart,
  gantt,
  gitGraph,
  info,
  ishikawa,
  journey,
  kanban,
  mindmap,
  packet,
  pie,
  quadrantChart,
  radar,
  railroad,
  requirement,
  sankey,
  sequence,
  state,
  swimlane,
  timeline,
  treeView,
  treemap,
  usecase,
  venn,
  wardley,
  xychart,
];
