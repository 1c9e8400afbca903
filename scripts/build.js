/** Builds everything into dist/, or only the steps named: `npm run build -- cdn`. */
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'vite';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

const steps = {
  async cdn() {
    rmSync('dist/cdn/chunks', { recursive: true, force: true });
    await build({ mode: 'cdn' });
    cpSync('styles', 'dist/cdn/styles', { recursive: true });
    for (const file of ['embed.html', 'embed.css'])
      if (existsSync(`src/integrations/embed/${file}`))
        cpSync(`src/integrations/embed/${file}`, `dist/cdn/${file}`);
  },
  async classic() {
    rmSync('dist/cdn/classic', { recursive: true, force: true });
    await build({ mode: 'classic' });
  },
  package: () => build({ mode: 'package' }),
  types: () => execFileSync(process.execPath, [tsc, '-p', 'tsconfig.types.json'], { stdio: 'inherit' }),
  wordpress: async () =>
    existsSync('scripts/wordpress-zip.js') && (await import('./wordpress-zip.js')).default(),
};

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !(name in steps));
if (unknown)
  throw new Error(`No build step is called "${unknown}". Steps: ${Object.keys(steps).join(', ')}.`);
if (!chosen.length) rmSync('dist', { recursive: true, force: true });
for (const [name, step] of Object.entries(steps)) if (!chosen.length || chosen.includes(name)) await step();
