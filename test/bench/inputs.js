import { tag } from '../support/test.js';

export const MERMAID = '/node_modules/mermaid/dist/mermaid.esm.min.mjs';
export const PELE = '/node_modules/pele/dist/esm/lazy.js';

export const FLOWCHART = `flowchart TD
  cart[Cart] --> pay{Paid?}
  pay -->|yes| pack[Pack the order]
  pay -->|no| remind[Send a reminder]
  pack --> ship([Ship])`;

/** A tree in which every tenth node also links back to an earlier one. */
export function graphOf(nodes) {
  const lines = Array.from({ length: nodes - 1 }, (_, i) => {
    const edge = `n${Math.floor(i / 3)} --> n${i + 1}[Step ${i + 1}]`;
    return i % 10 === 9 ? `${edge}\nn${i - 4} -.-> n${i + 1}` : edge;
  });
  return `flowchart LR\n${lines.join('\n')}`;
}

export const PARAGRAPH = `<p>${'Some words of an article stand between one diagram and the next. '.repeat(6)}</p>`;

/** An article with `count` diagrams, taken from `sources` in turn. */
export function article(sources, count, write = tag) {
  return `<h1>An article</h1>${Array.from({ length: count }, (_, i) => PARAGRAPH + write(sources[i % sources.length])).join('')}${PARAGRAPH.repeat(6)}`;
}
