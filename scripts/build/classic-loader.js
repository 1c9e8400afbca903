/** Runs an entry of the classic build and returns its exports. Inlined into each entry. */
export function startClassic(entry) {
  const chunks = self[Symbol.for('mermaid-diagram.chunks')];
  const { src: base, nonce } = document.currentScript;
  const loading = {};

  const require = (name) => {
    const chunk = chunks[name];
    if (!chunk.module) chunk((chunk.module = { exports: {} }), chunk.module.exports, require);
    return chunk.module.exports;
  };

  const fetchChunk = (name) =>
    new Promise((resolve, reject) => {
      const script = document.createElement('script');
      const url = new URL(name, base).href;
      chunks.policy ??= self.trustedTypes?.createPolicy('mermaid-diagram-chunks', {
        createScriptURL: String,
      });
      script.src = chunks.policy?.createScriptURL(url) ?? url;
      script.nonce = nonce;
      script.charset = 'utf-8';
      script.onload = script.onerror = () => {
        script.remove();
        delete loading[name];
        if (chunks[name]) resolve();
        else reject(new TypeError(`Failed to fetch ${url}`));
      };
      document.head.append(script);
    });

  require.load = (names) =>
    Promise.all(names.map((name) => chunks[name] ?? (loading[name] ??= fetchChunk(name))));
  return require(entry);
}
