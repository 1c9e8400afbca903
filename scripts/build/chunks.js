import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath } from 'vite';

const TYPES = dirname(fileURLToPath(import.meta.resolve('pele/diagrams/flowchart')));

/** The files that one of Pele's diagram types is made of, its own first. */
function peleFiles(type) {
  const imports = readFileSync(`${TYPES}/${type}.js`, 'utf8').match(/\.\.\/[\w/]+\.js/g);
  return imports.map((path) => normalizePath(resolve(TYPES, path)));
}

const [, ...flowchart] = peleFiles('flowchart');
const common = peleFiles('sequence').filter((file) => flowchart.includes(file));
/** What all types need. The largest file that these two have in common is the layout of graphs. */
const [, ...CORE] = common.sort((a, b) => statSync(b).size - statSync(a).size);
const GRAPHS = flowchart.filter((file) => !CORE.includes(file));

const inFolder = (folder, names) => names.split(' ').map((name) => `${folder}/${name}.ts`);

/**
 * The chunks on the way to a first diagram, with the helpers that its mends and narrow layouts share. Left
 * alone, the bundler cuts that code into a chunk for each set of users, and small chunks compress badly.
 */
export function firstChunks() {
  // Each takes its files and all that they import, less what an earlier one has taken.
  // A file that is imported lazily is named itself, or the bundler gives it a request of its own.
  const chunks = {
    element: ['src/index.ts'],
    engines: ['src/element/drawing/engine.ts', ...CORE],
    'pele-graphs': GRAPHS,
    flowchart: [`${TYPES}/flowchart.js`],
    // Both of the next two use it, and neither may bring the other.
    'markup-tools': inFolder('src/engines', 'markup/path markup/query markup/paints mend/config/line'),
    'mend-tools': inFolder('src/engines/mend', 'statements graphs/edge-paths labels/model-strings'),
    'column-tools': inFolder(
      'src/engines/column',
      'readable words parsed-labels draw-again redraw/label redraw/warp',
    ),
  };
  return Object.entries(chunks).map(([name, files], i, all) => {
    const ids = files.map((file) => normalizePath(resolve(file)));
    return { name, priority: all.length - i, test: (id) => ids.includes(id) };
  });
}

/**
 * A sequence diagram takes a few arrowheads from the file that holds the layout of graphs, and a file
 * is never split. So each type that is no graph gets a copy of its own, of which the unused is shaken out.
 *
 * @returns {import('vite').Plugin}
 */
export function ownCopies() {
  const layered = peleFiles('requirement').filter((file) => GRAPHS.includes(file));
  const ofGraphs = new Set(
    readdirSync(TYPES)
      .map((name) => peleFiles(basename(name, '.js')))
      .filter((files) => layered.every((file) => files.includes(file)))
      .flat(),
  );
  return {
    name: 'own-copies',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^\.\/\w{8}\.js$/ },
      handler(path, importer) {
        const [file, owner = basename(file, '.js')] = importer.split('?');
        const target = normalizePath(resolve(dirname(file), path));
        if (!GRAPHS.includes(target) || ofGraphs.has(importer)) return null;
        return { id: `${target}?${owner}`, moduleSideEffects: false };
      },
    },
  };
}
