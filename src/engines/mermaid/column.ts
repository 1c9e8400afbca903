/** Lays a diagram of Mermaid's out for its column. Each layout is slow, so few are tried. */
import { RANKED } from '../../shared/diagram-types.js';
import type { MermaidConfig } from '../../shared/settings.js';
import { linesOf } from '../../shared/text.js';
import { isBetter, mayTurn, PASSABLE, type Column } from '../column/readable.js';
import { shownSize } from '../column/label-size.js';
import { READABLE, TURNING_WIDTH } from '../column/cramped.js';
import { keepsWords } from '../column/words.js';
import type { Header } from '../header.js';
import type { MeasuredSvg } from './markup/to-element.js';

const ACROSS = /^([ \t]*(?:flowchart|graph|direction)[ \t]+)(?:LR|RL)\b/gm;
const RUNS_DOWN = /^([ \t]*(?:flowchart|graph))(?:[ \t]+(?:TB|TD))?(?=[ \t]*(?:;|$))/m;
/** Spacing and wrapping make a drawing at most this many times narrower. */
const MOST_GAIN = 2.3;

function tighter({ type }: Header): MermaidConfig[] {
  if (type.name === 'sequence') {
    const margins = { actorMargin: 12, diagramMarginX: 4, noteMargin: 6, boxMargin: 6, wrapPadding: 4 };
    return [{ sequence: { ...margins, width: 90 } }, { sequence: { ...margins, width: 110, wrap: true } }];
  }
  const section = {
    nodeSpacing: 20,
    rankSpacing: 32,
    padding: 8,
    diagramPadding: 2,
    minNodeWidth: 40,
    wrappingWidth: 96,
  };
  return type.is(RANKED)
    ? [
        {
          flowchart: section,
          state: section,
          class: { nodeSpacing: 20 },
          er: { nodeSpacing: 40, rankSpacing: 50 },
        },
      ]
    : [];
}

const linesIn = ({ svg }: MeasuredSvg): string[] => linesOf(svg).split('\n');

/** `layOut` takes a text, and defaults that lie under the site's config and the diagram's own. */
export async function fitToColumn(
  header: Header,
  natural: MeasuredSvg,
  layOut: (text: string, defaults?: MermaidConfig) => Promise<MeasuredSvg>,
  column: Column,
): Promise<MeasuredSvg> {
  const sizeOf = (drawn: MeasuredSvg): number => shownSize(drawn, drawn.labelSize, column);
  let best = natural;
  /** Tightens one arrangement, whose layout with the usual spacing is `first`, unless it is readable or hopeless. */
  async function tighten(text: string, first: MeasuredSvg): Promise<void> {
    for (const defaults of tighter(header)) {
      if (sizeOf(best) >= READABLE || sizeOf(first) * MOST_GAIN < PASSABLE) return;
      const drawn = await layOut(text, defaults);
      if (isBetter(sizeOf(drawn), sizeOf(best)) && keepsWords(linesIn(natural), linesIn(drawn))) best = drawn;
    }
  }

  const down = header.text.replace(ACROSS, '$1TB');
  const mustTurn = column.reflow && down !== header.text && column.width < TURNING_WIDTH;
  if (!mustTurn) await tighten(header.text, natural);
  // A broad tree is narrower on its side.
  const turns = [down, ...(RUNS_DOWN.test(header.text) ? [header.text.replace(RUNS_DOWN, '$1 LR')] : [])];
  for (const text of mayTurn(column) ? turns.filter((each) => each !== header.text) : []) {
    const isDue = mustTurn && text === down;
    if (!isDue && sizeOf(best) >= PASSABLE) break;
    const drawn = await layOut(text);
    if (isDue ? drawn.width < natural.width : isBetter(sizeOf(drawn), sizeOf(best))) best = drawn;
    await tighten(text, drawn);
  }
  return best;
}
