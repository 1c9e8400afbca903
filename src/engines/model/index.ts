/** From Pele's parsed model, after the mends, to ours. Code for one type imports that type's reader instead. */
import type { DiagramModel } from 'pele/lazy';
import type { Diagram } from '../../shared/model/diagram.js';
import type { MermaidConfig } from '../../shared/settings.js';
import { readBlock } from './block.js';
import { readClass } from './class.js';
import { readEr } from './er.js';
import { readFlowchart } from './flowchart.js';
import { wholeDiagrams, withWhole } from './folds.js';
import { readGit } from './git.js';
import { readMindmap } from './mindmap.js';
import { readSequence } from './sequence.js';
import { readState } from './state.js';

function readByType(parsed: DiagramModel, config?: MermaidConfig): Diagram {
  switch (parsed.type) {
    case 'flowchart':
      return readFlowchart(parsed);
    case 'state':
      return readState(parsed);
    case 'class':
      return readClass(parsed);
    case 'er':
      return readEr(parsed);
    case 'sequence':
      return readSequence(parsed, config);
    case 'mindmap':
      return readMindmap(parsed);
    case 'block':
      return readBlock(parsed);
    case 'gitGraph':
      return readGit(parsed);
    default:
      return { type: parsed.type, nodes: [], edges: [] };
  }
}

/** A type that has no reader gives a diagram with no nodes. */
export function readDiagram(parsed: DiagramModel, config?: MermaidConfig): Diagram {
  const [diagram, whole] = [readByType(parsed, config), wholeDiagrams.get(parsed)];
  return whole ? withWhole(diagram, whole) : diagram;
}
