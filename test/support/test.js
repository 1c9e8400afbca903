import { expect } from '@playwright/test';
import { test as base } from './reuse.js';
import { MODULE, pageWith } from './site.js';

export { expect };
export const ENGINES = ['pele', 'mermaid'];
export const FLOW = 'flowchart LR\n  cart[Cart] -->|ok| pay[Pay]\n  pay --> ship[Ship]';

export const escapeHtml = (text) => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

/** The tag, with `source` as its escaped text. */
export const tag = (source = FLOW, attributes = '') =>
  `<mermaid-diagram ${attributes}>${escapeHtml(source)}</mermaid-diagram>`;

/** Waits until a diagram has the status, without asking it to draw. */
export const settled = (diagram, status = 'ready') => expect(diagram).toHaveJSProperty('status', status);

/** Every word that a diagram shows, in document order. */
export const wordsOf = (diagram) =>
  diagram.evaluate((element) => {
    const words = [];
    const walker = document.createTreeWalker(element.svg, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const node = walker.currentNode;
      if (!node.parentElement.closest('style, title, desc')) words.push(...node.data.split(/\s+/));
    }
    return words.filter(Boolean);
  });

export const configure = (page, options) =>
  page.evaluate(async ([url, options]) => (await import(url)).configure(options), [MODULE, options]);

export const test = base.extend({
  /** Opens a page with this body, and returns its first diagram. An uncaught error fails the test. */
  open: async ({ page, site }, use) => {
    const uncaught = [];
    page.on('pageerror', (error) => uncaught.push(error.stack));
    await use(async (body, { headers, hash = '', waitUntil, ...options } = {}) => {
      await page.goto(site.put('/page.html', pageWith(body, options), headers) + hash, { waitUntil });
      return page.locator('mermaid-diagram').first();
    });
    expect(uncaught).toEqual([]);
  },

  /** Like `open`, but resolves once every diagram of the page has been drawn or has failed. */
  drawn: async ({ page, open }, use) => {
    await use(async (body, options) => {
      const first = await open(body, options);
      await page.evaluate(async (url) => (await import(url)).drawAll(), MODULE);
      return first;
    });
  },

  standingPage: [
    async ({ browser, kept }, use) => {
      const page = await browser.newPage();
      await page.goto(kept.site.put('/standing.html', pageWith('')));
      await use(page);
      await page.close();
    },
    { scope: 'worker' },
  ],

  /**
   * A page with the script that stays loaded from test to test, engines and all. It is for tests that
   * replace its body, set whatever setting they rely on, and change nothing else.
   */
  sharedPage: async ({ standingPage }, use) => {
    const uncaught = [];
    const note = (error) => uncaught.push(error.stack);
    standingPage.on('pageerror', note);
    await use(standingPage);
    standingPage.off('pageerror', note);
    expect(uncaught).toEqual([]);
  },

  /** The console's warnings so far. */
  warnings: async ({ page }, use) => {
    const warnings = [];
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
    await use(warnings);
  },
});
