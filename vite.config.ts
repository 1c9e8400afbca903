import { defineConfig, type UserConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };
import { classicScripts } from './scripts/build/classic-scripts.js';
import { compactTemplates } from './scripts/build/compact-templates.js';
import { compileHints } from './scripts/build/compile-hints.js';
import { firstChunks, ownCopies } from './scripts/build/chunks.js';
import { litPolicy } from './scripts/build/lit-policy.js';
import { HASH, oneHash } from './scripts/build/one-hash.js';
import { ownNamespaces } from './scripts/build/own-namespaces.js';
import { lighterPele } from './scripts/build/lighter-pele.js';
import { plainExports } from './scripts/build/export-names.js';
import { sideBySide } from './scripts/build/preload.js';
import { elementInEntries } from './scripts/build/preload-element.js';
import { licenceNotices } from './scripts/build/licence-notices.js';
import { importBuilt, isNodeOr, shipBuilt } from './scripts/build/ship-built.js';

/** The package's entries, read from its export map so that the two cannot differ. */
const packageEntries = Object.fromEntries(
  Object.values(manifest.exports).flatMap((target) => {
    const name = typeof target === 'object' && /^\.\/dist\/esm\/(.+)\.js$/.exec(target.default)?.[1];
    return name ? [[name, `src/${name}.ts`]] : [];
  }),
);

const COMMAND = 'src/command/bin.ts';

/** The scripts that come both as a module and as a plain script. */
const scripts = (suffix: string): Record<string, string> => ({
  [`mermaid-diagram${suffix}`]: 'src/index.ts',
  [`auto${suffix}`]: 'src/auto.ts',
  [`reveal${suffix}`]: 'src/integrations/reveal/index.ts',
});

/** A build that runs in a browser as it is: minified, with every dependency inside. */
function bundle(format: 'es' | 'cjs', entry: Record<string, string>): UserConfig {
  return {
    plugins: [
      compactTemplates(),
      litPolicy(),
      lighterPele(),
      ownCopies(),
      ownNamespaces(),
      format === 'cjs'
        ? classicScripts()
        : [
            plainExports(['element', 'engines', 'pele-graphs']),
            sideBySide(),
            licenceNotices(),
            elementInEntries(),
          ],
      compileHints(),
      oneHash(),
    ],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      outDir: 'dist/cdn',
      target: 'es2022',
      emptyOutDir: false,
      reportCompressedSize: false,
      lib: { entry, formats: [format] },
      rolldownOptions: {
        preserveEntrySignatures: 'strict',
        output: {
          minify: true,
          exports: 'named',
          codeSplitting: { groups: firstChunks() },
          comments: false,
          entryFileNames: '[name].js',
          chunkFileNames: `${format === 'es' ? 'chunks' : 'classic'}/[name]-${HASH}.js`,
        },
      },
    },
  };
}

const modes: Record<string, UserConfig> = {
  package: {
    plugins: [shipBuilt('dist/esm', manifest.devDependencies)],
    build: {
      outDir: 'dist/esm',
      minify: false,
      lib: { entry: { ...packageEntries, 'command/bin': COMMAND }, formats: ['es'] },
      rolldownOptions: {
        external: isNodeOr({ ...manifest.dependencies, ...manifest.optionalDependencies }),
        checks: { pluginTimings: false },
        output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
      },
    },
  },
  // As modules, the command is over a hundred files, and reading them takes half of its time.
  command: {
    plugins: [
      importBuilt('dist/bin', (id: string) => /^(mermaid|mermaid-13|katex)(\/|$)/.test(id)),
      licenceNotices(),
    ],
    build: {
      outDir: 'dist/bin',
      target: 'node20',
      reportCompressedSize: false,
      lib: { entry: { 'mermaid-diagram': COMMAND }, formats: ['es'] },
      rolldownOptions: {
        external: isNodeOr(manifest.optionalDependencies),
        output: {
          minify: true,
          comments: false,
          entryFileNames: '[name].js',
          chunkFileNames: 'chunks/[name]-[hash].js',
        },
      },
    },
  },
  cdn: bundle('es', scripts('')),
  // A sandboxed iframe has an opaque origin, and could load a module only with CORS headers.
  classic: bundle('cjs', { ...scripts('.classic'), embed: 'src/integrations/embed/page.ts' }),
  demo: {
    build: {
      outDir: 'dist/demo',
      target: 'es2022',
      lib: { entry: { main: 'demo/main.ts' }, formats: ['es'] },
    },
  },
};

export default defineConfig(({ mode }) => ({ logLevel: 'warn', publicDir: false, ...modes[mode] }));
