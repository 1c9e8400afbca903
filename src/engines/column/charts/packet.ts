/** The narrow layout of a packet diagram: narrower bits, and then fewer of them on a row. */
import type { PacketModel } from 'pele/lazy';
import { byClass, byName, textIn } from '../../markup/query.js';
import { peleMarkup, treeOf, type PeleMarkup } from '../../pele/markup.js';
import type { NarrowLayout } from '../narrow-layout.js';
import { withLineBreaks } from '../parsed-labels.js';
import { fontOf } from '../redraw/font.js';

const [EDGE, FEWEST_BITS, NARROWEST_BIT] = [2, 8, 20];
/** Pele numbers the bits at five eighths of its font's size, so this brings them to 11 px. */
const ENLARGED = 1.1;
/** Pele shrinks a field's name until it fits, and then cuts it short. */
const SMALLEST_NAME = 10;
/** Pixels that a character of the title takes, at most. */
const TITLE_CHARACTER = 10;

/** The names that are drawn whole and large enough to read. */
function namesIn(markup: PeleMarkup, smallest: number): Set<string> {
  const texts = byClass(treeOf(markup), 'node').flatMap((field) => byName(field, 'text'));
  return new Set(texts.filter(({ attributes }) => !(+attributes['font-size']! < smallest)).map(textIn));
}

const narrowPacket: NarrowLayout = function* ({ header, tools, natural, column }) {
  const own = { ...tools, padding: EDGE, fontSize: Math.round(fontOf(natural, tools).size * ENLARGED) };
  const names = [...namesIn(natural, 0)].filter((name) => !name.endsWith('…'));
  const { bitsPerRow } = natural.model as PacketModel;
  // Pele widens the drawing for a title, and never wraps one.
  const adjust = (model: object): void => {
    const packet = model as PacketModel;
    packet.title &&= withLineBreaks(packet.title, column.width / TITLE_CHARACTER);
  };
  let best = natural;
  for (
    let bits = bitsPerRow;
    Number.isInteger(bits) && bits >= Math.min(FEWEST_BITS, bitsPerRow);
    bits /= 2
  ) {
    const bitWidth = Math.floor((column.width - 2 * EDGE) / bits);
    if (bitWidth < NARROWEST_BIT) continue;
    yield;
    const markup = peleMarkup(header, own, { config: { packet: { bitsPerRow: bits, bitWidth } }, adjust });
    const hasNames = (smallest: number): boolean => {
      const shown = namesIn(markup, smallest);
      return markup.width < natural.width && names.every((name) => shown.has(name));
    };
    if (hasNames(SMALLEST_NAME)) return markup;
    if (hasNames(0)) best = markup;
  }
  return best;
};

export default narrowPacket;
