import fc from 'fast-check';
import { escapeHtml, expect, test } from '../support/test.js';
import { element, outcomeOf } from './support.js';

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
const diagram = fc
  .tuple(fc.constantFrom(...TYPES), fc.array(label, { minLength: 1, maxLength: 3 }))
  .map(([[keyword, statement], labels]) => ({
    labels,
    source: [keyword, ...labels.map(statement)].join('\n'),
  }));

const DELIVERIES = [
  (source) => ({ source }),
  (source) => ({ html: element(source) }),
  (source) => ({ html: `<p>${element(escapeHtml(source))}</p><p>And so on.</p>` }),
  (source) => ({ html: element(`<pre><code><span>${escapeHtml(source)}</span></code></pre>`) }),
  (source) => ({ html: element(escapeHtml(source).replace(/.+/g, '<p>$&</p>')) }),
];
const OPTIONS = { seed: 20, numRuns: 120 };
const squeeze = (text) => text.replace(/[\s%]/g, '');

test('a sound diagram is drawn as written, with no warning', async ({ open, page, warnings }) => {
  await open('');
  const property = fc.asyncProperty(
    diagram,
    fc.constantFrom(...DELIVERIES),
    async ({ source, labels }, deliver) => {
      const { text, error } = await outcomeOf(page, deliver(source));
      expect(error).toBeUndefined();
      for (const written of labels) expect(squeeze(text)).toContain(squeeze(written));
      expect(warnings).toEqual([]);
    },
  );
  await fc.assert(property, OPTIONS);
});

test('repairing one line leaves the sound lines alone', async ({ open, page }) => {
  await open('');
  const faults = fc.constantFrom(
    (source) => source[0].toUpperCase() + source.slice(1),
    (source) => source.replace(/(?<=\d )-->(?= m\d$|\|")/m, '–>'),
    (source) => source.replace(/^flowchart.*/, '$& %% why'),
  );
  const property = fc.asyncProperty(diagram, faults, async ({ source }, spoil) => {
    expect(await outcomeOf(page, { source: spoil(source) })).toEqual(await outcomeOf(page, { source }));
  });
  await fc.assert(property, OPTIONS);
});
