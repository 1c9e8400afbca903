import { parseColor } from '../shared/color.js';
import { DiagramError } from '../shared/errors.js';
import type { DownloadOptions } from '../shared/types.js';
import { t } from './strings.js';

type Checked = DownloadOptions & Required<Pick<DownloadOptions, 'format' | 'scale' | 'source'>>;

/** A canvas cannot resolve these, and would take them for black. */
const RELATIVE_COLOR = /(var|env|light-dark)\(|currentcolor|^\s*(inherit|initial|unset|revert)/i;

const RULES: Record<keyof DownloadOptions, [expected: string, accepts: (value: unknown) => boolean]> = {
  format: ['"png" or "svg"', (value) => value === 'png' || value === 'svg'],
  scale: ['a number above 0', (value) => Number.isFinite(value) && (value as number) > 0],
  background: [
    'an absolute CSS colour or "transparent"',
    (value) => typeof value === 'string' && !RELATIVE_COLOR.test(value) && !!parseColor(value),
  ],
  scheme: ['"light", "dark" or "auto"', (value) => value === 'light' || value === 'dark' || value === 'auto'],
  source: ['true or false', (value) => typeof value === 'boolean'],
  filename: ['a string', (value) => typeof value === 'string'],
};

function refuse(name: string, expected: string, value: unknown): never {
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw new DiagramError('export', t('exportBadOption', { name, expected, value: shown }));
}

/** The options with their defaults. Throws a `DiagramError` that names a bad one. */
export function checkOptions(options?: DownloadOptions | null): Checked {
  if (options != null && typeof options !== 'object') refuse('options', 'an object', options);
  const given: Record<string, unknown> = {};
  for (const [name, [expected, accepts]] of Object.entries(RULES)) {
    const value = options?.[name as keyof DownloadOptions];
    if (value != null) given[name] = accepts(value) ? value : refuse(name, expected, value);
  }
  const format = /\.svg$/i.test(options?.filename ?? '') ? 'svg' : 'png';
  return { format, scale: 2, source: true, ...given };
}
