/** The hosts' sites: how each is installed and built, in a folder outside the checkout. */
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensurePackages } from '../../scripts/system.js';
import { ROOT } from '../support/site.js';

/** Pins the packages that the pinned ones depend on, without a lock file of 20,000 lines. */
const PUBLISHED_BEFORE = '2026-12-19';
const OFFLINE = {
  CI: '1',
  GATSBY_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NO_UPDATE_NOTIFIER: '1',
};
/** Debian's, which sees Debian's packages. */
const PYTHON = '/usr/bin/python3';

const mkdocs = (config) => ({
  folder: 'mkdocs',
  debian: ['mkdocs', 'mkdocs-material', 'python3-pymdownx'],
  copyTo: 'docs/mermaid-diagram',
  build: `${PYTHON} -m mkdocs build --quiet --site-dir out -f ${config}`,
  without: `${PYTHON} -m mkdocs build --quiet --site-dir out -f without.yml`,
});

/** `build` follows the recipe, and `without` builds the same pages with nothing of ours. Both write `out`. */
export const SITES = {
  Docusaurus: {
    folder: 'docusaurus',
    build: 'node_modules/.bin/docusaurus build --out-dir out',
    without: 'node_modules/.bin/docusaurus build --out-dir out --config without.config.js',
  },
  'Next.js': {
    folder: 'next',
    build: 'node_modules/.bin/next build',
    without: 'mv without.config.mjs next.config.mjs && node_modules/.bin/next build',
  },
  Gatsby: {
    folder: 'gatsby',
    build: 'node_modules/.bin/gatsby build && mv public out',
    without:
      'mv without.config.mjs gatsby-config.mjs && rm gatsby-node.mjs gatsby-ssr.js && node_modules/.bin/gatsby build && mv public out',
  },
  'MkDocs Material': mkdocs('mkdocs.yml'),
  'MkDocs Material with its own fences': mkdocs('own-fences.yml'),
  Sphinx: {
    folder: 'sphinx',
    debian: ['python3-sphinx', 'python3-sphinxcontrib-mermaid'],
    copyTo: '_static/mermaid-diagram',
    build: `${PYTHON} -m sphinx -qW . out`,
    without: `mkdir _static && ${PYTHON} -m sphinx -qW . out`,
  },
};

export const workFolder = ({ folder }) => join(tmpdir(), 'mermaid-diagram-hosts', folder);
const sourceFolder = ({ folder }) => join(ROOT, 'test/hosts/sites', folder);
const remove = (path) => rmSync(path, { recursive: true, force: true });

export function install(site) {
  const isInstalled = (name) => () => existsSync(`/var/lib/dpkg/info/${name}.list`);
  ensurePackages(Object.fromEntries((site.debian ?? []).map((name) => [name, isInstalled(name)])));
  const cwd = workFolder(site);
  mkdirSync(cwd, { recursive: true });
  const manifest = join(sourceFolder(site), 'package.json');
  if (!existsSync(manifest)) return;

  const stamp = join(cwd, 'node_modules/.installed');
  const wanted = PUBLISHED_BEFORE + readFileSync(manifest, 'utf8');
  const link = join(cwd, 'node_modules/mermaid-diagram');
  remove(link);
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
    cpSync(manifest, join(cwd, 'package.json'));
    const flags = `--before=${PUBLISHED_BEFORE} --ignore-scripts --no-audit --no-fund --no-update-notifier --loglevel=error`;
    execFileSync('npm', ['install', ...flags.split(' ')], { cwd, stdio: 'inherit' });
    writeFileSync(stamp, wanted);
  }
  // `npm run test:install` checks the tarball.
  symlinkSync(ROOT, link);
}

/** Builds from nothing, with no cache, and returns the seconds of CPU that the host took. */
export function build(site, { variant = 'build', origin = 'https://example.com' } = {}) {
  const cwd = workFolder(site);
  for (const name of readdirSync(cwd))
    remove(join(cwd, name === 'node_modules' ? 'node_modules/.cache' : name));
  cpSync(sourceFolder(site), cwd, { recursive: true });
  if (site.copyTo && variant === 'build')
    cpSync(join(ROOT, 'dist/cdn'), join(cwd, site.copyTo), { recursive: true });
  const output = execFileSync('bash', ['-c', `(${site[variant]}) >&2 && times`], {
    cwd,
    env: { ...process.env, ...OFFLINE, ORIGIN: origin, LC_ALL: 'C.UTF-8' },
    encoding: 'utf8',
    stdio: 'pipe',
  });
  const times = [...output.matchAll(/(\d+)m([\d.]+)s/g)];
  return times.reduce((sum, [, minutes, seconds]) => sum + minutes * 60 + Number(seconds), 0);
}
