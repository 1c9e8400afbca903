/** A project outside the checkout, into which the package is installed. */
import { execFileSync } from 'node:child_process';
import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const npm = (cwd, ...args) =>
  execFileSync('npm', [...args, '--loglevel=error'], { cwd, stdio: ['ignore', 'ignore', 'inherit'] });

export function newApp() {
  const root = mkdtempSync(join(tmpdir(), 'mermaid-diagram-app-'));
  const path = (...parts) => join(root, ...parts);
  writeFileSync(path('package.json'), '{ "private": true, "type": "module" }');
  mkdirSync(path('.path'));
  symlinkSync(process.execPath, path('.path/node'));

  return {
    root,
    path,
    read: (file, encoding = 'utf8') => readFileSync(path(file), encoding),
    write: (file, text) => writeFileSync(path(file), text),
    install: (...packages) => npm(root, 'install', '--no-audit', '--no-fund', ...packages),
    remove: () => rmSync(root, { recursive: true, force: true }),

    /** Runs Node or an installed command with no other program on PATH, and returns its output. */
    run: (command, ...args) =>
      execFileSync(command, args, {
        cwd: root,
        encoding: 'utf8',
        env: { PATH: `${path('.path')}:${path('node_modules/.bin')}` },
      }),

    /** What is installed. Megabytes are millions of bytes of disk, which is more than the files' lengths. */
    weigh() {
      const bytes = readdirSync(path('node_modules'), { recursive: true })
        .map((name) => lstatSync(path('node_modules', name)))
        .reduce((sum, { size, blocks }) => sum + Math.max(size, blocks * 512), 0);
      const { packages } = JSON.parse(readFileSync(path('node_modules/.package-lock.json'), 'utf8'));
      return { megabytes: bytes / 1e6, packages: Object.keys(packages).length };
    },
  };
}
