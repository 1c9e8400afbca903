import { execFileSync } from 'node:child_process';
import { PNG } from 'pngjs';

const run = (program, options, input) =>
  execFileSync(program, options, { input, maxBuffer: 2 ** 28, stdio: 'pipe' });

/** Each page's words, with their boxes in points. */
export function wordsByPage(pdf) {
  const pages = String(run('pdftotext', ['-bbox', '-', '-'], pdf))
    .split('<page ')
    .slice(1);
  const word = /xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)</g;
  return pages.map((page) =>
    [...page.matchAll(word)].map(([, left, top, right, bottom, text]) => ({
      text,
      left: +left,
      top: +top,
      right: +right,
      bottom: +bottom,
    })),
  );
}

export const textOf = (pdf) =>
  wordsByPage(pdf)
    .flat()
    .map(({ text }) => text);

/** The darkest and the commonest grey, from 0 to 255, in the box of a printed word. */
export function inkAndPaper(pdf, text) {
  const pages = wordsByPage(pdf);
  const index = pages.findIndex((words) => words.some((word) => word.text === text));
  if (index < 0) throw new Error(`"${text}" is not in the PDF.`);
  const { left, top, right, bottom } = pages[index].find((word) => word.text === text);
  const crop = {
    f: index + 1,
    l: index + 1,
    r: 288,
    x: left * 4,
    y: top * 4,
    W: (right - left) * 4,
    H: (bottom - top) * 4,
  };
  const options = Object.entries(crop).flatMap(([name, value]) => [`-${name}`, String(Math.round(value))]);
  const { data } = PNG.sync.read(run('pdftoppm', ['-png', '-gray', ...options, '-'], pdf));
  const greys = data.filter((_, i) => i % 4 === 0).sort();
  return { ink: greys[0], paper: greys[greys.length >> 1] };
}
