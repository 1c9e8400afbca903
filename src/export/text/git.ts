/** A git graph as text: a column for each branch and a row for each commit, the oldest first. */
import type { Commit, GitHistory } from '../../shared/model/diagram.js';
import { DOWN, LEFT, RIGHT, UP } from './cells/glyphs.js';
import type { Grid, Pen, Point } from './cells/grid.js';
import { safe, wrap } from './cells/words.js';

const LANE = 3;

export function drawGit(grid: Grid, { commits, branches }: GitHistory, limit: number): void {
  const lanes = branches.map(({ id }) => id);
  const byId = new Map(commits.map((commit) => [commit.id, commit]));
  const nameOf = (branch: string): string => safe(branches[lanes.indexOf(branch)]?.label ?? branch);
  const xOf = (branch: string): number => lanes.indexOf(branch) * LANE;
  const penOf = (branch: string): Pen => ({ stroke: 'round', tone: lanes.indexOf(branch), net: branch });
  const column = lanes.length * LANE;
  /** For each branch, its newest commit so far, and the cell that its line has reached. */
  const tips = new Map<string, { commit?: Commit; at: Point }>();
  let y = 0;

  const write = (text: string, tone?: number): void => {
    for (const line of wrap(text, Math.max(limit - column, 20))) grid.text(column, y++, line, tone);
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
    write(`[${nameOf(branch)}]`, lanes.indexOf(branch));
    if (!parent) grid.put(...at, UP | DOWN, penOf(branch));
  };
  /** For each commit, the branches whose first commit follows it. */
  const forks = new Map<string | undefined, string[]>();
  for (const branch of lanes) {
    const parent = commits.find((commit) => commit.branch === branch)?.parents[0];
    forks.set(parent, [...(forks.get(parent) ?? []), branch]);
  }

  for (const commit of commits) {
    const { id, branch, parents, kind, symbol, name, tags, message } = commit;
    if (!tips.has(branch)) open(branch);
    const at: Point = [xOf(branch), y];
    lengthen(branch, at);
    const merged = kind === 'merge' ? byId.get(parents[1]!) : undefined;
    // A line from a branch that has moved on would seem to come from its newest commit.
    const isDrawn = merged && merged.branch !== branch && tips.get(merged.branch)?.commit === merged;
    if (isDrawn) {
      const way = Math.sign(xOf(merged.branch) - at[0]);
      lengthen(merged.branch, [xOf(merged.branch), y], at);
      grid.mark([at[0] + way, y], 'arrow', way > 0 ? LEFT : RIGHT, lanes.indexOf(merged.branch));
    }
    grid.text(...at, grid.glyphs.symbols[symbol], lanes.indexOf(branch));
    tips.set(branch, { commit, at });
    const source = merged ? `merge ${isDrawn ? nameOf(merged.branch) : merged.name || merged.id}` : '';
    write(safe([name, message, source, ...tags.map((tag) => `(${tag})`)].join(' ')));
    y = Math.max(y, at[1] + 1);
    for (const fork of forks.get(id) ?? []) open(fork, commit);
    y++;
  }
  for (const branch of lanes) if (!tips.has(branch)) write(`[${nameOf(branch)}]`, lanes.indexOf(branch));
}
