/** Packs the WordPress plug-in, with the plain-script build of the element, as an installable zip. */
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { Zip, ZipPassThrough } from 'fflate';

export const ZIP = 'dist/mermaid-diagram-wordpress.zip';
const PLUGIN = 'src/integrations/wordpress';
const CDN = 'dist/cdn';
const ENTRY = 'mermaid-diagram.classic.js';

/** The entry and every chunk that it can load. */
function scripts() {
  const found = new Set([ENTRY]);
  for (const name of found) {
    const code = readFileSync(join(CDN, name), 'utf8');
    for (const [, chunk] of code.matchAll(/"(classic\/[^"]+\.js)"/g)) found.add(chunk);
  }
  return [...found];
}

/** zlib packs a few percent tighter than fflate, which keeps the zip under PHP's default 2 MB upload limit. */
class Deflated extends ZipPassThrough {
  compression = 8;

  process(bytes, final) {
    this.ondata(null, deflateRawSync(bytes, { level: 9, memLevel: 9 }), final);
  }
}

function zip(folder, files) {
  const parts = [];
  const archive = new Zip((error, part) => {
    if (error) throw error;
    parts.push(part);
  });
  for (const [name, bytes] of Object.entries(files)) {
    const file = new Deflated(`${folder}/${name}`);
    archive.add(file);
    file.push(bytes, true);
  }
  archive.end();
  return Buffer.concat(parts);
}

export default function wordpressZip() {
  if (!existsSync(join(CDN, ENTRY)))
    throw new Error('The zip needs the build steps "cdn" and "classic" first.');
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const files = { LICENSE: readFileSync('LICENSE') };

  for (const name of readdirSync(PLUGIN, { recursive: true }).sort()) {
    if (statSync(join(PLUGIN, name)).isDirectory()) continue;
    const text = readFileSync(join(PLUGIN, name), 'utf8').replaceAll('{{version}}', version);
    files[name.replaceAll('\\', '/')] = Buffer.from(text);
  }
  const notices = readdirSync(CDN).filter((name) => /licen|notice/i.test(name));
  for (const name of [...scripts(), ...notices, 'styles/mermaid-diagram.css', 'styles/palettes.css']) {
    files[`element/${name}`] = readFileSync(join(CDN, name));
  }
  writeFileSync(ZIP, zip('mermaid-diagram', files));
}
