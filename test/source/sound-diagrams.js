import fc from 'fast-check';

/** Words that look like damage, or like a form that needs repair. */
const word = fc.constantFrom(
  ...'a–b — –> —> “so” ‘tis it’s 5″ … 2×4 %% --> a:::b Flowchart R&D «x» end می\u200cروم'.split(' '),
);
const label = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => `x ${words.join(' ')} y`);

const TYPES = [
  ['flowchart LR', (text, i) => `n${i}["${text}"] --> m${i}`],
  ['flowchart TB', (text, i) => `n${i} -->|"${text}"| m${i}`],
  ['sequenceDiagram', (text, i) => `n${i}->>m${i}: ${text}`],
  ['stateDiagram-v2', (text, i) => `state "${text}" as n${i}\nn${i} --> m${i}`],
  ['erDiagram', (text, i) => `n${i} ||--o{ m${i} : "${text.replaceAll('%', '')}"`],
  ['classDiagram', (text, i) => `class n${i}["${text}"]`],
  ['pie', (text, i) => `"${i} ${text}" : 1`],
];
/** Diagrams that need no repair, as `{ source, labels }`. */
export const diagram = fc
  .tuple(fc.constantFrom(...TYPES), fc.array(label, { minLength: 1, maxLength: 3 }))
  .map(([[keyword, statement], labels]) => ({
    labels,
    source: [keyword, ...labels.map(statement)].join('\n'),
  }));

export const OPTIONS = { seed: 20, numRuns: 120 };
