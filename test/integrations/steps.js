import { expect } from '../support/test.js';

/** The words of a diagram that can be seen, sorted, each once. */
export const shownWords = (diagram) =>
  diagram.evaluate((element) => {
    const words = new Set();
    const walker = element.svg && document.createTreeWalker(element.svg, NodeFilter.SHOW_TEXT);
    while (walker?.nextNode()) {
      const { data, parentElement } = walker.currentNode;
      const seen = getComputedStyle(parentElement).visibility === 'visible';
      if (seen && !parentElement.closest('style, title, desc'))
        data.split(/\s+/).forEach((word) => words.add(word));
    }
    return [...words].filter(Boolean).sort().join(' ');
  });

export const expectShown = (diagram, words) => expect.poll(() => shownWords(diagram)).toBe(words);

export const goTo = (diagram, step) =>
  diagram.evaluate((element, step) => Object.assign(element, { step }).updateComplete, step);

/** What shows at step 0, and then the words that each step adds. */
export async function wordsByStep(diagram) {
  const added = [];
  let before = [];
  for (let step = 0; step <= (await diagram.evaluate((element) => element.stepCount)); step++) {
    await goTo(diagram, step);
    const now = (await shownWords(diagram)).split(' ');
    added.push(now.filter((word) => !before.includes(word)).join(' '));
    before = now;
  }
  return added;
}
