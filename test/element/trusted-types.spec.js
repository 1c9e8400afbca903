import { MODULE, pageWith } from '../support/site.js';
import { expect, settled, tag, test } from '../support/test.js';

const allowing = (names) => ({
  headers: {
    'content-security-policy': `default-src 'self'; require-trusted-types-for 'script'; trusted-types ${names}`,
  },
});

test("templates need no policy but ours, and leave Lit's name to the page", async ({ open }) => {
  const secondCopy = `<script type="module" src="${MODULE}?again"></script>`;
  const ownLit = '<script type="module" src="/node_modules/lit-html/lit-html.js"></script>';
  for (const [names, head] of [
    ['mermaid-diagram', secondCopy],
    ['mermaid-diagram lit-html', ownLit],
  ]) {
    const diagram = await open(tag(), { head, ...allowing(names) });
    await settled(diagram);
    await diagram.getByRole('button', { name: 'More' }).click();
    await expect(diagram.getByRole('menuitem', { name: 'View source' }), names).toBeVisible();
  }
});

test('the source stays readable on a page that refuses our policy', async ({ page, site }) => {
  const refusal = page.waitForEvent('pageerror');
  await page.goto(site.put('/refusing.html', pageWith(tag()), allowing('other').headers));
  expect((await refusal).message).toContain('mermaid-diagram');
  expect(await page.evaluate(() => document.body.innerText)).toContain('cart[Cart]');
});
