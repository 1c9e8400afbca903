/** The plain-script build of the element, arranged to take little space in a zip. No code is left out. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const CHUNK_NAME = /"(classic\/[^"]+\.js)"/g;
const DEFINITION = /\["(classic\/[^"]+\.js)"\]\?\?=/g;
const LOAD = /(?<=require\.load\()\[[^\]]*\]/g;
/** A file below this many bytes packs badly by itself, and costs a request of its own. */
const SMALL = 48_000;

const namesIn = (code, pattern) => Array.from(code.matchAll(pattern), ([, name]) => name);
const loadsOf = (code) => (code.match(LOAD) ?? []).map((list) => JSON.parse(list));
const isMermaid = (name) => name.includes('/mermaid.core-');

/** The code of the entry, and of every chunk that it can load, by name. */
function read(folder, entry) {
  const files = new Map([[entry, readFileSync(join(folder, entry), 'utf8')]]);
  const inEntry = new Set(namesIn(files.get(entry), DEFINITION));
  for (const code of files.values()) {
    for (const name of namesIn(code, CHUNK_NAME))
      if (!files.has(name) && !inEntry.has(name)) files.set(name, readFileSync(join(folder, name), 'utf8'));
  }
  return files;
}

/** The chunks to join: Mermaid's core and its small parts. A page that Pele draws needs none of them. */
function mermaidsCommon(files, entry) {
  const ours = new Set([entry]);
  const core = new Set();
  for (const name of ours) {
    for (const list of loadsOf(files.get(name) ?? ''))
      for (const chunk of list) (list.some(isMermaid) ? core : ours).add(chunk);
  }
  if (!core.size) throw new Error("The zip cannot find where the plain script loads Mermaid's core.");
  return [...files.keys()].filter(
    (name) => !ours.has(name) && (core.has(name) || files.get(name).length < SMALL),
  );
}

/** The scripts' code by file name. */
export function packedScripts(folder, entry) {
  const files = read(folder, entry);
  // Hashes do not compress, so one in the folder's name stands for those of all the files.
  const version = createHash('sha256')
    .update([...files.values()].join())
    .digest('hex')
    .slice(0, 8);
  const numbers = new Map();
  const short = (name) =>
    numbers.get(name) ?? numbers.set(name, `${version}/${numbers.size.toString(36)}.js`).get(name);

  // Loading a chunk only registers it, so the file of one can bring the others.
  const joined = mermaidsCommon(files, entry);
  const [carrier, ...carried] = joined;
  files.set(carrier, joined.map((name) => files.get(name)).join('\n'));
  for (const name of carried) files.delete(name);
  const fileOf = (name) => (carried.includes(name) ? carrier : name);

  return new Map(
    Array.from(files, ([name, code]) => [
      name === entry ? name : short(name),
      code
        .replace(LOAD, (list) => JSON.stringify([...new Set(JSON.parse(list).map(fileOf))]))
        .replace(CHUNK_NAME, (_, chunk) => `"${short(chunk)}"`),
    ]),
  );
}
