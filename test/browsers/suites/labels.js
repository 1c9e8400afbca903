/** Right-to-left labels of several lines. WebKit moves their letters between the lines of one `text`. */
import { tag } from '../../support/test.js';
import { draw, expect, inBothEngines, NARROW } from '../support.js';

const SVG_LABELS = '%%{init: {"htmlLabels": false}}%%\n';
const flow = (label) => `${SVG_LABELS}flowchart LR\na["${label}"]`;

/** The words of the label that holds a right-to-left letter, line by line from the top, as the browser has placed them. */
const linesOnScreen = (browser) =>
  browser.evaluate(() => {
    const lines = new Map();
    for (const text of window.diagram.svg.querySelectorAll('text')) {
      const matrix = text.getScreenCTM();
      [...text.textContent].slice(0, text.getNumberOfChars()).forEach((letter, i) => {
        if (!/[\u0590-\u06ff]/.test(letter)) return;
        const { y } = text.getStartPositionOfChar(i).matrixTransform(matrix);
        lines.set(Math.round(y), [...(lines.get(Math.round(y)) ?? []), letter]);
      });
    }
    return [...lines].sort(([a], [b]) => a - b).map(([, letters]) => letters.join(''));
  });

export const suite = {
  ...inBothEngines((engine) => ({
    async 'keeps each right-to-left letter on its line'(browser, site) {
      for (const [source, lines] of [
        [flow('אחת<br>שתיים שלוש'), ['אחת', 'שתייםשלוש']],
        [flow('API אחת<br>שתיים שלוש<br>ארבע'), ['אחת', 'שתייםשלוש', 'ארבע']],
        [flow('طلب<br>جديد من العميل'), ['طلب', 'جديدمنالعميل']],
        ['sequenceDiagram\na->>b: אחת<br>שתיים שלוש', ['אחת', 'שתייםשלוש']],
      ]) {
        await draw(browser, site, tag(source, `engine="${engine}"`));
        expect(await linesOnScreen(browser), source).toEqual(lines);
      }
    },
  })),

  async 'wraps a right-to-left label between its words, in their order'(browser, site) {
    const words = 'אחת שתיים שלוש ארבע חמש שש שבע שמונה תשע עשר'.split(' ');
    await draw(browser, site, tag(`flowchart TD\nroot --> a["${words.join(' ')}"] & b & c & d & e & f`), {
      css: NARROW,
    });
    const lines = await linesOnScreen(browser);
    expect(lines.length).toBeGreaterThan(1);
    expect(lines.join('')).toBe(words.join(''));
    for (const line of lines) expect(line).toMatch(new RegExp(`^(?:${words.join('|')})+$`));
  },
};
