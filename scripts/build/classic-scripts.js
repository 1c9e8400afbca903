import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { minifySync } from 'vite';
import { needs } from './preload.js';

/** What each entry does with its exports, given an expression for them. */
const GLOBALS = {
  'mermaid-diagram.classic': (exports) => `window.MermaidDiagram=${exports}`,
  'auto.classic': (exports) => `window.MermaidDiagram=${exports}`,
  'reveal.classic': (exports) => `window.RevealMermaidDiagram=${exports}.default`,
};

/**
 * Turns a code-split CommonJS build into plain scripts. A page opened from `file://` may not
 * `import()`, so chunks arrive through script tags and stay as lazy as the modules are.
 *
 * @returns {import('vite').Plugin}
 */
export function classicScripts() {
  const loader = minifySync('loader.js', readFileSync(new URL('classic-loader.js', import.meta.url), 'utf8'));
  return {
    name: 'classic-scripts',
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const definitions = new Map(chunks.map((chunk) => [chunk.fileName, define(chunk, bundle)]));
      for (const chunk of chunks) {
        if (!chunk.isEntry) {
          chunk.code = definitions.get(chunk.fileName);
          continue;
        }
        const start = `startClassic(${JSON.stringify(chunk.fileName)})`;
        chunk.code = [
          ...[...needs(bundle, chunk.fileName)].map((name) => definitions.get(name)),
          `(()=>{${loader.code.replace(/export\s*\{[^}]*\};?|export /, '')};${GLOBALS[chunk.name]?.(start) ?? start}})();`,
        ].join('\n');
      }
    },
  };
}

/** Wraps a chunk so that running it only registers it, with its paths made relative to the root. */
function define(chunk, bundle) {
  const present = needs(bundle, chunk.fileName);
  const missing = (name) =>
    [...needs(bundle, name)].filter((other) => !present.has(other) && bundle[other].name !== 'element');
  const resolve = (path) => posix.join(posix.dirname(chunk.fileName), path);
  const code = chunk.code
    .replace(
      /Promise\.resolve\(\)\.then\(\(\)=>((?:[\w$.]+\()?)require\((["'`])(\.[^"'`]+)\2\)/g,
      (_, wrap, _quote, path) =>
        `require.load(${JSON.stringify(missing(resolve(path)))}).then(()=>${wrap}require("${path}")`,
    )
    .replace(/\brequire\((["'`])(\.[^"'`]+\.js)\1\)/g, (_, _quote, path) => `require("${resolve(path)}")`);
  const registry = 'self[Symbol.for("mermaid-diagram.chunks")]';
  return `(${registry}??={})["${chunk.fileName}"]??=function(module,exports,require){"use strict";${code}\n};`;
}
