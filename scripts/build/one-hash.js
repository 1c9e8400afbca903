import { createHash } from 'node:crypto';

/** Stands in a chunk's name until the hash is known. It is as long as the hash. */
export const HASH = 'ZZHASHZZ';

/**
 * Gives every chunk's name the same hash, that of the whole build. The entry lists some fifty chunks,
 * and a hash for each would cost every page half a kilobyte that no compression can save.
 *
 * @returns {import('vite').Plugin}
 */
export function oneHash() {
  return {
    name: 'one-hash',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
        const digest = createHash('sha256');
        for (const { fileName, code } of chunks) digest.update(fileName).update(code);
        const hash = digest.digest('hex').slice(0, HASH.length);
        for (const { fileName, code } of chunks) {
          delete bundle[fileName];
          this.emitFile({
            type: 'asset',
            fileName: fileName.replace(HASH, hash),
            source: code.replaceAll(HASH, hash),
          });
        }
      },
    },
  };
}
