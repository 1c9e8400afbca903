import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { build } from 'vite';
import { stamp } from '../stamp.js';
import { licenceNotices } from './licence-notices.js';

const FOLDER = 'dist/vendor';
const MARK = 'shipped-built:';

const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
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
 * Leaves the package's dependencies to npm, and ships the development dependencies that the source
 * imports built, in dist/vendor. Installed, Mermaid alone is over a hundred packages and 200 MB.
 *
 * @returns {import('vite').Plugin}
 */
export function shipBuilt({ dependencies, optionalDependencies, devDependencies }) {
  const installed = { ...dependencies, ...optionalDependencies };
  const specifiers = new Set();
  return {
    name: 'ship-built',
    enforce: 'pre',
    resolveId(specifier) {
      if (!/^[@a-z]/.test(specifier)) return null;
      if (isBuiltin(specifier) || packageOf(specifier) in installed) return { id: specifier, external: true };
      if (!(packageOf(specifier) in devDependencies)) return null;
      specifiers.add(specifier);
      return { id: `${MARK}${entryName(specifier)}.js`, external: true };
    },
    renderChunk: (code, { fileName }) =>
      code.replaceAll(MARK, `${posix.relative(posix.dirname(`dist/esm/${fileName}`), FOLDER)}/`),
    writeBundle: () => buildPackages([...specifiers].sort()),
  };
}
