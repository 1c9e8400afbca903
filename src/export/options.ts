import { parseColor, type ParseColor } from '../shared/color.js';
import { DiagramError } from '../shared/errors.js';
import type { DownloadOptions } from '../shared/types.js';
import { t } from './strings.js';

type Checked = DownloadOptions & Required<Pick<DownloadOptions, 'format' | 'scale' | 'source'>>;
type Format = Checked['format'];

/** A canvas cannot resolve these, and would take them for black. */
const RELATIVE_COLOR = /(var|env|light-dark)\(|currentcolor|^\s*(inherit|initial|unset|revert)/i;

export type Rule = [expected: string, accepts: (value: unknown) => boolean];

const FORMATS: Format[] = ['png', 'svg', 'txt', 'json'];
const POSITIVE: Rule = ['a number above 0', (value) => Number.isFinite(value) && (value as number) > 0];
const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean'];

export const colorRule = (parse: ParseColor): Rule => [
  'an absolute CSS colour or "transparent"',
  (value) => typeof value === 'string' && !RELATIVE_COLOR.test(value) && !!parse(value),
];

export const RULES: Record<keyof DownloadOptions, Rule> = {
  format: ['"png", "svg", "txt" or "json"', (value) => FORMATS.includes(value as Format)],
  scale: POSITIVE,
  width: POSITIVE,
  ascii: BOOLEAN,
  background: colorRule(parseColor),
  scheme: ['"light", "dark" or "auto"', (value) => value === 'light' || value === 'dark' || value === 'auto'],
  source: BOOLEAN,
  filename: ['a string', (value) => typeof value === 'string'],
};

function refuse(name: string, expected: string, value: unknown): never {
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw new DiagramError('export', t('exportBadOption', { name, expected, value: shown }));
}

/** The options that are given and have a rule. Throws a `DiagramError` that names a bad one. */
export function checked<Options extends object>(
  options: Options | null | undefined,
  rules: Record<string, Rule>,
): Options {
  if (options != null && typeof options !== 'object') refuse('options', 'an object', options);
  const given: Record<string, unknown> = {};
  for (const [name, [expected, accepts]] of Object.entries(rules)) {
    const value = options?.[name as keyof Options];
    if (value != null) given[name] = accepts(value) ? value : refuse(name, expected, value);
  }
  return given as Options;
}

/** The options with their defaults. */
export function checkOptions(options?: DownloadOptions | null): Checked {
  const given = checked(options, RULES);
  const named = FORMATS.find((format) => given.filename?.toLowerCase().endsWith(`.${format}`));
  return { format: named ?? 'png', scale: 2, source: true, ...given };
}
