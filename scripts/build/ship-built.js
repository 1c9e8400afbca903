import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { build } from 'vite';
import { stamp } from '../stamp.js';
import { licenceNotices } from './licence-notices.js';

const FOLDER = 'dist/vendor';
const MARK = 'shipped-built:';

const packageOf = (specifier) => /^(@[^/]+\/)?[^/]*/.exec(specifier)[0];
const entryName = (specifier) => specifier.replace(/^@|\.m?js$/g, '').replace(/[/.]/g, '-');

async function buildPackages(specifiers) {
  const inputs = stamp('vendor', ['package*.json', 'scripts/build/**'], specifiers.join());
  if (inputs.isCurrent && existsSync(FOLDER)) return;
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins: [licenceNotices()],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      outDir: FOLDER,
      target: 'es2022',
      reportCompressedSize: false,
      lib: { entry: {}, formats: ['es'] },
      rolldownOptions: {
        input: Object.fromEntries(specifiers.map((specifier) => [entryName(specifier), specifier])),
        external: (id) => isBuiltin(id),
        output: {
          minify: true,
          comments: false,
          entryFileNames: '[name].js',
          chunkFileNames: 'chunks/[name]-[hash].js',
        },
      },
    },
  });
  inputs.save();
}

/**
 * Points the imports that `isShipped` accepts, in a build that is written to `outDir`, at dist/vendor.
 *
 * @returns {import('vite').Plugin}
 */
export function importBuilt(outDir, isShipped) {
  return {
    name: 'import-built',
    enforce: 'pre',
    resolveId: (specifier) =>
      isShipped(specifier) ? { id: `${MARK}${entryName(specifier)}.js`, external: true } : null,
    renderChunk: (code, { fileName }) =>
      code.replaceAll(MARK, `${posix.relative(posix.dirname(`${outDir}/${fileName}`), FOLDER)}/`),
  };
}

/**
 * Ships the development dependencies that the source imports built, in dist/vendor. Installed, Mermaid
 * alone is over a hundred packages and 200 MB.
 *
 * @returns {import('vite').Plugin[]}
 */
export function shipBuilt(outDir, devDependencies) {
  const specifiers = new Set();
  return [
    importBuilt(outDir, (specifier) => packageOf(specifier) in devDependencies && specifiers.add(specifier)),
    { name: 'ship-built', writeBundle: () => buildPackages([...specifiers].sort()) },
  ];
}

/** Whether an import is of Node itself or of one of these packages. */
export const isNodeOr = (packages) => (specifier) => isBuiltin(specifier) || packageOf(specifier) in packages;
