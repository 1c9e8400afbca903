/** The command line, read and checked. */
import { extname } from 'node:path';
import { parseArgs } from 'node:util';
import { PAPERS, type Paper } from '../../node/canvas/paper.js';

/** The command was called wrongly, so nothing is drawn. */
export class UsageError extends Error {}

export const FORMATS = ['svg', 'png', 'pdf', 'txt', 'json', 'mmd'] as const;
export type Format = (typeof FORMATS)[number];
export const SCHEMES = ['light', 'dark', 'auto', 'pair'] as const;
export const ENGINES = ['auto', 'pele', 'mermaid'] as const;
export const THEMES = /^(default|base|dark|forest|neutral|neo(-dark)?|redux(-dark)?(-color)?)$/;
export const MARKDOWN_FILE = /\.(md|markdown|mdown|mkd|mdx|qmd)$/i;
const OTHER_LANGUAGES = ['blockdiag', 'msc-block'] as const;

const text = { type: 'string' } as const;
const list = { type: 'string', multiple: true } as const;
const yes = { type: 'boolean' } as const;

const OPTIONS = {
  input: { ...list, short: 'i' },
  output: { ...text, short: 'o' },
  'out-dir': { ...text, short: 'd' },
  format: { ...text, short: 'e' },
  scale: { ...text, short: 's' },
  width: { ...text, short: 'w' },
  background: { ...text, short: 'b' },
  theme: { ...text, short: 't' },
  config: { ...text, short: 'c' },
  artefacts: { ...text, short: 'a' },
  jobs: { ...text, short: 'j' },
  size: text,
  'pdf-paper-format': text,
  'no-font-embed': yes,
  scheme: text,
  palette: text,
  font: text,
  engine: text,
  today: text,
  icons: list,
  language: text,
  encoding: text,
  fences: list,
  root: text,
  color: text,
  ascii: yes,
  'no-source': yes,
  'in-place': yes,
  hash: yes,
  check: yes,
  fix: yes,
  watch: yes,
  force: yes,
  quiet: { ...yes, short: 'q' },
  help: { ...yes, short: 'h' },
  version: { ...yes, short: 'V' },
  svgId: { ...text, short: 'I' },
  cssFile: { ...text, short: 'C' },
  // These set up mmdc's browser, and change nothing here. Only mmdc 11 has -H and -f.
  height: { ...text, short: 'H' },
  puppeteerConfigFile: { ...text, short: 'p' },
  pdfFit: { ...yes, short: 'f' },
} as const;

const MMDC_NAMES: Record<string, string | undefined> = {
  '--outputFormat': '--format',
  '--backgroundColor': '--background',
  '--configFile': '--config',
};
const MMDC_LISTS = ['--iconPacks', '--iconPacksNamesAndUrls'];
/** With none of these, `--fix` draws no file. */
const ASK_FOR_FILES = ['output', 'out-dir', 'format', 'in-place', 'hash', 'artefacts'] as const;
const WHEN = ['auto', 'always', 'never'] as const;

/** Restates what `parseArgs` cannot read: second names, lists without commas, and an optional value. */
function respelt(args: string[]): string[] {
  let inList = false;
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.flatMap((arg, i) => {
    if (i >= end) return arg;
    if (!arg.startsWith('-')) return inList ? `--icons=${arg}` : arg;
    const [name = '', value] = arg.split(/(?==)/);
    inList = MMDC_LISTS.includes(name);
    if (inList) return value ? arg.replace(name, '--icons') : [];
    if (arg === '--no-color') return '--color=never';
    if (arg === '--color' && !WHEN.some((when) => when === args[i + 1])) return '--color=always';
    return (MMDC_NAMES[name] ?? name) + arg.slice(name.length);
  });
}

export function oneOf<T extends string>(name: string, choices: readonly T[], value?: string): T | undefined {
  const choice = choices.find((known) => known.toLowerCase() === value?.toLowerCase());
  if (value === undefined || choice) return choice;
  throw new UsageError(`${name} must be one of ${choices.join(', ')}, not "${value}".`);
}

export function positive(name: string, value?: string): number | undefined {
  if (value === undefined) return undefined;
  const number = Number(value.replace(/px$/, ''));
  if (number > 0 && number < Infinity) return number;
  throw new UsageError(`${name} must be a number above 0, not "${value}".`);
}

/** Noon of a day in UTC, the zone that the command draws in. `now` is the user's own day. */
function day(value?: string): number | undefined {
  if (value === undefined) return undefined;
  const now = new Date();
  if (value === 'now') return Date.UTC(now.getFullYear(), now.getMonth(), now.getDate(), 12);
  const time = /^\d{4}-\d\d-\d\d$/.test(value) && Date.parse(`${value}T12:00Z`);
  // Date.parse carries the 31st of February over into March.
  if (!time || !new Date(time).toISOString().startsWith(value))
    throw new UsageError(`--today must be "now" or a date such as 2030-03-04, not "${value}".`);
  return time;
}

function encoding(label?: string): string | undefined {
  try {
    return label && new TextDecoder(label).encoding;
  } catch {
    throw new UsageError(`--encoding must name an encoding, such as windows-1252, not "${label}".`);
  }
}

export const formatOfFile = (path: string): Format | undefined =>
  FORMATS.find((format) => extname(path).toLowerCase() === `.${format}`);

function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args: respelt(args), options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}. See --help.`);
  }
}

// The type of the result is the list of the flags, which would otherwise be written twice.
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type
export function readFlags(args: string[]) {
  const { values, positionals } = parse(args);
  const { input = [], output } = values;
  // mmdc's `-t null` asks for no theme.
  const theme = values.theme === 'null' ? undefined : values.theme;
  const inputs = [...input, ...positionals];
  if (theme !== undefined && !THEMES.test(theme))
    throw new UsageError(
      `--theme must be one of Mermaid's, such as default, dark, forest or neutral, not "${theme}".`,
    );
  const asMmdc = !positionals.length && !values['out-dir'] && !values['in-place'];
  const flags = {
    ...values,
    theme,
    check: values.check || (values.fix && ASK_FOR_FILES.every((name) => values[name] === undefined)),
    inputs: inputs.length ? inputs : ['-'],
    /** Called as mmdc is, so its file names and its scale apply. */
    asMmdc,
    /** The user, or a script for mmdc, knows the names that will be written. */
    namesOutput:
      (output !== undefined && output !== '-' && output !== '/dev/stdout') || (asMmdc && input.length > 0),
    format: oneOf('-e', FORMATS, values.format) ?? formatOfFile(output ?? ''),
    scale: positive('--scale', values.scale),
    width: positive('--width', values.width),
    size: positive('--size', values.size),
    paper: oneOf('--pdf-paper-format', Object.keys(PAPERS) as Paper[], values['pdf-paper-format']),
    jobs: Math.ceil(positive('--jobs', values.jobs) ?? 4),
    scheme: oneOf('--scheme', SCHEMES, values.scheme),
    engine: oneOf('--engine', ENGINES, values.engine),
    color: oneOf('--color', WHEN, values.color),
    language: oneOf('--language', ['mermaid', ...OTHER_LANGUAGES, 'markdown', 'mdx'], values.language),
    fences: (values.fences ?? [])
      .flatMap((names) => names.split(','))
      .map((name) => oneOf('--fences', OTHER_LANGUAGES, name.trim())!),
    today: day(values.today),
    encoding: encoding(values.encoding),
  };
  const { format = 'svg', scheme } = flags;
  const isPicture = ['svg', 'png', 'pdf'].includes(format);
  const places = (['output', 'out-dir', 'in-place'] as const).filter((name) => values[name] !== undefined);
  const readsStdin = flags.inputs.includes('-');
  const refusals: [when: unknown, message: string][] = [
    [places.length > 1, `--${places[0]} and --${places[1]} both say where to write. Give one.`],
    [
      output !== undefined && output !== '-' && !flags.format && !MARKDOWN_FILE.test(output),
      `-o ${output} names no format. End it in .${FORMATS.join(', .')} or .md, or give -e. For a folder, use --out-dir.`,
    ],
    [values['in-place'] && !isPicture, '--in-place links pictures, so -e must be svg, png or pdf.'],
    [values['in-place'] && readsStdin, '--in-place needs a Markdown file, not standard input.'],
    [
      values.fix && readsStdin && !flags.check,
      '--fix prints standard input with its repairs, so it cannot also draw it.',
    ],
    [values.watch && readsStdin, '--watch needs files or folders, not standard input.'],
    [
      scheme === 'auto' && isPicture && format !== 'svg',
      'Only an SVG can switch its scheme. Use --scheme pair for a light and a dark file.',
    ],
  ];
  const refusal = refusals.find(([when]) => when);
  if (refusal) throw new UsageError(refusal[1]);
  return flags;
}

export type Flags = ReturnType<typeof readFlags>;
