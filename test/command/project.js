/** A folder of files to run the command in. */
import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';
import { main } from '../../dist/esm/command/main.js';

const manifest = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url)));
export const BIN = fileURLToPath(new URL(`../../${manifest.bin['mermaid-diagram']}`, import.meta.url));
export const FLOW = 'flowchart LR\n  cart[Cart] --> pay[Pay]';
export const BAD = 'flowchart LR\n  a --> b\n  b --> --> c';
export const fence = (source = FLOW, info = 'mermaid') => `\`\`\`${info}\n${source}\n\`\`\``;
export const prefixed = (first, rest, text) => first + text.replaceAll('\n', `\n${rest}`);
export const indented = (text, indent = '    ') => prefixed(indent, indent, text);
export const details = (link, text) =>
  `${link}\n\n<details>\n<summary>Diagram source</summary>\n\n${text}\n\n</details>`;

const temporary = realpathSync(mkdtempSync(join(tmpdir(), 'command-')));
after(() => {
  process.chdir(tmpdir());
  rmSync(temporary, { recursive: true });
});

/** Gives the command an empty cache folder, as on another machine. */
export function forgetEarlierRuns() {
  process.env.XDG_CACHE_HOME = mkdtempSync(join(temporary, 'cache-'));
}

/** Makes a new folder with these files the working directory. */
export function project(files) {
  const folder = join(mkdtempSync(join(temporary, 'p-')), 'project');
  mkdirSync(folder);
  process.chdir(folder);
  forgetEarlierRuns();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

export const read = (path) => readFileSync(path, 'utf8');
export const edit = (path, change) => writeFileSync(path, change(read(path)));
export const list = (folder = '.') =>
  readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .sort();

/** Runs the command in this process, which is far cheaper. Not for a call that prints or reads its input. */
export async function run(line) {
  const { write } = process.stderr;
  let said = '';
  process.stderr.write = (text) => (said += text);
  try {
    return { status: await main(Array.isArray(line) ? line : line.split(' ')), said };
  } finally {
    process.stderr.write = write;
  }
}

/** Runs it as a shell does, with nothing on the `PATH`. */
export function spawn(line, input = '', env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...line.split(' ')], { input, env });
  return { status, bytes: stdout, printed: String(stdout), said: String(stderr) };
}

/** The copy of a document with links in place of its fences, and what the command said. */
export async function copyOf(text, name = 'doc.md', flags = '') {
  project({ [name]: text });
  const out = name.replace('doc', 'out');
  return { ...(await run(`${name} -o ${out} -q${flags}`)), copy: read(out) };
}
