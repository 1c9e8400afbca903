import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** The valid diagrams of a file with one JSON object a line. The path is taken from where npm was called. */
export function readDiagrams(path) {
  return readFileSync(resolve(process.env.INIT_CWD ?? '.', path), 'utf8')
    .split('\n')
    .flatMap((line, i) => (line.trim() ? { line: i + 1, ...JSON.parse(line) } : []))
    .filter(({ valid = true }) => valid)
    .map(({ line, repo, path, source }) => ({
      source,
      name: `line ${line} (${[repo, path].filter(Boolean).join('/')})`,
    }));
}
