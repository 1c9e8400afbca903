/** `npm run test:wordpress`: tests the plug-in's zip in a real WordPress. Arguments go to Playwright. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { ensurePackages, which } from '../../scripts/system.js';

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));
const node = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });
const phpHas = (extension) => which('php') && execFileSync('php', ['-m']).includes(extension);

node('scripts/setup.js', '--browser');
ensurePackages({
  wordpress: () => existsSync('/usr/share/wordpress/wp-settings.php'),
  'wordpress-theme-twentytwentythree': () =>
    existsSync('/usr/share/wordpress/wp-content/themes/twentytwentythree'),
  'php-cli': () => which('php'),
  'php-mysql': () => phpHas('mysqli'),
  'mariadb-server': () => which('mariadbd') && which('mariadb-install-db'),
});
node('scripts/build.js', 'cdn', 'classic', 'wordpress');

const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
const args = [playwright, 'test', '-c', 'test/wordpress', ...process.argv.slice(2)];
// Playwright hears Ctrl+C too, and needs the time to stop the servers.
process.on('SIGINT', () => {});
const [code] = await once(spawn(process.execPath, args, { stdio: 'inherit' }), 'exit');
process.exitCode = code ?? 1;
