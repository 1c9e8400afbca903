/** Runs the core suite in all three browser engines, or in those named: `npm run test:browsers -- webkit`. */
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ensurePackages, which } from '../../scripts/system.js';

const BROWSERS = ['chromium', 'firefox', 'webkit'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : BROWSERS;
const unknown = chosen.find((name) => !BROWSERS.includes(name));
if (unknown) throw new Error(`No browser is called "${unknown}". Browsers: ${BROWSERS.join(', ')}.`);

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));
if (!existsSync('node_modules')) execSync('node scripts/setup.js', { stdio: 'inherit' });
ensurePackages({
  'librsvg2-bin': () => which('rsvg-convert'),
  fontconfig: () => which('fc-list'),
  'fonts-liberation': () => which('fc-list') && execSync('fc-list "Liberation Sans"').length,
});
if (!existsSync('dist/cdn/mermaid-diagram.js')) execSync('npm run build', { stdio: 'inherit' });
// Imported only now, since they need the packages that were just installed.
const { startSite } = await import('../support/site.js');
const { suite } = await import('./suite.js');

// An interrupt becomes an exit, which the drivers clean up after.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

const tally = { passed: 0, failed: 0 };

function fail(name, error) {
  tally.failed++;
  console.log(`  FAILED ${name}\n${String(error.message).replace(/^/gm, '    ')}`);
}

for (const name of chosen) {
  const browser = await (
    await import(`./${name}.js`)
  )
    .start()
    .catch((error) => fail(`${name} starts`, error));
  if (!browser) continue;
  console.log(`${name} ${browser.version}`);
  for (const [title, check] of Object.entries(suite)) {
    // A new origin has nothing in the browser's caches.
    const site = await startSite();
    try {
      await check(browser, site);
      tally.passed++;
      console.log(`  ok ${title}`);
    } catch (error) {
      fail(title, error);
    }
    site.close();
  }
  await browser.close();
}

console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exit(tally.failed ? 1 : 0);
