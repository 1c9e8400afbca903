/** Builds everything into dist/, or only the steps named: `npm run build -- cdn`. */
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, rmSync } from 'node:fs';
import { build } from 'vite';
import { TSC } from './tsc.js';

const node = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });
const remove = (path) => rmSync(path, { recursive: true, force: true });

const steps = {
  async cdn() {
    remove('dist/cdn/chunks');
    await build({ mode: 'cdn' });
    cpSync('styles', 'dist/cdn/styles', { recursive: true });
  },
  async classic() {
    remove('dist/cdn/classic');
    await build({ mode: 'classic' });
    for (const file of ['embed.html', 'embed.css'])
      cpSync(`src/integrations/embed/${file}`, `dist/cdn/${file}`);
  },
  async package() {
    await build({ mode: 'package' });
    await build({ mode: 'command' });
    chmodSync('dist/bin/mermaid-diagram.js', 0o755);
  },
  types() {
    remove('dist/types');
    node(TSC, '-p', 'tsconfig.types.json');
  },
  manifest: () => node('scripts/generate.js', 'custom-elements.json'),
  demo: () => build({ mode: 'demo' }),
  wordpress: async () => (await import('./wordpress-zip.js')).default(),
};

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !(name in steps));
if (unknown)
  throw new Error(`No build step is called "${unknown}". Steps: ${Object.keys(steps).join(', ')}.`);
if (!chosen.length) remove('dist');
for (const [name, step] of Object.entries(steps)) if (!chosen.length || chosen.includes(name)) await step();
