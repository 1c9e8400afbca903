import { t } from './strings.js';

/** One short sentence from a parser's message, whose own line number and excerpt are left out. */
export function describeSyntaxError(message: string): string {
  const lines = message.trim().split('\n');
  const caret = lines.findIndex((line) => /^-*\^$/.test(line));
  if (caret < 1) return lines[0]!.slice(0, 300);
  const found = lines[caret - 1]!.slice(lines[caret]!.length - 1)
    .trim()
    .slice(0, 20);
  return t('syntaxUnexpected', { found: found ? `“${found}”` : t('syntaxEnd') });
}
