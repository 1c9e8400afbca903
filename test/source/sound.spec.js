import fc from 'fast-check';
import { escapeHtml, expect, test } from '../support/test.js';
import { element, outcomeOf } from './support.js';
import { diagram, OPTIONS } from './sound-diagrams.js';

const DELIVERIES = [
  (source) => ({ source }),
  (source) => ({ html: element(source) }),
  (source) => ({ html: `<p>${element(escapeHtml(source))}</p><p>And so on.</p>` }),
  (source) => ({ html: element(`<pre><code><span>${escapeHtml(source)}</span></code></pre>`) }),
  (source) => ({ html: element(escapeHtml(source).replace(/.+/g, '<p>$&</p>')) }),
];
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
