/**
 * Takes 4.5 KB that few diagrams need out of Pele, in the builds for browsers. Pele is published minified, so
 * each part is found by a pattern. If an upgrade moves one, the build fails and names it.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath } from 'vite';

const FOLDER = fileURLToPath(new URL('chunks/', import.meta.resolve('pele/core')));

const idOf = (...path) => normalizePath(resolve(...path));
const PARSE_SVG = idOf('src/engines/dom/parse-svg.ts');
const YAML_READER = idOf('src/engines/pele/yaml-reader.ts');

/** For each part: where it stands in Pele's code, and what takes the place of that. */
const PARTS = {
  // Those for ASCII characters stay, so that a page decodes no more of them than Node does.
  'named entities': {
    pattern: /"(amp:38,[^"]*)"(,(\w+);function \w+\((\w+)\)\{.*?return \3\.get\(\4\))\}/,
    replace: (_, pairs, lookUp, __, name) =>
      `"${pairs.split(',').filter((pair) => pair.split(':')[1] < 128)}"${lookUp}??wideEntity(${name})}
      import { wideEntity } from ${JSON.stringify(PARSE_SVG)};`,
  },
  // The table has the letters of Unicode 6, two of which have since become marks.
  'letters of ids': {
    pattern: /^var \w+="4q 0 b 0 [^]*export\{\w+ as (\w+)\};?\s*$/,
    replace: (_, name) =>
      `export const ${name} = (code) => code > 127 && /[\\p{L}\\u1885\\u1886]/u.test(String.fromCharCode(code));`,
  },
  // Nothing calls the reader by its new name, so it is shaken out. A second copy of the file brings it back.
  'YAML reader': {
    pattern: /function (\w+)(?=\(\w+\)\{let (\w+)=\w+\.trim\(\);if\(\2\[0\]==="\{"\|\|\2\[0\]==="\["\)try)/,
    replace: (_, name) =>
      `var ${name}; export const setYamlReader = (reader) => (${name} = reader); export function yamlReader`,
  },
};

/** @returns {import('vite').Plugin} */
export function lighterPele() {
  const files = readdirSync(FOLDER).map((name) => idOf(FOLDER, name));
  const fileWith = (name) => {
    const file = files.find((path) => PARTS[name].pattern.test(readFileSync(path, 'utf8')));
    if (!file) throw new Error(`Pele no longer has its ${name} in the form that the build expects.`);
    return file;
  };
  const homes = Object.fromEntries(Object.keys(PARTS).map((name) => [name, fileWith(name)]));

  return {
    name: 'lighter-pele',
    load: {
      filter: { id: YAML_READER },
      handler: () => `
        import { setYamlReader } from ${JSON.stringify(homes['YAML reader'])};
        import { yamlReader } from ${JSON.stringify(`${homes['YAML reader']}?yaml`)};
        setYamlReader(yamlReader);`,
    },
    transform: {
      filter: { id: /\/pele\/dist\// },
      handler(code, id) {
        const parts = Object.keys(PARTS).filter((name) => id.startsWith(homes[name]));
        for (const name of parts) code = code.replace(PARTS[name].pattern, PARTS[name].replace);
        // What follows the reader has tables that look like side effects, and would not be shaken out.
        if (id.endsWith('?yaml')) code = /^[^]*function yamlReader[^]*?(?=function )/.exec(code)[0];
        return parts.length ? { code, map: null } : null;
      },
    },
  };
}
