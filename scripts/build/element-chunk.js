import { resolve } from 'node:path';
import { normalizePath } from 'vite';

/**
 * A code-splitting group that holds `entry` and all that it imports statically. Left alone, the
 * bundler cuts that code into a chunk for each set of users, and every chunk is a request.
 */
export function elementChunk(entry) {
  const path = normalizePath(resolve(entry));
  return { name: 'element', test: (id) => id === path, includeDependenciesRecursively: true };
}
