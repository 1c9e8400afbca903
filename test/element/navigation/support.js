import { expect } from '../../support/test.js';

export const SHOP = `flowchart LR
  subgraph web [Website]
    cart[Cart] --> form[Form]
  end
  subgraph back [Backend]
    orders[Orders]
    subgraph money [Money]
      pay[Pay] --> ledger[Ledger]
    end
  end
  form --> orders --> pay
  orders last@--> ship[Ship]`;

/** Forty nodes in a row, `n0` to `n39`, far too small to read when fitted. */
export const CHAIN = `flowchart LR\n${Array.from({ length: 40 }, (_, i) => `n${i}[Stop${i}]`).join(' --> ')}`;

/** In the page: the one-word labels that start with a capital, sorted. With `litOnly`, those that are not dimmed. */
export function labelsOf(element, litOnly) {
  const opacityOf = (node) => (node ? getComputedStyle(node).opacity * opacityOf(node.parentElement) : 1);
  const labels = [...(element.svg?.querySelectorAll('text *, text, foreignObject *') ?? [])].filter(
    (node) =>
      [...node.childNodes].some(({ data }) => /^[A-Z]\w+$/.test(data?.trim())) &&
      getComputedStyle(node).visibility === 'visible' &&
      (!litOnly || opacityOf(node) > 0.9),
  );
  const words = labels.map(({ textContent }) => /[A-Z]\w*?(?=\d+ inside|\W|$)/.exec(textContent)[0]);
  return [...new Set(words)].sort().join(' ');
}

/** In the page: whether a label lies in the stage and in the window, at a size that can be read. */
export function isReadable(element, word) {
  const label = [...(element.svg?.querySelectorAll('*') ?? [])].findLast((each) => each.textContent === word);
  if (!label) return false;
  const box = label.getBoundingClientRect();
  const stage = element.shadowRoot.querySelector('div.stage').getBoundingClientRect();
  const isWithin = ({ left, right, top, bottom }) =>
    box.left >= left && box.right <= right && box.top >= top && box.bottom <= bottom;
  return box.height >= 12 && isWithin(stage) && isWithin(new DOMRect(0, 0, innerWidth, innerHeight));
}

export const expectLabels = (diagram, words) => expect.poll(() => diagram.evaluate(labelsOf)).toBe(words);
export const expectLit = (diagram, words) => expect.poll(() => diagram.evaluate(labelsOf, true)).toBe(words);
export const expectReadable = (diagram, word) =>
  expect.poll(() => diagram.evaluate(isReadable, word), `${word} can be read`).toBe(true);

export const assign = (diagram, properties) =>
  diagram.evaluate((element, properties) => Object.assign(element, properties).draw(), properties);

export const ALL = 'Backend Cart Form Ledger Money Orders Pay Ship Website';
