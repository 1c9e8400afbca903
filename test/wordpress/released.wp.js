import { SOURCE, stored } from '../released/stored.js';
import { AWKWARD, drawnSource, expect, test } from './support.js';

test('a post that the release stored still shows, and opens in the editor', async ({ page, publish }) => {
  // An administrator's post is stored as it is given.
  const { id, link, content } = await publish(stored('wordpress-post.html'), { as: 'admin' });
  expect(content.raw).toBe(stored('wordpress-post.html'));
  await page.goto(link);
  const block = page.locator('#checkout.alignwide > mermaid-diagram[theme=dark][alt="Cart, then pay"]');
  expect(await drawnSource(block)).toBe(SOURCE);
  await expect(block).toHaveJSProperty('caption', 'R&D "plan"');
  await expect(block).toHaveJSProperty('stepCount', 2);
  expect(await drawnSource(page.locator('mermaid-diagram[caption=Shelves][palette=github][reflow]'))).toBe(
    AWKWARD,
  );

  await page.goto(`/wp-admin/post.php?action=edit&post=${id}`);
  await expect(page.locator('.wp-block-mermaid-diagram-diagram mermaid-diagram')).toHaveJSProperty(
    'source',
    SOURCE,
  );
});
