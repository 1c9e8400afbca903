import { RANKED } from '../../shared/diagram-types.js';
import { openingLines, readHead } from '../../shared/head.js';

export const UNKNOWN_SIZE: [width: number, height: number] = [400, 300];

const TAKES_NO_SPACE = /^(style|classDef|linkStyle|click|participant|actor|(de)?activate|end$)/;
const LABEL = /"[^"]*"|\[[^[\]\n]*\]+|\([^()\n]*\)+|\{[^{}\n]+\}|\|[^|\n]+\||:.*|-- [^-\n]+(?=--)/g;
const ARROW = /(?:[<*}|][|o]?)?[-=.]{2,}(?:[|o]?[>|{])?/;

/** How many nodes each rank of a graph holds, with each node one past the farthest that leads to it. */
function rankSizes(lines: string[]): number[] {
  const ranks = new Map<string, number>();
  const settled = new Set<string>();
  for (const line of lines) {
    const ids = line
      .replace(LABEL, '')
      .split(ARROW)
      .map((id) => id.trim());
    let rank = 0;
    for (const [i, id] of ids[1] ? ids.entries() : []) {
      if (!settled.has(id)) ranks.set(id, Math.max(ranks.get(id) ?? 0, rank));
      if (i < ids.length - 1) settled.add(id);
      rank = ranks.get(id)! + 1;
    }
  }
  const sizes = [0];
  for (const rank of ranks.values()) sizes[rank] = (sizes[rank] ?? 0) + 1;
  return sizes;
}

/**
 * A guess at a drawing's natural size, made before any engine has arrived, so that the page moves
 * little when the drawing does. The figures are fitted to Pele's drawings of real diagrams.
 */
export function estimateSize(text: string): [width: number, height: number] {
  const opening = openingLines(text);
  const { index, type } = readHead(opening);
  const body = index < 0 ? '' : opening.slice(index).join('\n').replace(/%%.*/g, '').trim();
  const lines = body
    .split(/[\n;]/)
    .map((line) => line.trim())
    .filter((line) => line && !TAKES_NO_SPACE.test(line));
  const [base, perLine] = type.height ?? [UNKNOWN_SIZE[1], 0];
  if (!type.is(RANKED)) return [UNKNOWN_SIZE[0], body ? base + perLine * (lines.length - 1) : 1];

  const count = (pattern: RegExp): number => body.match(pattern)?.length ?? 0;
  const sizes = rankSizes(lines);
  const breadth = Math.max(1, ...sizes.flat());
  const extra =
    count(/subgraph/g) * 30 + count(/<br/g) * 10 + (/^(er|class)/.test(type.name) ? lines.length * 9 : 0);
  return /^\w+ (LR|RL)|^\S+\s+direction LR/.test(body)
    ? [sizes.length * 190, breadth * 76 - 12 + extra]
    : [breadth * 150, sizes.length * 96 - 32 + extra + count(/\|[^|\n]+\||-.*:|\{|.{48}/g) * 12];
}
