/**
 * Builds and opens the hosts' sites, and holds the stand-in's pages against Mermaid's own script.
 * Arguments go to Playwright: `npm run test:hosts -- -g Sphinx`. `--cost` compares build times instead.
 */
import { spawnSync } from 'node:child_process';
import { ROOT } from '../support/site.js';
import { build, install, SITES } from './sites.js';

const [first, ...names] = process.argv.slice(2);

function run(command, ...args) {
  const { status } = spawnSync(command, args, { cwd: ROOT, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

function printCosts() {
  for (const [name, site] of Object.entries(SITES)) {
    if (names.length && !names.includes(name)) continue;
    install(site);
    const [without, withUs] = ['without', 'build'].map((variant) => build(site, { variant }));
    const seconds = `${withUs.toFixed(1)} s of CPU against ${without.toFixed(1)} s`;
    console.log(`${name}: ${seconds}, ${(withUs / without).toFixed(2)} times as much`);
  }
}

run(process.execPath, 'scripts/setup.js', '--browser');
run(process.execPath, 'scripts/build.js', 'cdn', 'classic', 'package');
if (first === '--cost') printCosts();
else run('npx', 'playwright', 'test', '-c', 'test/hosts', ...process.argv.slice(2));
