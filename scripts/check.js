/** Runs checks side by side: those named, or else all. `npm test -- eslint types` runs two. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { CACHE, stamp } from './stamp.js';
import { TSC } from './tsc.js';

const ESLINT_CACHE = `${CACHE}/eslint.json`;
const nodeTests = globSync('test/**/*.test.js', { ignore: '**/node_modules' }).sort();

/**
 * `after` is a check that must pass first. With `reads`, a check is skipped while those files are as
 * they were when it last passed. Output is shown on failure, or as it comes with `isLive`.
 */
const CHECKS = {
  eslint: {
    run: `eslint . --cache --cache-strategy content --cache-location ${ESLINT_CACHE}`,
    // The cache would go on reporting an import circle in one file after it was broken in another.
    onFailure: () => rmSync(ESLINT_CACHE, { force: true }),
  },
  prettier: { run: 'prettier --check . --cache --cache-strategy content' },
  types: { run: `node ${TSC} --noEmit` },
  generated: {
    run: 'node scripts/generate.js --check',
    reads: ['{src,scripts,styles}/**', 'docs/api.md', '*.json'],
  },
  // Without the step "manifest", which would hide a stale file from the check above.
  build: { run: 'node scripts/build.js cdn classic package types demo wordpress' },
  node: { run: `node --test --test-reporter=spec ${nodeTests.join(' ')}`, after: 'build' },
  tarball: {
    run: 'node scripts/check-package.js',
    after: 'build',
    reads: ['dist/*/**', 'styles/**', 'scripts/check-package.js', '*.json'],
  },
  browser: {
    run: 'playwright test -c test --grep-invert "(integrations|stand-in)/|demo.spec|@sweep"',
    after: 'build',
    isLive: true,
  },
};

async function execute({ run, isLive }) {
  const child = spawn(run, { shell: true, stdio: isLive ? 'inherit' : ['ignore', 'pipe', 'pipe'] });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (data) => output.push(data));
  const [status] = await once(child, 'close');
  if (status !== 0) process.stdout.write(Buffer.concat(output));
  return status === 0;
}

const started = {};
const passes = (name) => (started[name] ??= attempt(name, CHECKS[name]));

async function attempt(name, check) {
  if (check.after && !(await passes(check.after))) return false;
  const start = performance.now();
  const inputs = check.reads && stamp(name, check.reads);
  const hasPassed = inputs?.isCurrent || (await execute(check));
  if (hasPassed) inputs?.save();
  else check.onFailure?.();
  const time = inputs?.isCurrent ? 'unchanged' : `${Math.round((performance.now() - start) / 1000)} s`;
  console.log(`${hasPassed ? '✓' : '✗'} ${name} (${time})`);
  return hasPassed;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
const unknown = names.find((name) => !(name in CHECKS));
if (unknown) throw new Error(`No check is called "${unknown}". Checks: ${Object.keys(CHECKS).join(', ')}.`);

const results = await Promise.all(names.map(passes));
const failed = names.filter((_, i) => !results[i]);
if (failed.length) {
  console.error(`Did not pass: ${failed.join(', ')}`);
  process.exitCode = 1;
}
