/** Gives each block of a container a cell, from its rules. */
import type { Progress } from '../../common/progress.js';
import type { Axis, Block, Rule } from '../model.js';
import type { Names } from '../names.js';

/** The first and the last column or row. A block can span columns, but not rows. */
export type Range = [first: number, last: number];
export type Place = Record<Axis, Range>;

const AXES = ['x', 'y'] as const;
/** Steps of work that trying one cell counts as. */
const CELL_COST = 10;
const RELATIVE = /^(?:prev|next|first|last)$/;

export const overlap = (a: Range, b: Range): boolean => a[0] <= b[1] && b[0] <= a[1];

/** The child of `parent` that is or holds `block`. */
export function childHolding(parent: Block, block: Block | undefined): Block | undefined {
  while (block && block.parent !== parent) block = block.parent;
  return block;
}

function holds({ side }: Rule, own: Range, other: Range): boolean {
  return side === 'same' ? overlap(own, other) : side === 'after' ? own[0] > other[1] : own[1] < other[0];
}

function rangeFor({ side }: Rule, [first, last]: Range, axis: Axis): Range {
  if (side === 'same' && axis === 'x') return [first, last];
  const at = side === 'after' ? last + 1 : side === 'before' ? first - 1 : (first + last) >> 1;
  return [at, at];
}

/**
 * Msc-generator solves for pixels, and lets blocks overlap. Here each is put beside those before it,
 * in the nearest free cell, and any written rule that does not hold in the end is reported.
 */
export function place(parent: Block, names: Names, progress: Progress): Map<Block, Place> {
  const { children } = parent;
  const places = new Map<Block, Place>();
  const taken = new Set<string>();

  const targetsOf = (rule: Rule, i: number): Block[] => {
    const { line, scope } = children[i]!;
    const near: Record<string, number> = { prev: i - 1, next: i + 1, first: 0, last: children.length - 1 };
    progress.spend(rule.names.length, line);
    return rule.names
      .flatMap((name) =>
        RELATIVE.test(name)
          ? (children[near[name]!] ?? [])
          : names.need(name, scope.prefix, rule.written?.line ?? line),
      )
      .filter((target) => target !== children[i]);
  };
  const boundsOf = (targets: Block[], axis: Axis): Range | undefined => {
    const ranges = targets
      .map((target) => places.get(childHolding(parent, target)!)?.[axis])
      .filter((range) => !!range);
    return ranges.length ? ranges.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]) : undefined;
  };

  children.forEach((block, i) => {
    const follow = (rule: Rule | undefined, axis: Axis): Range | undefined => {
      const bounds = rule && boundsOf(targetsOf(rule, i), axis);
      return bounds && rangeFor(rule, bounds, axis);
    };
    const [x, y] = AXES.map(
      (axis) => follow(block.style[axis], axis) ?? follow(block.scope.blocks[axis], axis) ?? [0, 0],
    ) as [Range, Range];
    const cells = (): string[] => {
      progress.spend((x[1] - x[0] + 1) * CELL_COST, block.line);
      return Array.from({ length: x[1] - x[0] + 1 }, (_, step) => `${x[0] + step} ${y[0]}`);
    };
    const yields = block.style.y?.side === 'same' && block.style.x?.written ? y : x;
    while (cells().some((cell) => taken.has(cell))) yields.forEach((_, end) => yields[end]!++);
    cells().forEach((cell) => taken.add(cell));
    places.set(block, { x, y });
  });

  children.forEach((block, i) => {
    for (const axis of AXES) {
      const rule = block.style[axis];
      const targets = rule?.written ? targetsOf(rule, i) : [];
      const isExact = targets.every((target) => target.parent === parent);
      if (targets.length && !(isExact && holds(rule!, places.get(block)![axis], boundsOf(targets, axis)!)))
        progress.leaveOut(rule!.written!.word, rule!.written!.line);
    }
  });
  return places;
}
