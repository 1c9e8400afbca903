/** Lays a diagram of Mermaid's out for its column. Each layout is slow, so few are tried. */
import { RANKED } from '../../shared/diagram-types.js';
import type { Size } from '../../shared/geometry.js';
import type { MermaidConfig } from '../../shared/settings.js';
import { linesOf } from '../../shared/text.js';
import { READABLE, shownSize, TURNING_WIDTH } from '../column/readable.js';
import { keepsWords } from '../column/words.js';
import type { Header } from '../header.js';
import type { Laid } from './markup/to-element.js';

const ACROSS = /^([ \t]*(?:flowchart|graph|direction)[ \t]+)(?:LR|RL)\b/gm;
/** A layout must gain this much to be worth its wrapped lines. */
const WORTHWHILE = 1.1;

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

const labelsOf = ({ svg }: Laid): string[][] => [
  linesOf(svg)
    .split('\n')
    .filter((line) => line.trim()),
];

/** `layOut` takes a text, and defaults that lie under the site's config and the diagram's own. */
export async function fitToColumn(
  header: Header,
  natural: Laid,
  layOut: (text: string, defaults?: MermaidConfig) => Promise<Laid>,
  room: Size,
  reflow: boolean,
): Promise<Laid> {
  const sizeOf = (laid: Laid): number => shownSize(laid, laid.labelSize, room);
  let [text, best] = [header.text, natural];
  const turned = reflow ? text.replace(ACROSS, '$1TB') : text;
  if (turned !== text) {
    const down = await layOut(turned);
    if (room.width < TURNING_WIDTH ? down.width < natural.width : sizeOf(down) > sizeOf(natural))
      [text, best] = [turned, down];
  }
  // Spacing alone cannot win more than that.
  for (const defaults of sizeOf(best) * 2.5 > READABLE ? tighter(header) : []) {
    if (sizeOf(best) >= READABLE) break;
    const laid = await layOut(text, defaults);
    const isSound = keepsWords(labelsOf(natural), labelsOf(laid));
    if (isSound && sizeOf(laid) > sizeOf(best) * WORTHWHILE) best = laid;
  }
  return best;
}
