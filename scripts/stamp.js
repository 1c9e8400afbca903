import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { globSync } from 'tinyglobby';

export const CACHE = 'node_modules/.cache';

/** Whether some files, and `extra`, are as they were when a job last called `save`. */
export function stamp(job, patterns, extra = '') {
  const hash = createHash('sha1').update(extra);
  for (const path of globSync(patterns).sort()) hash.update(`${path}\0`).update(readFileSync(path));
  const digest = hash.digest('hex');
  const file = `${CACHE}/${job}.stamp`;
  return {
    isCurrent: existsSync(file) && readFileSync(file, 'utf8') === digest,
    save() {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, digest);
    },
  };
}
