/** Puts new content under a file's name in one step, so that the file is never seen half written. */
import { randomBytes } from 'node:crypto';
import {
  chmodSync,
  chownSync,
  mkdirSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { withCleanUp } from '../signals.js';

/** Only root may give a file to another user, or to a group that the user is not in. */
function giveTo(draft: string, { uid, gid }: Stats): boolean {
  const own = statSync(draft);
  try {
    if (own.uid !== uid || own.gid !== gid) chownSync(draft, uid, gid);
    return true;
  } catch {
    return false;
  }
}

/**
 * The new file has the owner and mode of the `old` one. Where the owner cannot be kept that way and
 * `mustKeepOwner` is set, the old file itself is written over, with one call.
 */
export function replaceFile(path: string, bytes: Uint8Array, old?: Stats, mustKeepOwner = false): void {
  mkdirSync(dirname(path), { recursive: true });
  // A process id would not do: in two containers, two runs have the same one.
  const draft = join(dirname(path), `.mermaid-diagram-${randomBytes(8).toString('hex')}.tmp`);
  const isReplaced = withCleanUp(
    () => {
      writeFileSync(draft, bytes, { flag: 'wx', mode: old ? 0o600 : 0o666 });
      if (old && !giveTo(draft, old) && mustKeepOwner) return false;
      if (old) chmodSync(draft, old.mode);
      renameSync(draft, path);
      return true;
    },
    () => rmSync(draft, { force: true }),
  );
  if (isReplaced) return;
  writeFileSync(path, bytes, { flag: 'r+' });
  truncateSync(path, bytes.length);
}
