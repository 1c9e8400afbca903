import { isRecord } from '../engines/header.js';
import { checked, colorRule, RULES, type Rule } from '../export/options.js';
import { DiagramError } from '../shared/errors.js';
import { settings } from '../shared/settings.js';
import { LANGUAGES } from '../source/languages/identify.js';
import { parseColor } from '../shared/css-color.js';
import { PAPERS } from './canvas/paper.js';
import type { RenderOptions } from './types.js';

const oneOf = (...values: string[]): Rule => [
  `one of ${values.map((value) => `"${value}"`).join(', ')}`,
  (value) => values.includes(value as string),
];
const STRING = RULES.filename;
const BOOLEAN = RULES.source;

const isPack = (pack: unknown): boolean => typeof pack === 'function' || isRecord(Object(pack).icons);
const isLimit = ([name, value]: [string, unknown]): boolean =>
  Object.hasOwn(settings.limits, name) && typeof value === 'number' && value > 0;

const NODE_RULES: Record<keyof RenderOptions, Rule> = {
  format: oneOf('svg', 'png', 'pdf', 'txt', 'json'),
  scale: RULES.scale,
  width: RULES.scale,
  size: RULES.scale,
  paper: oneOf(...Object.keys(PAPERS)),
  background: colorRule(parseColor),
  scheme: RULES.scheme,
  palette: STRING,
  font: STRING,
  embedFont: BOOLEAN,
  config: ['an object', isRecord],
  icons: [
    'an object of Iconify packs, or of functions that load them',
    (value) => isRecord(value) && Object.values(value).every(isPack),
  ],
  limits: [
    `an object of numbers above 0, among ${Object.keys(settings.limits).join(', ')}`,
    (value) => isRecord(value) && Object.entries(value).every(isLimit),
  ],
  engine: oneOf('auto', 'pele', 'mermaid'),
  language: oneOf(...LANGUAGES),
  source: BOOLEAN,
  alt: STRING,
  path: STRING,
  root: STRING,
  firstLine: ['a whole number above 0', (value) => Number.isInteger(value) && (value as number) > 0],
  now: [
    'a date, or milliseconds since 1970',
    (value) => (value instanceof Date || typeof value === 'number') && Number.isFinite(+value),
  ],
  ascii: BOOLEAN,
  color: BOOLEAN,
};

const DEFAULTS = {
  format: 'svg',
  scale: 2,
  source: true,
  embedFont: true,
  engine: 'auto',
  firstLine: 1,
} as const;

export type Options = RenderOptions & Required<Pick<RenderOptions, keyof typeof DEFAULTS>>;

/** The options with their defaults. Throws a `DiagramError` that names a bad one. */
export function checkOptions(options?: RenderOptions | null): Options {
  const given = checked(options, NODE_RULES);
  const unknown = Object.keys(options ?? {}).find((name) => !Object.hasOwn(NODE_RULES, name));
  if (unknown === undefined) return { ...DEFAULTS, ...given };
  const known = Object.keys(NODE_RULES).join(', ');
  throw new DiagramError('export', `There is no option "${unknown}". The options are ${known}.`);
}
