/** A git graph as text: a column for each branch and a row for each commit, the oldest first. */
import type { GitModel } from 'pele/lazy';
import { DOWN, LEFT, RIGHT, UP, type Sign } from './cells/glyphs.js';
import type { Grid, Pen, Point } from './cells/grid.js';
import { literal, wrap } from './cells/words.js';

type Commit = NonNullable<GitModel['head']>;

const LANE = 3;
/** By Mermaid's numbers for the types of commit. */
const SIGNS: Sign[] = ['commit', 'reverse', 'highlight', 'merge', 'commit'];
const [MERGE, CHERRY_PICK] = [3, 4];

export function drawGit(grid: Grid, { commits, lanes }: GitModel, room: number): void {
  const list = [...commits.values()].sort((a, b) => a.seq - b.seq);
  const xOf = (branch: string): number => lanes.indexOf(branch) * LANE;
  const penOf = (branch: string): Pen => ({ stroke: 'round', tone: lanes.indexOf(branch), net: branch });
  const column = lanes.length * LANE;
  /** For each branch, its newest commit so far, and the cell that its line has reached. */
  const tips = new Map<string, { commit?: Commit; at: Point }>();
  let y = 0;

  const write = (text: string, tone?: number): void => {
    for (const line of wrap(text, Math.max(room - column, 20))) grid.text(column, y++, line, tone);
  };
  const lengthen = (branch: string, ...corners: Point[]): void => {
    const tip = tips.get(branch);
    if (tip) grid.line([tip.at, ...corners], penOf(branch));
  };
  const open = (branch: string, parent?: Commit): void => {
    const at: Point = [xOf(branch), y];
    if (parent) {
      lengthen(parent.branch, [xOf(parent.branch), y], at);
      grid.put(...at, DOWN | (xOf(parent.branch) < at[0] ? LEFT : RIGHT), penOf(branch));
    }
    tips.set(branch, { at });
    write(`[${literal(branch)}]`, lanes.indexOf(branch));
    if (!parent) grid.put(...at, UP | DOWN, penOf(branch));
  };
  /** For each commit, the branches whose first commit follows it. */
  const forks = new Map<string | undefined, string[]>();
  for (const branch of lanes) {
    const parent = list.find((commit) => commit.branch === branch)?.parents[0];
    forks.set(parent, [...(forks.get(parent) ?? []), branch]);
  }

  for (const commit of list) {
    const { id, branch, parents, type, customType, customId, tags, message } = commit;
    if (!tips.has(branch)) open(branch);
    const at: Point = [xOf(branch), y];
    lengthen(branch, at);
    const merged = type === MERGE ? commits.get(parents[1]!) : undefined;
    // A line from a branch that has moved on would seem to come from its newest commit.
    const isDrawn = merged && merged.branch !== branch && tips.get(merged.branch)?.commit === merged;
    if (isDrawn) {
      const way = Math.sign(xOf(merged.branch) - at[0]);
      lengthen(merged.branch, [xOf(merged.branch), y], at);
      grid.mark([at[0] + way, y], 'arrow', way > 0 ? LEFT : RIGHT, lanes.indexOf(merged.branch));
    }
    grid.text(...at, grid.glyphs.signs[SIGNS[customType ?? type] ?? 'commit'], lanes.indexOf(branch));
    tips.set(branch, { commit, at });
    const isNamed = type === MERGE ? customId : type !== CHERRY_PICK;
    const words = [
      isNamed && id,
      type < MERGE && message,
      merged && `merge ${isDrawn ? merged.branch : merged.id}`,
      ...tags.map((tag) => `(${tag})`),
    ];
    write(
      words
        .map((word) => literal(word || ''))
        .filter(Boolean)
        .join(' '),
    );
    y = Math.max(y, at[1] + 1);
    for (const fork of forks.get(id) ?? []) open(fork, commit);
    y++;
  }
  for (const branch of lanes) if (!tips.has(branch)) write(`[${literal(branch)}]`, lanes.indexOf(branch));
}
