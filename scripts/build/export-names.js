const EXPORTS = /export\{([^}]*)\};?\s*$/;

/** `a as b` as `[a, b]`, and `a` as `[a, a]`. */
const pairsIn = (list) => list.split(',').map((item) => [item.split(' ')[0], item.split(' ').at(-1)]);
const written = (pairs) => pairs.map(([from, to]) => (from === to ? from : `${from} as ${to}`)).join();

function dropAliases(chunk, importers) {
  const locals = new Map(pairsIn(EXPORTS.exec(chunk.code)[1]).map((pair) => pair.reverse()));
  chunk.code = chunk.code.replace(EXPORTS, () => `export{${[...new Set(locals.values())]}};`);

  const file = chunk.fileName.split('/').pop();
  const listed = new RegExp(`(?<=\\{)[^{}]+(?=\\}from"[^"]*/${file}")`, 'g');
  // What an `import()` of one of the chunk's modules takes from the chunk.
  const picked = new RegExp(`(?<=import\\(.[^"\`]*/${file}.\\)\\.then\\(\\w+=>\\w+\\.)[\\w$]+`, 'g');
  for (const other of importers.filter(({ code }) => code.includes(file))) {
    other.code = other.code
      .replace(listed, (list) => written(pairsIn(list).map(([name, own]) => [locals.get(name), own])))
      .replace(picked, (name) => locals.get(name));
  }
}

/**
 * Has some chunks export each variable under its own name. The bundler and the minifier each make one up, and
 * a list of such pairs does not compress.
 *
 * @param {string[]} names Chunks that only other chunks import, so that no page knows their exports.
 * @returns {import('vite').Plugin}
 */
export function plainExports(names) {
  return {
    name: 'plain-exports',
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
      for (const chunk of chunks.filter(({ name }) => names.includes(name))) dropAliases(chunk, chunks);
    },
  };
}
