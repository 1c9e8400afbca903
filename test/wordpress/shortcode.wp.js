import { AWKWARD, drawnSource, expect, test } from './support.js';

const FLOW = 'flowchart LR\n  a["Cart"] --> b[Pay]';
const shortcode = (source, attributes = '') => `[mermaid${attributes}]\n${source}\n[/mermaid]`;
const inBlock = (text) => `<!-- wp:shortcode -->\n${text}\n<!-- /wp:shortcode -->`;
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const paragraph = (html) => `<!-- wp:paragraph -->\n<p>${html}</p>\n<!-- /wp:paragraph -->`;

for (const as of ['author', 'admin']) {
  const places = {
    'a classic post': `Before "it".\n\n${shortcode(AWKWARD)}\n\nAfter "it".`,
    'a Shortcode block': [
      paragraph('Before "it".'),
      inBlock(shortcode(AWKWARD)),
      paragraph('After "it".'),
    ].join('\n\n'),
  };
  for (const [place, content] of Object.entries(places)) {
    test(`an ${as}'s source comes whole through ${place}`, async ({ page, publish }) => {
      await page.goto((await publish(content, { as })).link);
      expect(await drawnSource(page.locator('mermaid-diagram'))).toBe(AWKWARD);
      await expect(page.locator('.entry-content > p')).toHaveText(['Before “it”.', 'After “it”.']);
    });
  }
}

test('source typed into paragraphs keeps its lines', async ({ page, publish }) => {
  const content = shortcode(escaped(AWKWARD))
    .split('\n\n')
    .map((lines) => paragraph(lines.replaceAll('\n', '<br>').replaceAll('  ', '&nbsp; ')));
  await page.goto((await publish(content.join('\n\n'))).link);
  expect(await drawnSource(page.locator('mermaid-diagram'))).toBe(AWKWARD.replace('\n\n', '\n'));
});

test('source may start and end on the lines of its tags', async ({ page, publish }) => {
  const lines = escaped(FLOW).replace('\n', '<br>');
  await page.goto((await publish(paragraph(`[mermaid]${lines}[/mermaid]`))).link);
  expect(await drawnSource(page.locator('mermaid-diagram'))).toBe(FLOW);
});

test('a shortcode in a reusable block is kept too', async ({ page, publish }) => {
  const { id } = await publish(inBlock(shortcode(AWKWARD)), { type: 'blocks' });
  await page.goto((await publish(`<!-- wp:block {"ref":${id}} /-->`)).link);
  expect(await drawnSource(page.locator('mermaid-diagram'))).toBe(AWKWARD);
});

test('saving again changes nothing', async ({ publish }) => {
  const { raw } = (await publish(shortcode(AWKWARD))).content;
  expect((await publish(raw)).content.raw).toBe(raw);
});

test('attributes are passed on, and unknown ones are not', async ({ page, publish }) => {
  const attributes = ` caption="Tom's R&D" palette="github" theme=dark id=shop folded="*" highlight=a keep-direction tour reflow steps="a, b" onclick="x()" style="top:0"`;
  await page.goto((await publish(shortcode(FLOW, attributes))).link);
  const diagram = page.locator('mermaid-diagram');
  await drawnSource(diagram);
  await expect(diagram.locator('figcaption')).toHaveText("Tom's R&D");
  await expect(diagram).toHaveJSProperty('stepCount', 2);
  await expect(diagram).toHaveCSS('--mermaid-bg', '#0d1117');
  expect(await diagram.evaluate((element) => element.getAttributeNames())).toEqual([
    'caption',
    'folded',
    'highlight',
    'id',
    'keep-direction',
    'palette',
    'reflow',
    'steps',
    'theme',
    'tour',
  ]);
});

test('markup in the source or in an attribute stays text', async ({ page, publish }) => {
  const source = 'flowchart LR\n  a --> b\n  %% </pre></mermaid-diagram><b id="loose">';
  const content = shortcode(source, ` alt='"&gt;&lt;b id="loose"&gt;' src="javascript:void(0)"`);
  await page.goto((await publish(content, { as: 'admin' })).link);
  const diagram = page.locator('mermaid-diagram');
  expect(await drawnSource(diagram)).toBe(source);
  await expect(diagram).toHaveAttribute('alt', '"><b id="loose">');
  await expect(diagram).toHaveAttribute('src', '');
  await expect(page.locator('#loose')).toHaveCount(0);
});

test('a mention of the shortcode is not a diagram, and swallows none', async ({ page, publish }) => {
  const named = 'flowchart LR\n  a[mermaid] --> b';
  const content = [
    `Write [[mermaid]] <em>first</em>.`,
    shortcode(named),
    'Then [mermaid] <em>again</em>.',
    shortcode(FLOW),
  ];
  await page.goto((await publish(content.join('\n\n'))).link);
  await expect(page.locator('.entry-content em')).toHaveText(['first', 'again']);
  await expect(page.locator('.entry-content > p')).toHaveText([
    'Write [mermaid] first.',
    'Then [mermaid] again.',
  ]);
  await expect(page.locator('mermaid-diagram')).toHaveCount(2);
  expect(await drawnSource(page.locator('mermaid-diagram').first())).toBe(named);
  expect(await drawnSource(page.locator('mermaid-diagram').last())).toBe(FLOW);
});

test('src names a file', async ({ page, publish }) => {
  await page.route('**/flow.mmd', (route) => route.fulfill({ body: FLOW }));
  await page.goto((await publish('[mermaid src="/wp-content/uploads/flow.mmd" /]')).link);
  await expect(page.locator('mermaid-diagram .stage svg')).toContainText('Cart');
});

test('the zip holds what Mermaid itself needs', async ({ page, publish }) => {
  await page.goto((await publish(shortcode(FLOW, ' engine="mermaid"'))).link);
  await drawnSource(page.locator('mermaid-diagram'));
  await expect(page.locator('mermaid-diagram')).toHaveJSProperty('drawnBy', 'mermaid');
});

test('only a page with a diagram loads anything', async ({ page, publish }) => {
  const html = async (content) => (await page.request.get((await publish(content)).link)).text();
  expect(await html('No diagram here.')).not.toContain('plugins/mermaid-diagram');
  const withTwo = await html(`${shortcode(FLOW)}\n\n${shortcode(FLOW)}`);
  expect(withTwo.match(/mermaid-diagram\.classic\.js/g)).toHaveLength(1);
  expect(withTwo).not.toContain('palettes.css');
});

test("an Author's shortcode stays text where either of its tags is in an attribute", async ({
  page,
  publish,
}) => {
  const HANDLER = ' onmouseover=window.hit=1 y';
  const titles = [
    ['', `[mermaid]x[/mermaid]${HANDLER}`, ''],
    ['', `[mermaid src=/x /]${HANDLER}`, ''],
    ['', '[mermaid]x', `[/mermaid] <b title="${HANDLER}">b</b>`],
    ['[mermaid]<br>x ', `[/mermaid]${HANDLER}`, ''],
    ['[mermaid ', `]x[/mermaid]${HANDLER}`, ''],
  ];
  for (const [before, title, after] of titles) {
    await page.goto((await publish(`${before}<a href="#" title="${title}">link</a> ${after}`)).link);
    await expect(page.locator('[onmouseover], mermaid-diagram'), title).toHaveCount(0);
    await expect(page.locator('.entry-content a'), title).toHaveAttribute('title', title);
  }
});

test('an author cannot write the mark that carries a source', async ({ page, publish }) => {
  const { link } = await publish(shortcode(FLOW, ` packed="${Buffer.from('info').toString('hex')}"`));
  await page.goto(link);
  expect(await drawnSource(page.locator('mermaid-diagram'))).toBe(FLOW);
});
