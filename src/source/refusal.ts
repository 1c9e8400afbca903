import type { Context } from '../shared/context.js';
import { DiagramError, type ErrorCode } from '../shared/errors.js';
import type { Source } from '../shared/types.js';
import { t } from './strings.js';

/** An error that keeps the source readable. `index` counts the lines of `source.text` from 0. */
export function refusal(code: ErrorCode, message: string, source: Source, index?: number): DiagramError {
  const line = index === undefined ? undefined : source.firstLine + index;
  return Object.assign(new DiagramError(code, message, line), { source });
}

export function damaged(
  cause: 'damagedDash' | 'damagedCut' | 'damagedOneLine' | 'damagedIndent',
  source: Source,
  index?: number,
): DiagramError {
  return refusal('damaged', t(cause, { cure: t('sourceCure') }), source, index);
}

export function checkLength(source: Source, { settings }: Context): void {
  const count = source.text.length;
  const limit = settings.limits.characters;
  if (count > limit) throw refusal('limit', t('sourceTooLong', { count, limit }), source);
}
