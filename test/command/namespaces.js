/** Linux's namespaces, with which a test gives the command what a container would: process id 1, or no fonts. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';

const probe = (flags) =>
  spawnSync('unshare', [...flags, '-mpf', 'mount', '--bind', '/usr', '/usr'], { encoding: 'utf8' });

/** Root needs no user namespace, which some machines forbid. Anyone else does. */
const WORKING = [[], ['-Ur']].find((flags) => probe(flags).status === 0);
const isRequired = process.platform === 'linux' && (process.getuid() === 0 || !!process.env.CI);

/** Why the tests that need namespaces are skipped. In CI and for root they fail instead, so that none goes unrun. */
export const NO_NAMESPACES = !WORKING && !isRequired && 'unshare cannot make namespaces here';

/** The arguments with which `unshare` makes these namespaces. */
export function unshare(namespaces) {
  if (WORKING) return [...WORKING, namespaces];
  const { error, stderr } = probe(['-Ur']);
  assert.fail(
    `This test needs unshare and mount, and the right to make namespaces: ${error?.message ?? stderr}`,
  );
}
