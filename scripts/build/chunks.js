import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath } from 'vite';

/** The files that one of Pele's diagram types is made of, its own first. */
function peleFiles(type) {
  const entry = import.meta.resolve(`pele/diagrams/${type}`);
  const imports = readFileSync(new URL(entry), 'utf8').match(/\.\.\/[\w/]+\.js/g);
  return imports.map((path) => fileURLToPath(new URL(path, entry)));
}

/**
 * The chunks on the way to a first diagram. Left alone, the bundler cuts that code into a chunk
 * for each set of users, and every chunk is a request that is found only when another has arrived.
 */
export function firstChunks() {
  const [, ...flowchart] = peleFiles('flowchart');
  const common = peleFiles('sequence').filter((file) => flowchart.includes(file));
  // The largest of them is the layout, which charts do without.
  const [layout, ...core] = common.sort((a, b) => statSync(b).size - statSync(a).size);

  // Each takes its files and all that they import, less what an earlier one has taken.
  const chunks = {
    element: ['src/index.ts'],
    engines: [
      'src/engines/pele/index.ts',
      'src/engines/routing/rule.ts',
      'src/engines/stand-in.ts',
      'src/source/signs.ts',
      'src/viewer/zoom/label-sizes.ts',
      ...core,
    ],
    'pele-layout': [layout],
    'pele-graphs': flowchart,
  };
  return Object.entries(chunks).map(([name, files], i, all) => {
    const ids = files.map((file) => normalizePath(resolve(file)));
    return { name, priority: all.length - i, test: (id) => ids.includes(id) };
  });
}
