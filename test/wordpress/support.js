import { existsSync, readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';

export { expect };
export const PASSWORD = 'for-the-test-site';

/** Holds every kind of text that one of WordPress's filters would change. */
export const AWKWARD = `classDiagram
  class Store {
    <<service>>
    +find("it's") List~Item~
  }

  Store <|-- Cache
  Store --> Shelf : 2x4 -- Wordpress ...
  note for Shelf "R&D :-) [gallery] a\\b<br>größe"
  %% https://example.invalid/watch`;

export const stayLocal = (context, origin) =>
  context.route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  );

export async function logIn(page, name) {
  await page.request.get('/wp-login.php');
  const answer = await page.request.post('/wp-login.php', {
    form: { log: name, pwd: PASSWORD },
    maxRedirects: 0,
  });
  expect(answer.status()).toBe(302);
}

/** Scrolls to a diagram, waits for its drawing, and returns the source that the server sent. */
export async function drawnSource(diagram) {
  await diagram.scrollIntoViewIfNeeded();
  await expect(diagram).toHaveJSProperty('status', 'ready');
  return diagram.evaluate((element) => element.textContent);
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  baseURL: ({}, use) => use(process.env.WORDPRESS_ORIGIN),

  context: async ({ context, baseURL }, use) => {
    await stayLocal(context, baseURL);
    await use(context);
    const log = existsSync(process.env.WORDPRESS_LOG) ? readFileSync(process.env.WORDPRESS_LOG, 'utf8') : '';
    expect(log.split('\n').filter((line) => /mermaid/i.test(line))).toEqual([]);
  },

  /** Saves a post through the REST API, as the block editor does, and returns it. */
  publish: ({ page }, use) =>
    use(async (content, { as = 'author', type = 'posts' } = {}) => {
      await logIn(page, as);
      const nonce = await (await page.request.get('/wp-admin/admin-ajax.php?action=rest-nonce')).text();
      const answer = await page.request.post(`/?rest_route=/wp/v2/${type}`, {
        headers: { 'x-wp-nonce': nonce },
        data: { title: 'A post', status: 'publish', content },
      });
      expect(answer.status()).toBe(201);
      return answer.json();
    }),
});
