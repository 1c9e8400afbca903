/** From the files, folders and globs that were named to a list of files. */
import { readdirSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { MARKDOWN_FILE, type Flags } from '../options/flags.js';

export interface Input {
  /** `-` is standard input. */
  path: string;
  /** Its path below the folder or glob that it was found by, which it keeps below `--out-dir`. */
  name: string;
  /** Found in a folder, not asked for by name. */
  found?: boolean;
}

export interface Listing {
  inputs: Input[];
  /** Where a new input could appear. */
  folders: string[];
  /** What was named and gave no file, with the reason. */
  missing: [name: string, error: unknown][];
}

const DIAGRAM_FILE = /\.(mmd|mermaid|diag|block)$/i;
const CONVERTIBLE_FILE = /\.(diag|block|svg|png)$/i;
const GLOB = /[*?[{]|[!@+]\(/;

function isWanted(name: string, flags: Flags): boolean {
  if (flags.format === 'mmd') return CONVERTIBLE_FILE.test(name);
  return MARKDOWN_FILE.test(name) || (!flags['in-place'] && DIAGRAM_FILE.test(name));
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Links are not followed: they may lead outside the project, or in a circle. */
function walk(folder: string, flags: Flags, listing: Listing): string[] {
  listing.folders.push(folder);
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.name.startsWith('.')) return [];
      if (entry.isFile()) return isWanted(entry.name, flags) ? path : [];
      const isSkipped = entry.name === 'node_modules' || resolve(path) === resolve(flags['out-dir'] ?? '/');
      return entry.isDirectory() && !isSkipped ? walk(path, flags, listing) : [];
    });
  } catch (error) {
    listing.missing.push([folder, error]);
    return [];
  }
}

async function match(pattern: string, flags: Flags, listing: Listing): Promise<[string, string[]]> {
  const { glob } = await import('tinyglobby');
  const parts = pattern.split(process.platform === 'win32' ? /[\\/]/ : '/');
  const fixed = parts.findIndex((part) => GLOB.test(part));
  const cwd = join(...parts.slice(0, fixed).map((part) => part || '/'));
  const rest = parts.slice(fixed).join('/');
  const names = await glob(rest, {
    cwd,
    ignore: '**/node_modules/**',
    expandDirectories: false,
    followSymbolicLinks: false,
  });
  if (flags.watch && statOf(cwd)) walk(cwd, flags, listing);
  const outDir = flags['out-dir'] && resolve(flags['out-dir']) !== resolve(cwd) && resolve(flags['out-dir']);
  const isOutput = (path: string): boolean =>
    !!outDir && relative(outDir, cwd).startsWith('..') && !relative(outDir, path).startsWith('..');
  const paths = names
    .filter((name) => !rest.endsWith('*') || isWanted(name, flags))
    .map((name) => join(cwd, name));
  return [cwd, paths.filter((path) => !isOutput(path))];
}

export async function listInputs(flags: Flags): Promise<Listing> {
  const listing: Listing = { inputs: [], folders: [], missing: [] };
  const seen = new Set<string>();
  const add = (input: Input): void => {
    if (!seen.has(resolve(input.path))) listing.inputs.push(input);
    seen.add(resolve(input.path));
  };
  for (const path of flags.inputs) {
    const stat = path === '-' ? undefined : statOf(path);
    if (stat ? !stat.isDirectory() : !GLOB.test(path)) {
      add({ path, name: basename(path) });
      listing.folders.push(dirname(path));
      continue;
    }
    const [base, paths] = stat ? [path, walk(path, flags, listing)] : await match(path, flags, listing);
    for (const file of paths.sort()) add({ path: file, name: relative(base, file), found: true });
    if (!paths.length)
      listing.missing.push([
        path,
        new Error(stat ? 'No file to read is in this folder.' : 'No file matches.'),
      ]);
  }
  return listing;
}
