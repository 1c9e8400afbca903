/** A mindmap that cannot be read with its topics on both sides of the root becomes an indented list. */
import type { Work } from '../../shared/async/slices.js';
import { parsePath, serializePath } from '../markup/path.js';
import { byClass } from '../markup/query.js';
import type { Tag } from '../markup/tree.js';
import { treeOf, withTree, type PeleMarkup } from '../pele/markup.js';
import { drawAgain } from './draw-again.js';
import { labelSizeOf, sizeIn } from './label-size.js';
import { isBetter, mayRearrange, PASSABLE, TALLEST_STACK } from './readable.js';
import type { FitRequest } from './narrow-layout.js';
import { openSeams } from './parsed-labels.js';
import { READABLE, TURNING_WIDTH } from './cramped.js';
import { wrapKatakana } from './unspaced-words.js';

/** The width at which topics wrap when they stay on both sides, in a font that is enlarged by this factor. */
const [TOPIC_WIDTH, ENLARGED] = [130, 1.25];
/** That makes a mindmap at most this many times narrower. */
const MOST_GAIN = 1.8;
/** The usual pixels on screen for each topic in the list. */
const ROW_HEIGHT = 36;

/** In Pele's list, a topic's line starts where that of its elder sibling turns off. Each should start at its parent. */
function startAtParents(tree: Tag): void {
  const starts = new Map<string, number>();
  for (const { attributes } of byClass(tree, 'edge')) {
    const commands = parsePath(attributes.d);
    const [move, down] = commands;
    if (down?.letter !== 'V') continue;
    const [x, y] = move!.numbers as [number, number];
    move!.numbers[1] = starts.get(`${x} ${y}`) ?? y;
    starts.set(`${x} ${down.numbers[0]}`, move!.numbers[1]);
    attributes.d = serializePath(commands);
  }
}

function asList(request: FitRequest): PeleMarkup | undefined {
  const readableWidth = (request.column.width * labelSizeOf(request.natural)) / READABLE;
  const maxWidth = Math.min(readableWidth, request.natural.width - 1, TURNING_WIDTH - 1);
  const list = drawAgain(request, { maxWidth, autoDirection: true, adjust: openSeams });
  if (!list) return undefined;
  startAtParents(treeOf(list));
  return withTree(list, treeOf(list));
}

export default function* narrowMindmap(request: FitRequest): Work<PeleMarkup> {
  const { natural, column } = request;
  if (column.reflow && column.width < TURNING_WIDTH) return asList(request) ?? natural;
  const mayTurn =
    mayRearrange(column) && byClass(treeOf(natural), 'node').length * ROW_HEIGHT < TALLEST_STACK;
  let best = natural;
  const consider = (markup?: PeleMarkup): void => {
    if (markup && isBetter(sizeIn(markup, column), sizeIn(best, column))) best = markup;
  };

  if (!mayTurn || sizeIn(natural, column) * MOST_GAIN >= PASSABLE) {
    const adjust: typeof openSeams = (model) => {
      wrapKatakana(model, TOPIC_WIDTH / ENLARGED / 16);
      openSeams(model);
    };
    consider(drawAgain(request, { config: { mindmap: { maxNodeWidth: TOPIC_WIDTH } }, adjust }, ENLARGED));
    yield;
  }
  if (mayTurn && sizeIn(best, column) < PASSABLE) consider(asList(request));
  return best;
}
