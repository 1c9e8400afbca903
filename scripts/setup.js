/** Installs what is missing: the npm packages and, with --browser, what the tests run. */
import { execSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { ensurePackages, findChromium, which } from './system.js';

const run = (command) => execSync(command, { stdio: 'inherit' });
const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
/** Debian itself: the systems that derive from it do not all have its packages. */
const isDebian = () =>
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
const hasFont = (query) => which('fc-list') && execSync(`fc-list "${query}"`).length > 0;

if (changed('node_modules/.package-lock.json') < changed('package-lock.json')) {
  run('npm ci --include=dev --ignore-scripts --loglevel=error');
}

if (process.argv.includes('--browser')) {
  const { chromium } = await import('@playwright/test');
  const hasBrowser = () => findChromium() || existsSync(chromium.executablePath());
  if (!hasBrowser() && !existsSync('/etc/debian_version')) run('npx playwright install chromium');
  ensurePackages({
    chromium: hasBrowser,
    ...(isDebian() && {
      'chromium-headless-shell': () => process.env.CHROMIUM_PATH || which('chromium-headless-shell'),
    }),
    'librsvg2-bin': () => which('rsvg-convert'),
    'poppler-utils': () => which('pdftotext'),
    fontconfig: () => which('fc-list'),
    'fonts-liberation': () => hasFont('Liberation Sans') || hasFont('Arial'),
    'fonts-noto-cjk': () => hasFont(':lang=ja'),
    'fonts-noto-color-emoji': () => hasFont(':charset=1f680:color=true'),
  });
}
