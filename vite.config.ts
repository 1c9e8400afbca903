import { existsSync } from 'node:fs';
import { defineConfig, type UserConfig } from 'vite';
import manifest from './package.json' with { type: 'json' };
import { classicScripts } from './scripts/build/classic-scripts.js';
import { compactTemplates } from './scripts/build/compact-templates.js';

/** The package's entries, read from its export map so that the two cannot differ. */
const packageEntries = Object.fromEntries(
  Object.values(manifest.exports).flatMap((target) => {
    const name = typeof target === 'object' && /^\.\/dist\/esm\/(.+)\.js$/.exec(target.default)?.[1];
    return name && existsSync(`src/${name}.ts`) ? [[name, `src/${name}.ts`]] : [];
  }),
);

/** A build that runs in a browser as it is: minified, with every dependency inside. */
function bundle(outDir: string, entry: Record<string, string>, format: 'es' | 'cjs'): UserConfig {
  return {
    plugins: [compactTemplates(), format === 'cjs' && classicScripts()],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      outDir,
      target: 'es2022',
      emptyOutDir: false,
      reportCompressedSize: false,
      lib: { entry, formats: [format] },
      rolldownOptions: {
        output: {
          minify: true,
          comments: false,
          entryFileNames: '[name].js',
          chunkFileNames: `${format === 'es' ? 'chunks' : 'classic'}/[name]-[hash].js`,
        },
      },
    },
  };
}

const modes: Record<string, UserConfig> = {
  package: {
    build: {
      outDir: 'dist/esm',
      minify: false,
      lib: { entry: packageEntries, formats: ['es'] },
      rolldownOptions: {
        external: /^[^./\0](?!.*\.ts$)/,
        output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
      },
    },
  },
  cdn: bundle('dist/cdn', { 'mermaid-diagram': 'src/index.ts' }, 'es'),
  classic: bundle('dist/cdn', { 'mermaid-diagram.classic': 'src/index.ts' }, 'cjs'),
};

export default defineConfig(({ mode }) => ({ logLevel: 'warn', publicDir: false, ...modes[mode] }));
