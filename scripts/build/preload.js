import { posix } from 'node:path';

/** The element is always there, and the engines are asked for before anything that builds on them. */
const isOnItsWay = (name) => name === 'element' || name === 'engines';

/** The chunks that must have arrived before `name` can run, itself first. */
export function needs(bundle, name, found = new Set()) {
  if (!found.has(name) && bundle[name])
    for (const next of (found.add(name), bundle[name].imports)) needs(bundle, next, found);
  return found;
}

/**
 * Makes each `import()` ask at once for all that its chunk imports. A browser finds those only when
 * the chunk has arrived, and theirs only when they have.
 *
 * @returns {import('vite').Plugin}
 */
export function sideBySide() {
  return {
    name: 'side-by-side',
    generateBundle(_, bundle) {
      // Started on its own, a chunk in a circle could run before those that it counts on.
      const isInCircle = (name) => bundle[name].imports.some((next) => needs(bundle, next).has(name));
      for (const chunk of Object.values(bundle).filter(({ type }) => type === 'chunk')) {
        const folder = posix.dirname(chunk.fileName);
        const present = needs(bundle, chunk.fileName);
        chunk.code = chunk.code.replace(/\bimport\((["'`])(\.[^"'`]+\.js)\1\)/g, (call, quote, path) => {
          const [, ...others] = needs(bundle, posix.join(folder, path));
          const calls = others
            .filter((name) => !present.has(name) && !isOnItsWay(bundle[name].name) && !isInCircle(name))
            .map((name) => `import(${quote}./${posix.relative(folder, name)}${quote})`);
          return calls.length ? `Promise.all([${call},${calls}]).then(e=>e[0])` : call;
        });
      }
    },
  };
}
