import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const INSTALLED = /^(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//;
/** Mermaid ships with some packages already inside it, each under a comment with its path. */
const INLINED = /^\/\/ .*node_modules\/\.pnpm\/(@?[^@/]+)@([\d.]+)/gm;
/** The licences of those that npm does not also install. */
const KEPT = 'scripts/build/licences';

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r', '').trim();

function licenceText(folder) {
  const textOf = (pattern) =>
    readdirSync(folder)
      .filter((file) => pattern.test(file))
      .map((file) => read(join(folder, file)))
      .join('\n\n');
  return (
    textOf(/^(licen[cs]e|copying|notice|third.party)/i) ||
    /^#+ *licen[cs]e\s+([^]*Copyright[^]*)/im.exec(textOf(/^readme/i))?.[1]
  );
}

function describe(folder) {
  const { name, version, license, repository } = JSON.parse(read(join(folder, 'package.json')));
  return { name, version, license, text: licenceText(folder), source: repository?.url ?? repository };
}

function describeInlined(name, version) {
  if (existsSync(`${KEPT}/${name}.txt`)) return { name, version, text: read(`${KEPT}/${name}.txt`) };
  if (existsSync(`node_modules/${name}`)) return { ...describe(`node_modules/${name}`), version };
  throw new Error(`${name} is inside a bundled package. Put its licence in ${KEPT}/${name}.txt.`);
}

function notice({ name, version, license, text, source }) {
  if (!text) throw new Error(`${name} is bundled without a licence text.`);
  const facts = [`${name} ${version}`, license && `Licence: ${license}`, source && `Source: ${source}`];
  return `${'='.repeat(80)}\n${facts.filter(Boolean).join('\n')}\n\n${text}\n`;
}

/**
 * Writes the licence of every package whose code is in the bundle.
 *
 * @returns {import('vite').Plugin}
 */
export function licenceNotices() {
  return {
    name: 'licence-notices',
    generateBundle(_, bundle) {
      const packages = new Map();
      for (const id of Object.values(bundle).flatMap((file) => file.moduleIds ?? [])) {
        const folder = INSTALLED.exec(id.replaceAll('\\', '/'))?.[1];
        if (!folder || !existsSync(id)) continue;
        if (!packages.has(folder)) packages.set(folder, describe(folder));
        for (const [, name, version] of read(id).matchAll(INLINED))
          if (!packages.has(name)) packages.set(name, describeInlined(name.replace('+', '/'), version));
      }
      const unique = new Map(
        [...packages.values()].map((entry) => [`${entry.name} ${entry.version}`, entry]),
      );
      const notices = [...unique.keys()].sort().map((key) => notice(unique.get(key)));
      const intro =
        'The scripts in this folder include the following packages, unchanged but for minification.\n';
      this.emitFile({
        type: 'asset',
        fileName: 'THIRD-PARTY-NOTICES.txt',
        source: [intro, ...notices].join('\n'),
      });
      this.emitFile({ type: 'asset', fileName: 'LICENSE.txt', source: `${read('LICENSE')}\n` });
    },
  };
}
