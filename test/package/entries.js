import { readFileSync } from 'node:fs';

export const manifest = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));

/** The name by which each script of the package is imported. */
export const ENTRIES = Object.entries(manifest.exports)
  .filter(([, target]) => target.default)
  .map(([path]) => manifest.name + path.slice(1));

export const IMPORT_EVERY_ENTRY = ENTRIES.map((name) => `import '${name}';`).join('');
