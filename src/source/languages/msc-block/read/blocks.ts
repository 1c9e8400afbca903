import { fault, type Progress } from '../../common/progress.js';
import { layered, type Block, type Scope, type Style } from '../model.js';
import type { Names } from '../names.js';
import { assignNumber } from './numbering.js';

/** Steps of work that making a block or an arrow counts as. */
export const ITEM_COST = 40;

export type Definition = Pick<Block, 'kind' | 'name' | 'style' | 'scope' | 'line' | 'copies'>;

/** A row, a column or a space takes a place, and has no style. */
function applicable(kind: Block['kind'], style: Style): Style {
  const { x, y, width } = style;
  return kind === 'box' || kind === 'text' ? style : { x, y, width };
}

/** Adds a block to its scope's container, with the default and running styles under its own. */
export function addBlock(definition: Definition, progress: Progress, hasContent = false): Block {
  const { kind, name, style: own, scope, line } = definition;
  if (name.includes('.')) throw fault('languageUndefined', line, { name });
  const { styles, parent } = scope;
  const shape = own.shape ?? scope.blocks.shape ?? 'box';
  progress.spend(ITEM_COST + shape.length, line);
  const container = shape === 'box' ? 'container' : 'container_shape';
  const usual = styles[kind === 'text' ? kind : hasContent ? container : 'block'];
  const style = applicable(kind, layered(scope.text, usual, styles[`shape_${shape}`], scope.blocks, own));
  const block: Block = { ...definition, style, parent, children: [] };
  assignNumber(block, scope.numbering);
  parent.children.push(block);
  return block;
}

/** Makes a block for a name that is not known yet, unless the chart is pedantic. */
export function addByUse(
  mention: Omit<Definition, 'kind'>,
  names: Names,
  progress: Progress,
): Block | undefined {
  if (mention.scope.pedantic || mention.name.includes('.')) return undefined;
  const block = addBlock({ ...mention, kind: 'box' }, progress);
  names.add(block);
  return block;
}

export function restyle(block: Block, style: Style, scope: Scope): void {
  block.style = applicable(block.kind, layered(block.style, style));
  if (style.number) assignNumber(block, scope.numbering);
}
