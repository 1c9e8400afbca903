import type { Graph, GraphEdge, GraphNode } from '../../shared/types.js';
import { t } from '../strings.js';

const VERBS = {
  arrow: 'outlineArrow',
  link: 'outlineLink',
  mutual: 'outlineMutual',
  message: 'outlineMessage',
  inherits: 'outlineInherits',
  contains: 'outlineContains',
  branch: 'outlineBranch',
} as const;

export interface Sentences {
  node(node: GraphNode): string;
  edge(edge: GraphEdge): string;
}

/** What a node is called in a sentence. */
export function nameOf({ id, label, kind }: GraphNode): string {
  if (kind === 'note') return t('outlineNote', { label });
  return kind ? t(kind === 'start' ? 'outlineStart' : 'outlineEnd') : label || id;
}

/** Puts a graph's parts into words. */
export function sentencesFor({ nodes }: Graph): Sentences {
  const names = new Map(nodes.map((node) => [node.id, nameOf(node)]));
  const counted = (id: string, count?: string): string =>
    count ? t('outlineCounted', { node: names.get(id)!, count }) : names.get(id)!;
  return {
    node({ id, group, folded, parent }) {
      const label = names.get(id)!;
      const node = folded ? t('outlineFolded', { label }) : group ? t('outlineGroup', { label }) : label;
      return parent === undefined ? node : t('outlineMember', { node, group: names.get(parent)! });
    },
    edge({ from, to, label, kind, counts }) {
      const connection = t(VERBS[kind ?? 'arrow'], {
        from: counted(from, counts?.[0]),
        to: counted(to, counts?.[1]),
      });
      return label ? t('outlineLabelled', { connection, label }) : connection;
    },
  };
}
