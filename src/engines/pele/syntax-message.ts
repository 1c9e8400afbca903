import { t } from '../strings.js';

/** One short sentence from Pele's message, whose line number, excerpt and token names are left out. */
export function describeSyntaxError(message: string): string {
  const lines = message.trim().split('\n');
  const caret = lines.findIndex((line) => /^-*\^$/.test(line));
  if (caret < 1) return lines[0]!.slice(0, 300);
  const line = lines[caret - 1]!;
  const column = lines[caret]!.length - 1;
  const found = line.slice(column).trim();
  if (!found) return t('syntaxIncomplete');
  const inLabel =
    /^[()[\]{}|@]/.test(found) && /[[({|][^\])}|]*$/.test(line.slice(Math.max(0, column - 200), column));
  const unexpected = t('syntaxUnexpected', { found: found.length > 24 ? `${found.slice(0, 24)}…` : found });
  return inLabel ? `${unexpected} ${t('syntaxQuoteHint')}` : unexpected;
}
