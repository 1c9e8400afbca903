import type { DrawRequest } from '../../shared/types.js';
import { TURNING_WIDTH } from '../column/turning-width.js';

const ACROSS = /^([ \t]*(?:flowchart|graph|direction)[ \t]+)(?:LR|RL)\b/gm;

/** Whether `reflow` asks for a drawing this wide to run downwards instead. */
export function shouldTurn({ reflow, width, text }: DrawRequest, naturalWidth: number): boolean {
  const room = reflow ? width() : 0;
  return room > 0 && room < TURNING_WIDTH && naturalWidth > room && turned(text) !== text;
}

export function turned(text: string): string {
  return text.replace(ACROSS, '$1TB');
}
