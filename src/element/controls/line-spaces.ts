import type { Drawing } from '../../shared/types.js';
import { makeSvg } from '../../viewer/dom/index.js';

/**
 * To a browser, the lines of an SVG label are one run of text: copying and find-in-page join them with
 * nothing between. This ends each with a space of no width, unless the break fell inside a word.
 */
export function spaceLines({ svg, text }: Drawing): void {
  for (const line of svg.querySelectorAll('tspan[x] + tspan[x]')) {
    const above = line.previousElementSibling!;
    const [last, first] = [above.textContent.split(/\s/).pop(), line.textContent.split(/\s/)[0]];
    const isOneWord = text.includes(`${last}${first}`) && !text.includes(`${last} ${first}`);
    if (last && first && !isOneWord) above.appendChild(makeSvg('tspan', { 'font-size': 0 })).append(' ');
  }
}
