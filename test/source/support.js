import { MODULE } from '../support/site.js';
import { ENGINES, expect, test } from '../support/test.js';

export const element = (children) => `<mermaid-diagram>${children}</mermaid-diagram>`;

/**
 * Draws `{ source }` as a property, or `{ html }` as the page's markup. Resolves to the error, or to a
 * description of the drawing that differs if a word, a shape, an arrowhead or the layout does.
 */
export function outcomeOf(page, delivery, engine = 'auto') {
  return page.evaluate(
    async ([url, { html, source }, engine]) => {
      (await import(url)).configure({ engine });
      document.body.innerHTML = html ?? '<mermaid-diagram></mermaid-diagram>';
      const diagram = document.querySelector('mermaid-diagram');
      if (source !== undefined) diagram.source = source;
      await diagram.draw();
      const { svg, error, status } = diagram;
      if (!svg) return { status, error };
      const copy = svg.cloneNode(true);
      for (const style of copy.querySelectorAll('style')) style.remove();
      return {
        status,
        text: copy.textContent.replace(/\s+/g, ' '),
        size: [svg.viewBox.baseVal.width, svg.viewBox.baseVal.height].map(Math.round),
        shapes: Array.from(copy.querySelectorAll('*'), (shape) =>
          [shape.localName, shape.classList.length, shape.hasAttribute('marker-end')].join(),
        ).join(' '),
      };
    },
    [MODULE, delivery, engine],
  );
}

/** In each engine, every delivery must give the drawing of its clean form. A string is delivered as markup. */
export function drawsAsClean(kind, rows) {
  for (const engine of ENGINES) {
    test(`${kind}: ${engine} draws the clean form`, async ({ sharedPage: page }) => {
      const drawings = new Map();
      for (const [delivery, clean] of rows) {
        if (!drawings.has(clean)) drawings.set(clean, await outcomeOf(page, { source: clean }, engine));
        expect.soft(drawings.get(clean), clean).toMatchObject({ status: 'ready' });
        const outcome = await outcomeOf(page, delivery.source ? delivery : { html: delivery }, engine);
        expect.soft(outcome, delivery.source ?? delivery).toEqual(drawings.get(clean));
      }
    });
  }
}

/** In each engine, every delivery must be refused with this code, and a message that matches. */
export function isRefused(kind, code, rows) {
  for (const engine of ENGINES) {
    test(`${kind}: ${engine} names the cause`, async ({ sharedPage: page }) => {
      for (const [delivery, message, line] of rows) {
        const outcome = await outcomeOf(page, delivery.source ? delivery : { html: delivery }, engine);
        expect.soft(outcome, delivery.source ?? delivery).toMatchObject({
          status: 'error',
          error: { code, message: expect.stringMatching(message), ...(line && { line }) },
        });
      }
    });
  }
}

/** The names of the scripts that the page has fetched. */
export const scriptsOf = (page) =>
  page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name.split('/').pop()));
