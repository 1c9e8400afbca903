/** Linux's namespaces, with which a test gives the command what a container would: process id 1, or no fonts. */
import { spawnSync } from 'node:child_process';

const probe = (flags) =>
  spawnSync('unshare', [...flags, '-mpf', 'mount', '--bind', '/usr', '/usr'], { encoding: 'utf8' });

/** Root needs no user namespace, which some machines forbid. Anyone else does. */
const WORKING = [[], ['-Ur']].find((flags) => probe(flags).status === 0);

/** Why the tests that need namespaces are skipped, as in a container that may not make any. */
export const NO_NAMESPACES = !WORKING && 'unshare cannot make namespaces here';

/** The arguments with which `unshare` makes these namespaces. */
export const unshare = (namespaces) => [...WORKING, namespaces];
