const HELPERS = /^.*"\.\/rolldown-runtime-[^"]*"\)?;$/m;
const NAMESPACE = /(?<=_exports = \/\* @__PURE__ \*\/ )[\w.]+(?=\(\{)/g;
const OWN_HELPER = `const namespaceOf = (getters) => {
  const namespace = {};
  for (const name in getters) Object.defineProperty(namespace, name, { get: getters[name], enumerable: true });
  return namespace;
};`;

/**
 * The bundler keeps its helpers in a chunk of their own, which is mostly for CommonJS. The chunks of a first
 * diagram would fetch it only to make the object that an `import()` resolves to. Here each makes that itself,
 * which saves a request and half a kilobyte.
 *
 * @returns {import('vite').Plugin}
 */
export function ownNamespaces() {
  const freed = new Set();
  return {
    name: 'own-namespaces',
    renderChunk(code, { fileName }) {
      const line = HELPERS.exec(code)?.[0];
      if (!line) return null;
      const changed = code.replace(line, OWN_HELPER).replace(NAMESPACE, 'namespaceOf');
      const imported = line.match(/__\w+|require_\w+/g) ?? [];
      if (imported.some((name) => changed.includes(name))) return null;
      freed.add(fileName);
      return { code: changed, map: null };
    },
    generateBundle(_, bundle) {
      for (const name of freed)
        bundle[name].imports = bundle[name].imports.filter((other) => !other.includes('rolldown-runtime'));
    },
  };
}
