import type { GitModel } from 'pele/lazy';
import type { Commit, Diagram } from '../../shared/model/diagram.js';
import { plainLabel } from './labels.js';

// By Mermaid's numbers for the types of commit.
const KINDS: Commit['kind'][] = ['commit', 'commit', 'commit', 'merge', 'cherry-pick'];
const SYMBOLS: Commit['symbol'][] = ['commit', 'reverse', 'highlight', 'merge', 'commit'];

const words = (text: string): string => plainLabel(text).lines.join('\n');

function commitOf(commit: NonNullable<GitModel['head']>): Commit {
  const { id, branch, parents, type, customType, customId, tags, message } = commit;
  const kind = KINDS[type] ?? 'commit';
  return {
    id,
    branch,
    parents,
    kind,
    symbol: SYMBOLS[customType ?? type] ?? 'commit',
    name: kind === 'commit' || (kind === 'merge' && customId) ? words(id) : '',
    // The parser makes up a message for the other kinds.
    message: kind === 'commit' ? words(message) : '',
    tags: tags.map(words),
  };
}

export const readGit = ({ title, lanes, commits }: GitModel): Diagram => ({
  type: 'gitGraph',
  title: plainLabel(title).lines,
  nodes: [],
  edges: [],
  history: {
    branches: lanes.map((id) => ({ id, label: words(id) })),
    commits: [...commits.values()].sort((a, b) => a.seq - b.seq).map(commitOf),
  },
});
