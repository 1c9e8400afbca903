import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const SAMPLES = new URL('../samples/', import.meta.url);

export const readSample = (name) => readFileSync(new URL(`${name}.mmd`, SAMPLES), 'utf8');

function readSamples() {
  return readdirSync(SAMPLES)
    .filter((file) => file.endsWith('.mmd'))
    .sort()
    .map((file) => file.replace(/\.mmd$/, ''))
    .map((id) => ({ id, name: `test/samples/${id}.mmd`, source: readSample(id) }));
}

/**
 * The valid diagrams of a file with one JSON object a line, whose path is taken from where npm was called.
 * Without a path, the project's own samples. `name` is for messages, and `id` can be part of a file name.
 */
export function readDiagrams(path) {
  if (path === undefined) return readSamples();
  return readFileSync(resolve(process.env.INIT_CWD ?? '.', path), 'utf8')
    .split('\n')
    .flatMap((line, i) => (line.trim() ? { line: i + 1, ...JSON.parse(line) } : []))
    .filter(({ valid = true }) => valid)
    .map(({ line, repo, path, source }) => ({
      id: String(line),
      name: `line ${line} (${[repo, path].filter(Boolean).join('/')})`,
      source,
    }));
}
