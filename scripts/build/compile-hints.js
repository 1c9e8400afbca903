/** V8 reads this only at the very start of a file. Other engines take it for an ordinary comment. */
const HINT = '//# allFunctionsCalledOnLoad\n';
/** Characters. A smaller file is compiled too quickly for the hint to be worth its bytes. */
const SMALL = 5000;

/** Mermaid and the libraries that it brings are large, and a diagram runs little of them. */
const isOursOrPeles = (id) => !/node_modules[\\/](?!pele|@?lit)/.test(id);

/**
 * Has Chromium compile a chunk's functions on another thread while the chunk downloads. Otherwise each is
 * compiled on the page's thread when it is first called, which is a third of a first drawing's work there.
 *
 * An entry gets no hint, since compiling all of it would delay the requests that it makes.
 *
 * @returns {import('vite').Plugin}
 */
export function compileHints() {
  return {
    name: 'compile-hints',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        for (const chunk of Object.values(bundle).filter(({ type }) => type === 'chunk'))
          if (!chunk.isEntry && chunk.code.length > SMALL && chunk.moduleIds.every(isOursOrPeles))
            chunk.code = HINT + chunk.code;
      },
    },
  };
}
