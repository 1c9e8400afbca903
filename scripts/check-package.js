/** Packs what has been built, and runs publint and are-the-types-wrong on the tarball. */
import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const run = (command) => execSync(command, { stdio: 'inherit' });
const folder = mkdtempSync(join(tmpdir(), 'mermaid-diagram-'));
try {
  run(`npm pack --ignore-scripts --loglevel=error --pack-destination "${folder}"`);
  const tarball = join(folder, readdirSync(folder)[0]);
  run(`npx publint run "${tarball}" --strict`);
  run(`npx attw "${tarball}" --profile esm-only --format table-flipped`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
