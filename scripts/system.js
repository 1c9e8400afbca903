/** Finds programs on this machine, and installs missing ones from Debian's packages. */
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function which(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).concat('/usr/sbin');
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/** Chromium from the CHROMIUM_PATH setting or from PATH; undefined leaves Playwright to use its own. */
export function findChromium() {
  return (
    process.env.CHROMIUM_PATH ||
    which('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable')
  );
}

/** Installs the packages whose check fails: `{ 'librsvg2-bin': () => which('rsvg-convert') }`. */
export function ensurePackages(checks) {
  const missing = Object.keys(checks).filter((name) => !checks[name]());
  if (!missing.length) return;
  if (!which('apt-get')) throw new Error(`Install these first (Debian's names): ${missing.join(' ')}`);
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo'];
  const apt = (...args) => {
    const [command, ...rest] = [
      ...asRoot,
      'env',
      'DEBIAN_FRONTEND=noninteractive',
      'apt-get',
      '-qq',
      ...args,
    ];
    execFileSync(command, rest, { stdio: ['inherit', 'ignore', 'inherit'] });
  };
  console.log(`Installing ${missing.join(', ')}`);
  apt('update');
  apt('install', '-y', '--no-install-recommends', ...missing);
}
