/** @deprecated Call `drawSource()` or `drawSourceSync()`. */
import { pageContext } from '../shared/context.js';
import type { Source } from '../shared/types.js';
import { inAuthorsLines as mapped } from './attempt.js';
import { mayBeDamaged } from './damage-hints.js';

export { isRejection } from './attempt.js';
export const looksDamaged = (source: Source): boolean => mayBeDamaged(source, pageContext());
export const inAuthorsLines = (error: unknown, { firstLine }: Source): unknown =>
  mapped(error, { authorsLine: (line) => line + firstLine - 1 });
