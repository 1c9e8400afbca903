/** Network simplex, as Gansner and others use it in dot: it gives both the ranks and the places within them. */

/** Past this many steps over nodes and rules, the best answer so far stands. Every answer keeps the rules. */
const EFFORT = 1e7;

/** Whole numbers from 0 up, with least gaps between them, and the least weighted sum of those gaps. */
export class Simplex {
  #rules: { low: number; high: number; gap: number }[] = [];
  /** What raising each variable by one would cost. The first variable is the zero. */
  #costs = [0];

  variable(): number {
    const variable = this.#costs.push(0) - 1;
    this.apart(0, variable, 0);
    return variable;
  }

  /** `high` is at least `low + gap`, and each step further costs `weight`. */
  apart(low: number, high: number, gap: number, weight = 0): void {
    this.#rules.push({ low, high, gap });
    this.#costs[high]! += weight;
    this.#costs[low]! -= weight;
  }

  /** Each step by which `b` differs from `a + offset` costs `weight`. */
  near(a: number, b: number, offset: number, weight: number): void {
    const below = this.variable();
    this.apart(below, a, Math.min(0, -offset), weight);
    this.apart(below, b, Math.min(0, offset), weight);
  }

  /** The lowest values that keep the rules, and for each variable the rule that holds it there. */
  #lowest(): [values: number[], holders: number[]] {
    const values = this.#costs.map((_, variable): number => (variable ? -1 : 0));
    const holders = values.map(() => -1);
    for (let moved = true; moved;) {
      moved = false;
      this.#rules.forEach(({ low, high, gap }, rule) => {
        if (values[low]! + gap <= values[high]!) return;
        values[high] = values[low]! + gap;
        holders[high] = rule;
        moved = true;
      });
    }
    return [values, holders];
  }

  solve(): number[] {
    const rules = this.#rules;
    const [values, holders] = this.#lowest();
    const size = values.length;
    const parents = Int32Array.from(holders, (rule, variable) => variable && rules[rule]!.low);
    const [sums, waiting, upwards] = [new Float64Array(size), new Int32Array(size), new Int32Array(size)];
    const isMoved = new Uint8Array(size);

    for (let step = 0, cut = 0; step < Math.min(20 * size, EFFORT / (size + rules.length)); step++) {
      // The tight rules form a tree. Sum the costs of each branch, leaves first.
      sums.set(this.#costs);
      waiting.fill(0);
      for (let variable = 1; variable < size; variable++) waiting[parents[variable]!]!++;
      let listed = 0;
      for (let variable = 1; variable < size; variable++)
        if (!waiting[variable]) upwards[listed++] = variable;
      for (let i = 0; i < listed; i++) {
        const parent = parents[upwards[i]!]!;
        sums[parent]! += sums[upwards[i]!]!;
        if (!--waiting[parent]! && parent) upwards[listed++] = parent;
      }

      const wayOf = (variable: number): number => (rules[holders[variable]!]!.high === variable ? 1 : -1);
      let tried = 0;
      do cut = (cut % (size - 1)) + 1;
      while (sums[cut]! * wayOf(cut) >= 0 && ++tried < size);
      if (tried === size) break;

      // Move that branch until another rule stops it, and hang it from that rule.
      const way = wayOf(cut);
      for (let i = listed; i--;)
        isMoved[upwards[i]!] = +(upwards[i] === cut) || isMoved[parents[upwards[i]!]!]!;
      let [stop, least] = [0, Infinity];
      for (let rule = 0; rule < rules.length && least; rule++) {
        const { low, high, gap } = rules[rule]!;
        if (isMoved[low]! - isMoved[high]! !== way) continue;
        const slack = values[high]! - values[low]! - gap;
        if (slack < least) [stop, least] = [rule, slack];
      }
      for (let variable = 1; variable < size && least; variable++)
        values[variable]! += isMoved[variable]! * way * least;
      const { low, high } = rules[stop]!;
      for (let [variable, parent, rule] = way > 0 ? [low, high, stop] : [high, low, stop]; parent !== cut;) {
        [holders[variable], rule] = [rule, holders[variable]!];
        const above = parents[variable]!;
        parents[variable] = parent;
        [variable, parent] = [above, variable];
      }
    }
    return values;
  }
}
