/** Measures of the command, beside mmdc where `MMDC` or the `PATH` has it. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { which } from '../../scripts/system.js';
import { specLaunchOptions } from '../support/browser.js';
import { ROOT } from '../support/site.js';
import { FLOWCHART, MERMAID } from './inputs.js';
import { inTurn } from './rig.js';

const BIN = join(ROOT, JSON.parse(readFileSync(join(ROOT, 'package.json'))).bin['mermaid-diagram']);
const PEAK_MEMORY = `data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))`;
/** What mmdc would fetch, or would take for the end of a fence. */
const TROUBLES_MMDC = /\bimg\b|```|:::\s*$/m;

/** mmdc draws nothing at all once one diagram fails, so both get only what its Mermaid can draw. */
const drawnByMermaid = (rig, sources) =>
  rig.visit('', { script: false }, (page) =>
    page.evaluate(
      async ([url, sources]) => {
        const { default: mermaid } = await import(url);
        const drawn = [];
        for (const [i, source] of sources.entries())
          if (await mermaid.render(`d${i}`, source).catch(() => false)) drawn.push(source);
        return drawn;
      },
      [MERMAID, sources],
    ),
  );

/** A comment makes each diagram differ from the others, so that none comes from a cache. */
const documentOf = (sources, count) =>
  Array.from(
    { length: count },
    (_, i) => `\`\`\`mermaid\n${sources[i % sources.length].trimEnd()}\n%% ${i}\n\`\`\`\n`,
  ).join('\n');

export async function command(rig, report, { peleSources }) {
  const mmdc = process.env.MMDC || which('mmdc');
  const folder = mkdtempSync(join(tmpdir(), 'command-bench-'));
  const sources = await drawnByMermaid(
    rig,
    peleSources.filter((source) => !TROUBLES_MMDC.test(source)),
  );
  const browser = {
    executablePath: specLaunchOptions.executablePath,
    args: [
      '--disable-gpu',
      '--host-resolver-rules=MAP * ~NOTFOUND',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  };
  const files = {
    'one.mmd': FLOWCHART,
    'hundred.md': documentOf(sources, 100),
    'thousand.md': documentOf(sources, 1000),
    'browser.json': JSON.stringify(browser),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);

  // Both get the same arguments. One Markdown file is mmdc's best case: it starts its browser once.
  const timed =
    ([program, ...first], input, count) =>
    () => {
      const out = mkdtempSync(join(folder, 'out-'));
      const args = [...first, '-i', input, '-o', join(out, 'out.png'), '-p', 'browser.json', '-q'];
      const start = performance.now();
      const { stdout, stderr } = spawnSync(program, args, { cwd: folder, encoding: 'utf8' });
      const seconds = (performance.now() - start) / 1000;
      const made = readdirSync(out).length;
      if (made !== count) throw new Error(`${program} made ${made} of ${count} files:\n${stderr}`);
      return { seconds, megabytes: Number(stdout) / 1024 };
    };
  const ours = [process.execPath, '--import', PEAK_MEMORY, BIN];
  const beside = (input, count) => ({
    ours: timed(ours, input, count),
    ...(mmdc && { mmdc: timed([mmdc], input, count) }),
  });

  try {
    const one = await inTurn(5, beside('one.mmd', 1));
    const hundred = await inTurn(3, beside('hundred.md', 100));
    const thousand = await inTurn(1, { ours: timed(ours, 'thousand.md', 1000) });
    for (const [name, { ours, mmdc }] of Object.entries({ 1: one, 100: hundred, 1000: thousand }))
      report.note(
        `${name} PNG: ${ours.seconds.toFixed(2)} s, ${ours.megabytes.toFixed(0)} MB${mmdc ? `; mmdc ${mmdc.seconds.toFixed(1)} s` : ''}`,
      );
    if (mmdc) {
      report.atLeast('One PNG, times faster than mmdc', one.mmdc.seconds / one.ours.seconds, 8);
      report.atLeast(
        'A hundred PNGs, times faster than mmdc',
        hundred.mmdc.seconds / hundred.ours.seconds,
        15,
      );
    } else report.note('mmdc is not installed, so there is no comparison. Set MMDC to its path.');
    report.atMost(
      "A thousand PNGs, times a hundred's time",
      thousand.ours.seconds / hundred.ours.seconds,
      12,
    );
    report.atMost(
      "A thousand PNGs, times a hundred's memory",
      thousand.ours.megabytes / hundred.ours.megabytes,
      2,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
