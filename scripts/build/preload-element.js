import { readFileSync } from 'node:fs';

/** `a as b,c` as the inside of an object literal or pattern, given how a pair is written there. */
const pairs = (list, write) => list.replace(/([\w$]+) as ([\w$]+)/g, write);

/**
 * Writes the element's chunk into each entry, which would otherwise be a few bytes that lead to one
 * more request. Other chunks cannot import from an entry, whose address a page may change with a
 * query; so they find the element's exports under a symbol that names this build.
 *
 * @returns {import('vite').Plugin}
 */
export function elementInEntries() {
  return {
    name: 'element-in-entries',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
        const element = chunks.find(({ name }) => name === 'element');
        const file = element.fileName.split('/').pop();
        const variable = element.moduleIds.find(
          (id) => id.endsWith('.ts') && /^export let /m.test(readFileSync(id, 'utf8')),
        );
        if (variable || element.imports.length)
          this.error(
            `${variable ?? file} cannot be written into an entry: it exports a variable or imports a chunk.`,
          );

        const shared = `globalThis[Symbol.for("mermaid-diagram/${file.slice(-11, -3)}")]`;
        const body = element.code
          .replace(/export\{([^}]*)\};?\s*$/, (_, list) => `return{${pairs(list, '$2:$1')}}`)
          .replace(/\bimport\((["'`])\.\//g, 'import($1./chunks/');
        const importing = new RegExp(`import(?:\\{([^}]*)\\}from)?"[^"]*${file}";?`);
        const passingOn = new RegExp(`export\\{([^}]*)\\}(from"[^"]*${file}");?`);
        delete bundle[element.fileName];
        for (const chunk of chunks.filter((chunk) => chunk !== element)) {
          chunk.code = chunk.code.replace(
            passingOn,
            (_, list, from) => `import{${list}}${from};export{${pairs(list, '$2')}};`,
          );
          const source = chunk.isEntry ? `(${shared}??=(()=>{${body}})())` : shared;
          chunk.code = chunk.code.replace(
            importing,
            (_, list = '') => `var{${pairs(list, '$1:$2')}}=${source};`,
          );
          if (chunk.isEntry && chunk.imports.length > 1)
            this.error(
              `${chunk.fileName} imports a chunk, which would run before the element: ${chunk.imports}`,
            );
          if (chunk.code.includes(file)) this.error(`${chunk.fileName} still refers to ${file}.`);
        }
      },
    },
  };
}
