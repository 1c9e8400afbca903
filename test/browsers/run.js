/**
 * Runs every file of suites/ in all three browser engines. Arguments narrow that to some browsers, some
 * suites, or the checks whose title has some text: `npm run test:browsers -- webkit core --grep zooms`.
 */
import { execSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { ensurePackages, which } from '../../scripts/system.js';

const BROWSERS = ['chromium', 'firefox', 'webkit'];
const SUITES = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace(/\.js$/, ''));

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { grep: { type: 'string', short: 'g', default: '' } },
});
const unknown = positionals.find((name) => !BROWSERS.includes(name) && !SUITES.includes(name));
if (unknown)
  throw new Error(
    `No browser or suite is called "${unknown}". Browsers: ${BROWSERS.join(', ')}. Suites: ${SUITES.join(', ')}.`,
  );

/** Those of `all` that the arguments name, or all of them if none is named. */
function chosen(all) {
  const named = all.filter((name) => positionals.includes(name));
  return named.length ? named : all;
}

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
const checks = [];
for (const name of chosen(SUITES)) {
  const { suite } = await import(`./suites/${name}.js`);
  for (const [title, check] of Object.entries(suite))
    if (title.includes(values.grep)) checks.push([`${name}: ${title}`, check]);
}
if (!checks.length) throw new Error(`No check has "${values.grep}" in its title.`);

// An interrupt becomes an exit, which the drivers clean up after.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

const tally = { passed: 0, failed: 0 };

function fail(name, error) {
  tally.failed++;
  console.log(`  FAILED ${name}\n${String(error.message).replace(/^/gm, '    ')}`);
}

for (const name of chosen(BROWSERS)) {
  const browser = await (
    await import(`./${name}.js`)
  )
    .start()
    .catch((error) => fail(`${name} starts`, error));
  if (!browser) continue;
  console.log(`${name} ${browser.version}`);
  for (const [title, check] of checks) {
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
