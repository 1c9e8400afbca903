/** Packs the WordPress plug-in, with the plain-script build of the element, as an installable zip. */
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Zip, ZipPassThrough } from 'fflate';
import { deflate } from 'libdeflate';
import { packedScripts } from './wordpress-zip/scripts.js';

export const ZIP = 'dist/mermaid-diagram-wordpress.zip';
const PLUGIN = 'src/integrations/wordpress';
const CDN = 'dist/cdn';
const ENTRY = 'mermaid-diagram.classic.js';
/** PHP's default `upload_max_filesize`. */
export const UPLOAD_LIMIT = 2 * 1024 * 1024;

/** libdeflate's highest level packs 4% tighter than zlib's, in the same format. */
class Deflated extends ZipPassThrough {
  compression = 8;

  process(bytes, final) {
    this.ondata(null, deflate(bytes, 12), final);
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
  for (const name of [...notices, 'styles/mermaid-diagram.css', 'styles/palettes.css']) {
    files[`element/${name}`] = readFileSync(join(CDN, name));
  }
  for (const [name, code] of packedScripts(CDN, ENTRY)) files[`element/${name}`] = Buffer.from(code);

  const bytes = zip('mermaid-diagram', files);
  if (bytes.length > UPLOAD_LIMIT)
    throw new Error(`The zip has ${bytes.length} bytes, and PHP accepts ${UPLOAD_LIMIT} by default.`);
  writeFileSync(ZIP, bytes);
}
