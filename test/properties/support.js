/** What the property tests share. PROPERTY_SCALE=100 makes a long run, and PROPERTY_SEED another one. */
import assert from 'node:assert/strict';
import fc from 'fast-check';

export const SCALE = Number(process.env.PROPERTY_SCALE ?? 1);
const seed = Number(process.env.PROPERTY_SEED ?? 1);

/** fast-check's settings, for this many runs in a quick test. */
export const runs = (count) => ({ seed, numRuns: Math.ceil(count * SCALE) });

/** Texts of up to `maxLength` pieces, each of which means something to the parser under test. */
export const soup = (pieces, maxLength = 14) =>
  fc.string({ unit: fc.constantFrom(...pieces), maxLength, size: 'max' });

/**
 * Inputs that can be made any length: a start, a run of one unit, and an end. Each piece is a unit by
 * itself after each of `starts`, and `count` more are made at random.
 */
export function families(pieces, starts, count) {
  const random = fc.record({
    start: fc.tuple(fc.constantFrom(...starts), soup(pieces, 2)).map((parts) => parts.join('')),
    unit: soup(pieces, 3).filter(Boolean),
    end: soup(pieces, 2),
  });
  const plain = starts
    .slice(0, SCALE > 1 ? undefined : 1)
    .flatMap((start) => pieces.map((unit) => ({ start, unit, end: '!' })));
  return [...plain, ...fc.sample(random, runs(count))];
}

const ofLength = ({ start, unit, end }, length) => start + unit.repeat(Math.ceil(length / unit.length)) + end;

/** A family that is steep gets another try, and then one past the depth at which HTML parsers stop nesting. */
const LENGTHS = [40_000, 40_000, 160_000];
/** Milliseconds of CPU time, under which there is no growth to speak of. */
const NEGLIGIBLE = 60;

/**
 * Eight times the input may cost twenty times as much; a square law would cost sixty-four. `costOf`
 * gives CPU time, which a busy machine does not stretch.
 */
export async function assertLinear(all, costOf) {
  const steep = [];
  for (const family of all) {
    for (const [round, length] of LENGTHS.entries()) {
      const long = await costOf(ofLength(family, length));
      const short = long > NEGLIGIBLE ? await costOf(ofLength(family, length / 8)) : Infinity;
      if (long <= short * 20) break;
      if (round === LENGTHS.length - 1) steep.push(`${JSON.stringify(family)}: ${short} ms, then ${long}`);
    }
    if (steep.length > 4) break;
  }
  assert.deepEqual(steep, []);
}

/** The cost of `work` on a text, in this process. */
export const cpuTime = (work) => async (text) => {
  const before = process.cpuUsage();
  await work(text);
  return process.cpuUsage(before).user / 1000;
};

/** Every element of a hast tree. */
export const elementsOf = (node) => [
  ...(node.type === 'element' ? [node] : []),
  ...(node.children ?? []).flatMap(elementsOf),
];

export const textOf = (node) =>
  node.type === 'text' ? node.value : (node.children ?? []).map(textOf).join('');
