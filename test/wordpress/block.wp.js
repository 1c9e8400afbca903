import { AWKWARD, drawnSource, expect, logIn, test } from './support.js';

const preview = (page) => page.locator('.wp-block-mermaid-diagram-diagram mermaid-diagram');

async function insertBlock(page) {
  await logIn(page, 'author');
  await page.goto('/wp-admin/post-new.php');
  await page.getByRole('textbox', { name: 'Add title' }).fill('A block');
  await page.keyboard.press('Enter');
  await page.keyboard.type('/mermaid');
  await page.getByRole('option', { name: 'Mermaid diagram' }).click();
  return page.getByRole('textbox', { name: 'Mermaid source' });
}

async function publishPost(page) {
  await page.getByRole('button', { name: 'Publish', exact: true }).click();
  await page
    .locator('.editor-post-publish-panel')
    .getByRole('button', { name: 'Publish', exact: true })
    .click();
  return page
    .locator('.post-publish-panel__postpublish')
    .getByRole('link', { name: 'View Post' })
    .getAttribute('href');
}

test('the preview follows the typing, in an iframed canvas too', async ({ page }) => {
  const source = await insertBlock(page);
  await source.pressSequentially('flowchart LR\na --> Cart');
  await expect(preview(page).locator('.stage svg')).toContainText('Cart');
  await source.pressSequentially(' --> [');
  await expect(preview(page).getByRole('alert')).toContainText('Line 2');
  await source.fill('flowchart LR\na --> Paid');
  await expect(preview(page).locator('.stage svg')).toContainText('Paid');

  await page.getByRole('button', { name: 'Preview', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Tablet' }).click();
  await expect(preview(page.frameLocator('[name=editor-canvas]')).locator('.stage svg')).toContainText(
    'Paid',
  );
});

test("an author's block is published, and opens again, as it was typed", async ({ page }) => {
  const source = `${AWKWARD}\n  %% &lt;typed&gt; &amp; </code></pre>`;
  const text = 'R&D <b>"plan"</b> [gallery] &amp;';
  await (await insertBlock(page)).fill(source);
  await page.getByLabel('Caption').fill(text);
  await page.getByLabel('Alternative text').fill(text);
  await page.getByLabel('Colours').selectOption('dark');
  await page.getByLabel('Uncover step by step').check();
  await page.getByRole('textbox', { name: 'Steps' }).fill('Store Cache, "Shelf"');
  await expect(preview(page)).toHaveJSProperty('stepCount', 2);
  const link = await publishPost(page);

  await page.reload();
  await expect(preview(page)).toHaveJSProperty('source', source);
  await expect(preview(page)).toHaveJSProperty('caption', text);
  await expect(preview(page)).toHaveJSProperty('alt', text);

  await page.goto(link);
  const diagram = page.locator('mermaid-diagram');
  expect(await drawnSource(diagram)).toBe(source);
  await expect(diagram.locator('figcaption')).toHaveText(text);
  await expect(diagram).toHaveJSProperty('alt', text);
  await expect(diagram).toHaveJSProperty('scheme', 'dark');
  await expect(diagram).toHaveJSProperty('stepCount', 2);
});

test('a Code block can be turned into a diagram', async ({ page, publish }) => {
  const code = '<pre class="wp-block-code"><code>flowchart LR\n  a&#91;R&amp;D] --&gt; b</code></pre>';
  const { id } = await publish(`<!-- wp:code -->\n${code}\n<!-- /wp:code -->`);
  await page.goto(`/wp-admin/post.php?action=edit&post=${id}`);
  await page.locator('.wp-block-code code').click();
  await page
    .getByRole('toolbar', { name: 'Block tools' })
    .getByRole('button', { name: 'Code', exact: true })
    .click();
  await page.getByRole('menuitem', { name: 'Mermaid diagram' }).click();
  await expect(preview(page)).toHaveJSProperty('source', 'flowchart LR\n  a[R&D] --> b');
});

test('stored blocks keep their alignment and anchor, and stay valid', async ({ page, publish }) => {
  const { id, link } =
    await publish(`<!-- wp:mermaid-diagram/diagram {"align":"wide","reflow":true,"keep-direction":true} -->
<figure class="wp-block-mermaid-diagram-diagram alignwide" id="flow"><pre data-alt="Two steps" data-folded="*" data-highlight="a"><code>flowchart LR
  a --&#62; b</code></pre><figcaption>Stored</figcaption></figure>
<!-- /wp:mermaid-diagram/diagram -->`);
  await page.goto(link);
  expect(
    await drawnSource(
      page.locator('#flow.alignwide > mermaid-diagram[reflow][keep-direction][folded][highlight=a]'),
    ),
  ).toBe('flowchart LR\n  a --> b');
  await page.goto(`/wp-admin/post.php?action=edit&post=${id}`);
  await expect(preview(page)).toHaveJSProperty('alt', 'Two steps');
});

test('an anchor that WordPress writes itself is written once', async ({ publish }) => {
  const { content } = await publish(`<!-- wp:mermaid-diagram/diagram {"anchor":"flow"} -->
<figure class="wp-block-mermaid-diagram-diagram" id="flow"><pre><code>info</code></pre></figure>
<!-- /wp:mermaid-diagram/diagram -->`);
  expect(content.rendered.match(/ id="[^"]*"/g)).toEqual([' id="flow"']);
});
